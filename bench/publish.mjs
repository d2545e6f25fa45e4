// node bench/publish.mjs   writes the chart and the tables in docs/ and the README from bench/results.json
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.mjs';
import { JOB_GROUPS } from './jobs.mjs';
import {
  growthTable,
  headlineTable,
  importsTable,
  jobsTable,
  listsTable,
  mainTable,
  requestsTable,
} from './tables.mjs';

const here = (path) => new URL(path, import.meta.url);
const { machine, rows, jobs, requests, lists, growth, imports } = JSON.parse(
  readFileSync(here('results.json'), 'utf8'),
);

const peers = Object.entries(machine.peers).map(([name, version]) => `${name} ${version}`);
const measuredOn = `Measured on Node ${machine.node}, ${machine.platform}, ${machine.cores} cores of ${machine.cpu}, with ${peers.join(', ')}.`;
const blocksByPage = {
  'README.md': { headline: headlineTable(rows, machine.node) },
  'docs/performance.md': {
    machine: measuredOn,
    table: mainTable(rows),
    ...Object.fromEntries(Object.keys(JOB_GROUPS).map((group) => [group, jobsTable(group, jobs)])),
    requests: requestsTable(requests),
    imports: importsTable(imports),
  },
  'docs/sorted-data.md': { lists: listsTable(lists) },
  'docs/limits.md': { growth: growthTable(growth) },
};

for (const [file, blocks] of Object.entries(blocksByPage)) {
  const path = here(`../${file}`);
  let page = readFileSync(path, 'utf8');
  for (const [name, text] of Object.entries(blocks)) {
    const block = new RegExp(`<!-- ${name} -->[^]*?<!-- /${name} -->`);
    page = page.replace(block, () => `<!-- ${name} -->\n\n${text}\n\n<!-- /${name} -->`);
  }
  writeFileSync(path, await format(page, { ...(await resolveConfig(path)), parser: 'markdown' }));
}
writeFileSync(here('../docs/performance.svg'), chart(rows));
console.log('Wrote the tables and the chart in docs/ and the README.');
