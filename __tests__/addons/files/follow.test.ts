import { appendFileSync, closeSync, openSync, renameSync, rmSync, truncateSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readJsonLines, readLines } from '../../../src/addons/files';
import { until } from '../../support/async';
import { useFiles } from '../../support/files';

let controller;
beforeEach(() => (controller = new AbortController()));
afterEach(() => controller.abort());
const files = useFiles();

/** Follows a file, and gives a function that waits for its next lines. */
async function following(path, options, read = readLines) {
  const seen = [];
  read(path, { follow: true, ...options })
    .withSignal(controller.signal)
    .forEach((line) => seen.push(line))
    .catch((error) => seen.push(error));
  return async (...lines) => {
    await until(() => seen.length >= lines.length);
    expect(seen.splice(0)).toEqual(lines);
  };
}

/** Waits until the follower has looked at the file again. */
async function looked() {
  const { reads } = files;
  await until(() => files.reads > reads + 2);
}

test('it gives the lines that are there, and then each new one once it has ended', async () => {
  const path = files.save('a\nb\nha');
  const gives = await following(path);
  await gives('a', 'b');
  appendFileSync(path, Buffer.from('lf €').subarray(0, -1));
  await looked();
  await gives();
  appendFileSync(path, Buffer.from('€\r').subarray(2));
  await gives('half €');
  appendFileSync(path, '\nc\n');
  await gives('c');
});

test.each([
  ['old\nha', 'lf\nnew\n', ['half', 'new']],
  ['old\r', '\nnew\n', ['new']],
  ['', 'new\n', ['new']],
  [`old\n${'x'.repeat(9000)}`, '\n', ['x'.repeat(9000)]],
  [Buffer.from('\ufeffold\nha', 'utf16le'), Buffer.from('lf\n', 'utf16le'), ['half']],
])("start: 'end' gives only new lines, each one whole (%#)", async (before, after, lines) => {
  const path = files.save(before);
  const gives = await following(path, { start: 'end' });
  await looked();
  await looked();
  appendFileSync(path, after);
  await gives(...lines);
});

test('after a rename it reads the old file to its end, and then the new one', async () => {
  const [path, old] = [files.save('1\n'), files.newPath()];
  const gives = await following(path, {}, readJsonLines);
  await gives(1);
  renameSync(path, old);
  appendFileSync(old, '2\n');
  await gives(2);
  files.save('', path);
  await looked();
  appendFileSync(old, '3\n4');
  appendFileSync(path, '\ufeff5\n');
  await gives(3, 4, 5);
  expect(files.open.size).toBe(1);
  rmSync(path);
  await looked();
  files.save('6\n', path);
  await gives(6);
});

test("a file that comes later is read from its start, even with start: 'end'", async () => {
  const path = files.newPath();
  const gives = await following(path, { start: 'end' });
  await new Promise((resolve) => setTimeout(resolve, 100));
  files.save('first\n', path);
  await gives('first');
});

test.each([
  ['shorter', 'x\n', ['x']],
  ['just as long', 'new\nxyz\n', ['new', 'xyz']],
  ['longer', 'a new and longer line\n', ['a new and longer line']],
])('after a truncation it starts again and drops the half line, where the new text is %s', async (_, text, lines) => {
  const path = files.save('old\nhalf');
  const gives = await following(path);
  await gives('old');
  files.save(text, path);
  await gives(...lines);
});

test('a writer that does not append leaves no NULs after a truncation', async () => {
  const path = files.newPath();
  const writer = openSync(path, 'w');
  writeSync(writer, 'old\n');
  const gives = await following(path);
  await gives('old');
  truncateSync(path);
  writeSync(writer, 'new\n');
  closeSync(writer);
  await gives('new');
});

test('leaving closes the file, and a terminal that needs the end is refused', async () => {
  const lines = readLines(files.save('a\nb\n'), { follow: true });
  expect([await lines.take(2).toArray(), files.open.size]).toEqual([['a', 'b'], 0]);
  await expect(lines.last()).rejects.toMatchObject({ code: 'ENDLESS' });
  expect(lines.explain()).toContain('follow: true');
});

test.each([
  ['a missing folder', () => join(files.folder, 'missing', 'a.log'), 'does not exist'],
  ['a folder', () => files.folder, 'is a folder'],
  ['gzip', () => files.save(gzipSync('a\n')), 'gzip'],
  ['a line that is not JSON', () => files.save('oops\n'), 'line 1 of'],
])('%s is an error, and not a wait', (_, path, message) =>
  expect(readJsonLines(path(), { follow: true }).first()).rejects.toThrow(message),
);
