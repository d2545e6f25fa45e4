import { execFileSync, spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { range } from '../../../src';
import { readJsonLines, readLines } from '../../../src/addons/files';
import { profile } from '../../../src/addons/trace';
import { useFiles } from '../../support/files';

const files = useFiles();
const ROWS = 200_000;
const lineOf = (i) => `${JSON.stringify({ time: 1e6 + i, level: i % 100 === 0 ? 'error' : 'info', text: 'née' })}\n`;
const textOf = (start, count, line = lineOf) => range(start, count).select(line).toArray().join('');
const path = files.save(textOf(0, ROWS));
const log = readJsonLines(path);
const isError = (entry) => entry.level === 'error';
const timeOf = (entry) => entry.time - 1e6;
const parse = (line) => JSON.parse(line);
const LINE = lineOf(1).length + 1;
const KB = 1024;

async function expectRead(run, result, mostBytes) {
  const measured = await files.measure(run);
  expect(measured.result).toEqual(result);
  expect(measured.bytes).toBeGreaterThan(0);
  expect(measured.bytes).toBeLessThanOrEqual(mostBytes);
}

test('the last matches are read from the end', async () => {
  const times = range(0, 20)
    .select((i) => ROWS - 2000 + 100 * i)
    .toArray();
  const needed = 2000 * LINE;
  await expectRead(() => log.where(isError).takeLast(20).select(timeOf).toArray(), times, needed + 256 * KB);
  const parsed = readLines(pathToFileURL(path)).select(parse, { pure: true });
  await expectRead(() => parsed.where(isError).takeLast(20).select(timeOf).toArray(), times, needed + 256 * KB);
  await expectRead(() => log.last().then(timeOf), ROWS - 1, 4 * KB);
  await expectRead(() => log.reverse().first(isError).then(timeOf), ROWS - 100, 16 * KB);
});

test('a select that is not pure gets every line', async () => {
  const { bytes } = await files.measure(() => readLines(path).select(parse).last());
  expect(bytes).toBe(statSync(path).size);
});

test('joined files are read from the end of the last', async () => {
  const both = log.concat(readJsonLines(files.save(textOf(ROWS, 150))));
  await expectRead(
    () => both.where(isError).takeLast(3).select(timeOf).toArray(),
    [ROWS - 100, ROWS, ROWS + 100],
    32 * KB,
  );
  const range = both.assumeSorted(timeOf).within({ gte: ROWS - 10, lt: ROWS + 10 });
  await expectRead(() => range.count(), 20, 256 * KB);
});

test('a range is found by halves, and its end is read backwards', async () => {
  const sorted = log.assumeSorted(timeOf);
  await expectRead(() => sorted.within({ gte: 90_000, lt: 91_000 }).count(), 1000, 1000 * LINE + 256 * KB);
  await expectRead(() => sorted.within({ lt: 150_000 }).last(isError).then(timeOf), 149_900, 256 * KB);
  await expectRead(() => sorted.floor(77_777.5).then(timeOf), 77_777, 256 * KB);
  await expectRead(() => sorted.ceiling(77_777.5).then(timeOf), 77_778, 256 * KB);
  const nearly = log.assumeSorted((entry) => timeOf(entry) ^ 1, { slack: 1 });
  await expectRead(() => nearly.within({ gte: 501, lte: 502 }).select(timeOf).toArray(), [500, 503], 256 * KB);
});

test('the lines of stack traces do not stop a search', async () => {
  const withTraces = textOf(0, 50_000, (i) => lineOf(i) + '    at handle (server.js:1:1)\n'.repeat(i % 9));
  const entries = readLines(files.save(withTraces))
    .where((line) => line.startsWith('{'))
    .select(parse, { pure: true });
  await expectRead(() => entries.assumeSorted(timeOf).within({ gte: 30_000, lt: 30_010 }).count(), 10, 256 * KB);
});

test('a look at the start reads only the start', async () => {
  await expectRead(() => log.first().then(timeOf), 0, 4 * KB);
  await expectRead(() => readLines(path).any(), true, 4 * KB);
  await expectRead(() => readLines(path).take(5).count(), 5, 4 * KB);
});

test('count decodes nothing', async () => {
  const file = readLines(files.save(Buffer.of(0x61, 0xff, 0x0a, 0x62)));
  expect(await file.count()).toBe(2);
  await expect(file.toArray()).rejects.toThrow(/line 1 of .* not valid utf-8/);
});

describe('what cannot be sought is read forwards, and explain says why', () => {
  const short = textOf(0, 300);
  const lastError = async (query, reason) => {
    expect(query.where(isError).explain('last')).toContain(`can be read only forwards, since ${reason}`);
    expect(timeOf(await query.last(isError))).toBe(200);
  };

  test('gzip, whatever its name', () => lastError(readJsonLines(files.save(gzipSync(short))), 'it is gzip'));

  test('UTF-16', () =>
    lastError(readJsonLines(files.save(Buffer.from(`\ufeff${short}`, 'utf16le'))), 'it is utf-16le'));

  (process.platform === 'win32' ? test.skip : test)('a pipe', async () => {
    const pipe = files.newPath();
    execFileSync('mkfifo', [pipe]);
    spawn('cp', [files.save(short), pipe]);
    await lastError(readJsonLines(pipe), 'it is no regular file');
  });

  (existsSync('/proc/self/limits') ? test : test.skip)('a file that reports a size of 0', async () => {
    const limits = readLines('/proc/self/limits');
    expect(limits.explain('last')).toContain('since it reports a size of 0');
    const lines = await limits.toArray();
    expect([lines.length > 5, await limits.count(), await limits.last()]).toEqual([true, lines.length, lines.at(-1)]);
  });
});

test('explain and the profile show a read from the end', async () => {
  const latest = log.where(isError).takeLast(2);
  expect(latest.explain()).toMatch(/readJsonLines\('.*'\).*from the end/);
  const { stages } = await profile(latest, (query) => query.toArray());
  expect(stages[0].rowsFetched).toBeGreaterThanOrEqual(200);
  expect(stages[0].rowsFetched).toBeLessThan(1000);
});
