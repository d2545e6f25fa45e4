// npm run bench                  every workload; rewrites the figures and the chart in docs/
// npm run bench -- topTen small  only these, printed
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { chart } from './chart.mjs';
import { compare } from './compare.mjs';
import { BUILDS, growthTable, newerNodeTable, peersTable, PEERS, targetsTable } from './tables.mjs';
import { WORKLOADS } from './workloads.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(WORKLOADS, name));
if (unknown) {
  console.error(`There is no workload ${unknown}. Choose from: ${Object.keys(WORKLOADS).join(', ')}`);
  process.exit(1);
}
const names = chosen.length > 0 ? chosen : Object.keys(WORKLOADS);

console.log(`Against the peers, on Node ${process.version}`);
const { times } = await compare(['hand', ...BUILDS, ...PEERS], names);
console.log(`\n${targetsTable(times)}\n`);

if (chosen.length === 0) {
  const execPath = here('node_modules/node-latest/bin/node');
  const newerVersion = execFileSync(execPath, ['--version'], { encoding: 'utf8' }).trim();
  console.log(`Against iterator helpers, on Node ${newerVersion}`);
  const { workloads } = await import('./libraries/iterator-helpers.mjs');
  const newer = await compare(
    ['hand', 'lazinq', 'lazinq-uncompiled', 'iterator-helpers'],
    names.filter((name) => name in workloads),
    { execPath },
  );

  const scalable = names.filter((name) => name !== 'small' && !name.endsWith('Floats'));
  const sizes = [];
  for (const scale of [1, 10]) {
    console.log(`Time and memory at ${scale} times the size`);
    sizes.push(await compare(['hand', 'lazinq'], scalable, { scale, weighs: true }));
  }

  const { dependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));
  const versionOf = (peer) => JSON.parse(readFileSync(here(`node_modules/${peer}/package.json`), 'utf8')).version;
  const versions = PEERS.filter((peer) => peer in dependencies).map((peer) => `${peer} ${versionOf(peer)}`);
  const sections = {
    machine: `Measured on Node ${process.version}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}, with ${versions.join(', ')}.`,
    targets: targetsTable(times),
    peers: peersTable(times),
    newer: `On Node ${newerVersion}, against the hand-written code on that Node:\n\n${newerNodeTable(newer.times)}`,
    growth: growthTable(...sizes),
  };
  const page = here('../docs/performance.md');
  const fill = (_, name) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- /${name} -->`;
  const filled = readFileSync(page, 'utf8').replace(/<!-- (\w+) -->[^]*?<!-- \/\1 -->/g, fill);
  writeFileSync(page, await format(filled, { parser: 'markdown' }));
  writeFileSync(here('../docs/performance.svg'), chart(times));
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}
