import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const root = '/usr/lib/postgresql';
  const folders = existsSync(root) ? readdirSync(root).map((version) => join(root, version, 'bin')) : [];
  return folders.map((folder) => join(folder, name)).find(existsSync) ?? name;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty PostgreSQL server of the test's own. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'lazinq-postgres-'));
  const options = { cwd: folder, ...owner() };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  execFileSync(
    program('initdb'),
    ['--pgdata=data', '--auth=trust', '--username=test', '--no-sync', '--locale=C'],
    options,
  );
  const port = await freePort();
  const server = spawn(
    program('postgres'),
    ['-D', 'data', '-F', '-h', '127.0.0.1', '-p', String(port), '-k', ''],
    options,
  );
  let log = '';
  await new Promise((resolve, reject) => {
    server.stderr.on('data', (text) => (log += text).includes('ready to accept connections') && resolve());
    server.on('exit', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });
  return {
    url: `postgres://test@127.0.0.1:${port}/postgres`,
    async stop() {
      server.kill('SIGQUIT');
      await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
