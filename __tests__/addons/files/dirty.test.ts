import { appendFileSync, renameSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readJsonLines, readLines } from '../../../src/addons/files';
import { useFiles } from '../../support/files';

const files = useFiles();
const json = (content, options) => readJsonLines(files.save(content), options);
const numbered = (count) => Array.from({ length: count }, (_, i) => `{"n":${i}}\n`).join('');

describe('readJsonLines', () => {
  test('passes over blank lines and the marks of joined files, from either end', async () => {
    const rows = json('\ufeff1\r\n\r\n  \t\n\ufeff2\n\ufeff\nnull\n"a"');
    expect([await rows.toArray(), await rows.reverse().toArray(), await rows.count()]).toEqual([
      [1, 2, null, 'a'],
      ['a', null, 2, 1],
      4,
    ]);
  });

  test('names a bad line by its number, or from the end by its offset', async () => {
    const path = files.save(`1\né\n${'x'.repeat(500)}\n4\n`);
    const rows = readJsonLines(path);
    await expect(rows.toArray()).rejects.toMatchObject({
      name: 'SyntaxError',
      message: `readJsonLines: line 2 of '${path}' is not JSON: 'é'. To skip such lines, pass { onError }.`,
    });
    const { message } = await rows
      .takeLast(2)
      .toArray()
      .catch((error) => error);
    expect(message).toContain(`the line at byte 5 of '${path}' is not JSON: 'xxxxx`);
    expect(message.length).toBeLessThan(path.length + 200);
    expect([await rows.first(), await rows.last()]).toEqual([1, 4]);
  });

  test.each([
    ['{"n":1}\n{"n":', 'may still be being written'],
    ['[\n  {"n":1},\n  {"n":2}\n]\n', 'looks like one JSON array'],
    ['[{"n":1},\n{"n":2}]\n', 'looks like one JSON array'],
    ['[{"n":1},{"n":2}]', 'looks like one JSON array'],
    ['{\n  "n": 1\n}\n', 'has to be on one line'],
  ])('says what is wrong with %j', async (content, cause) => {
    await expect(json(content).toArray()).rejects.toThrow(cause);
    await expect(json(content).last()).rejects.toThrow(cause);
  });

  test('takes lines that are arrays', async () => {
    expect(await json('[1,2]\n').toArray()).toEqual([[1, 2]]);
    expect(await json('[{"n":1}]\n[{"n":2}]\n').toArray()).toEqual([[{ n: 1 }], [{ n: 2 }]]);
  });

  test('onError gets each bad line, and may end the run', async () => {
    const seen = [];
    const onError = async (error, line) => void seen.push([error.name, line]);
    expect(await json('1\noops\n3\n{', { onError }).toArray()).toEqual([1, 3]);
    expect(seen).toEqual([
      ['SyntaxError', 'oops'],
      ['SyntaxError', '{'],
    ]);
    await expect(json('oops\n', { onError: () => Promise.reject('mine') }).toArray()).rejects.toBe('mine');
  });

  test('a search is not stopped by bad lines that are far from the range', async () => {
    files.setBlocks(16);
    const content = numbered(200).replace(/(?<=:(9\d|1\d\d)\})\n/g, '\nbad\n');
    const sorted = json(content).assumeSorted((row) => row.n);
    expect(await sorted.within({ gte: 10, lt: 20 }).count()).toBe(10);
    await expect(sorted.within({ gte: 120, lt: 130 }).count()).rejects.toThrow('is not JSON');
  });

  test('onError gets a line once, though a search has tried it too', async () => {
    files.setBlocks(16);
    const seen = [];
    const content = numbered(200).replace(/\n/g, (_, at) => `\nbad ${at}\n`);
    const rows = json(content, { onError: (_, line) => seen.push(line) });
    expect(
      await rows
        .assumeSorted((row) => row.n)
        .within({ gte: 50, lt: 150 })
        .count(),
    ).toBe(100);
    expect(seen.length).toBeGreaterThanOrEqual(100);
    expect(seen).toEqual([...new Set(seen)]);
  });
});

describe.each([
  ['toArray', (query) => query.toArray()],
  ['last', (query) => query.last()],
  ['count', (query) => query.count()],
])('%s never gives a short result', (_, run) => {
  test('for a missing file or a folder', async () => {
    const missing = join(files.folder, 'missing.log');
    await expect(run(readLines(missing))).rejects.toMatchObject({
      code: 'ENOENT',
      message: expect.stringContaining(`readLines: '${missing}' does not exist`),
    });
    await expect(run(readLines(files.folder))).rejects.toThrow('is a folder');
  });

  test('for a gzip that is cut off anywhere', async () => {
    const whole = gzipSync(numbered(30));
    for (let length = 2; length < whole.length; length += 7) {
      await expect(run(readLines(files.save(whole.subarray(0, length))))).rejects.toThrow('is gzip that is cut off');
    }
  });

  test('for another kind of packing', async () => {
    await expect(run(readLines(files.save(Buffer.from('504b030414000000', 'hex'))))).rejects.toThrow('is a zip file');
  });
});

describe('a file that changes during a run', () => {
  const changing = (change) => {
    files.setBlocks(64);
    const path = files.save(numbered(100));
    let isFirst = true;
    return readJsonLines(path).where((row) => {
      if (isFirst) change(path);
      isFirst = false;
      return row !== null;
    });
  };

  test('throws if it shrinks', async () => {
    const shrinking = () => changing((path) => truncateSync(path, 200));
    const changed = { code: 'SOURCE_CHANGED', message: expect.stringContaining('shrank during the run') };
    await expect(shrinking().toArray()).rejects.toMatchObject(changed);
    await expect(shrinking().reverse().toArray()).rejects.toMatchObject(changed);
  });

  test('throws if a search finds another file at its path', async () => {
    const replaced = changing((path) => renameSync(files.save(numbered(300)), path));
    await expect(replaced.assumeSorted((row) => row.n).floor(50)).rejects.toThrow('was replaced during the run');
  });

  test('is read to its end if it is renamed or grows', async () => {
    expect(await changing((path) => renameSync(path, files.newPath())).count()).toBe(100);
    expect(await changing((path) => appendFileSync(path, '7\n')).count()).toBe(101);
  });
});

test('each run opens the file as it is then', async () => {
  const path = files.newPath();
  const last = readLines(path).takeLast(1);
  files.save('a\n', path);
  expect(await last.toArray()).toEqual(['a']);
  appendFileSync(path, 'b\n');
  expect(await last.toArray()).toEqual(['b']);
  files.save(gzipSync('c\n'), path);
  expect(await last.toArray()).toEqual(['c']);
});

test('it takes the options of lines, from either end', async () => {
  files.setBlocks(4);
  const path = files.save(Buffer.from(`ok\nb\xffd\n${'x'.repeat(50)}\nend\n`, 'latin1'));
  expect(await readLines(path, { invalid: 'replace' }).elementAt(-3)).toBe('b\ufffdd');
  await expect(readLines(path).reverse().toArray()).rejects.toThrow(/the line at byte 3 of .* not valid utf-8/);
  const limited = readLines(path, { maxLength: 10, invalid: 'replace' });
  expect([await limited.take(2).count(), await limited.last()]).toEqual([2, 'end']);
  await expect(limited.toArray()).rejects.toMatchObject({ code: 'TOO_LARGE' });
  await expect(limited.takeLast(2).toArray()).rejects.toMatchObject({ code: 'TOO_LARGE' });
});

describe.each([
  ['plain', (content) => content],
  ['gzip', gzipSync],
])('a %s file is closed', (_, pack) => {
  const path = files.save(pack(numbered(50_000)));
  const fail = () => {
    throw new Error('mine');
  };

  test.each([
    ['at a break', (rows) => rows.first().then(fail).catch(String)],
    ['at a failure', (rows) => rows.forEach(fail).catch(String)],
    ['at a failure from the end', (rows) => rows.last(fail).catch(String)],
    ['at a failure in a search', (rows) => rows.assumeSorted(fail).floor(1).catch(String)],
  ])('%s, before the run settles', async (_, run) => {
    files.reads = 0;
    const outcome = await run(readJsonLines(path));
    expect([outcome, files.reads > 0, files.open.size]).toEqual(['Error: mine', true, 0]);
  });

  test('at an abort, in a count too', async () => {
    for (const read of [readLines, readJsonLines]) {
      const controller = new AbortController();
      const counting = read(path).withSignal(controller.signal).count();
      setImmediate(() => controller.abort('stop'));
      await expect(counting).rejects.toBe('stop');
    }
  });
});

test.each([
  [() => readLines(7), /readLines: the path must be a string or a file: URL.*7/],
  [() => readLines(new URL('https://example.com/a')), /file: URL/],
  [() => readLines('a', { onError() {} }), /onError/],
  [() => readLines('a', { encoding: 'nope' }), /readLines: encoding/],
  [() => readLines('a', { start: 'end' }), /follow/],
  [() => readJsonLines('a', { onError: true }), /readJsonLines: onError/],
  [() => readJsonLines('a', 'utf8'), /readJsonLines: .*options/],
])('%s is refused at once', (build, message) => expect(build).toThrow(message));
