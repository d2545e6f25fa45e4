// node bench/publish.mjs   writes the chart and the tables in docs/ from bench/results.json
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { chart } from './chart.mjs';
import { growthTable, listsTable, mainTable } from './tables.mjs';

const here = (path) => new URL(path, import.meta.url);
const { machine, rows, lists, growth } = JSON.parse(readFileSync(here('results.json'), 'utf8'));

const peers = Object.entries(machine.peers).map(([name, version]) => `${name} ${version}`);
const blocks = {
  machine: `Measured on Node ${machine.node}, ${machine.platform}, ${machine.cores} cores of ${machine.cpu}, with ${peers.join(', ')}.`,
  table: mainTable(rows),
  lists: listsTable(lists),
  growth: growthTable(growth),
};

let page = readFileSync(here('../docs/performance.md'), 'utf8');
for (const [name, text] of Object.entries(blocks)) {
  const block = new RegExp(`<!-- ${name} -->[^]*?<!-- /${name} -->`);
  page = page.replace(block, () => `<!-- ${name} -->\n\n${text}\n\n<!-- /${name} -->`);
}
writeFileSync(here('../docs/performance.md'), await format(page, { parser: 'markdown' }));
writeFileSync(here('../docs/performance.svg'), chart(rows));
console.log('Wrote docs/performance.md and docs/performance.svg.');
