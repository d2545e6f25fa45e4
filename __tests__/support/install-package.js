const { execSync } = require('node:child_process');
const { mkdtempSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

/** Builds and packs the package, and installs the tarball in a project outside the checkout. */
module.exports = () => {
  const folder = mkdtempSync(join(tmpdir(), 'lazinq-user-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  execSync(`npm pack --pack-destination "${folder}"`, { stdio: 'pipe' });
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  execSync(`npm install --offline --no-audit ./${tarball}`, { cwd: folder, stdio: 'pipe' });
  Object.assign(process.env, { LAZINQ_USER_PROJECT: folder, LAZINQ_TARBALL: join(folder, tarball) });
};
