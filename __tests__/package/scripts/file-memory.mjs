// Runs each kind of query on a log that is larger than the heap. Run it with --expose-gc.
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { range } from 'lazinq';
import { readJsonLines, readLines } from 'lazinq/files';
import { megabytes } from './megabytes.mjs';

const folder = mkdtempSync(join(tmpdir(), 'lazinq-files-'));
const path = join(folder, 'app.log');
const lineOf = (time) => `{"level":"${time % 1000 ? 'info' : 'error'}","time":${time},"text":"${'.'.repeat(120)}"}\n`;
for (const lines of range(0, 1e6).select(lineOf).chunk(10_000)) {
  appendFileSync(path, lines.join(''));
  appendFileSync(`${path}.gz`, gzipSync(lines.join(''), { level: 1 }));
}

const isError = (line) => line.startsWith('{"level":"error"');
const log = readJsonLines(path);
const before = megabytes();
const kept = [
  await readLines(path).where(isError).toArray(),
  await readLines(path).reverse().where(isError).toArray(),
  await readLines(`${path}.gz`).where(isError).takeLast(1000).toArray(),
  await log.where((entry) => entry.level === 'error').toArray(),
];
const answers = {
  keptAreSmall: megabytes() - before < 5,
  kept: kept.map((lines) => lines.length),
  count: await readLines(path).count(),
  range: await log
    .assumeSorted((entry) => entry.time, { slack: 100 })
    .within({ gte: 1000 })
    .count(),
};
rmSync(folder, { recursive: true });
console.log(JSON.stringify(answers));
