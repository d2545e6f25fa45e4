// Reads files of each kind, and prints the answers. It runs on Node, Bun and Deno.
import { appendFileSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { load } from './load.mjs';

const { readJsonLines, readLines } = await load('lazinq/files');
const { from, fromAsync } = await load('lazinq');

const folder = mkdtempSync(join(tmpdir(), 'lazinq-files-'));
const path = join(folder, 'app.log');
const text = Array.from({ length: 50_000 }, (_, time) => `{"time":${time},"text":"née"}\r\n`).join('');
writeFileSync(path, text);
writeFileSync(`${path}.1`, gzipSync(text));
writeFileSync(`${path}.cut`, gzipSync(text).subarray(0, 9000));

let looked = 0;
const isRound = (entry) => ++looked > 0 && entry.time % 1000 === 0;
const timeOf = (entry) => entry.time;
const log = readJsonLines(pathToFileURL(path));
const answers = {
  latest: [await log.where(isRound).takeLast(2).toArray(), looked],
  range: await log.assumeSorted(timeOf).within({ gte: 30_000, lt: 30_500 }).count(),
  count: await readLines(path).count(),
  gzip: timeOf(await readJsonLines(`${path}.1`).last()),
  cutOff: /is gzip that is cut off/.test(await readLines(`${path}.cut`).count().catch(String)),
  missing: (
    await readLines(`${path}.2`)
      .any()
      .catch((error) => error)
  ).code,
  asSource: await fromAsync(from([{ time: -1 }]))
    .concat(log)
    .take(2)
    .select(timeOf)
    .toArray(),
  followed: await readLines(path, { follow: true })
    .skip(49_999)
    .tap((_, index) => {
      if (index > 0) return;
      appendFileSync(path, 'old\n');
      renameSync(path, `${path}.2`);
      writeFileSync(path, 'new\n');
    })
    .slice(1, 3)
    .toArray(),
};
rmSync(folder, { recursive: true });
console.log(JSON.stringify(answers));
