// Wherever the blocks are cut, and however a file is read, the lines are those of a plain split.
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { from } from '../../../src';
import { readJsonLines, readLines } from '../../../src/addons/files';
import { useFiles } from '../../support/files';
import { fuzzing } from '../../support/fuzz';

const files = useFiles();
const check = (runs, ...property) => fc.assert(fc.asyncProperty(...property), fuzzing(runs));

const ending = fc.constantFrom('\n', '\r\n', '\r');
const text = fc
  .array(fc.oneof(ending, fc.constantFrom('a', 'é', '€', '😀', '\ufeff', ' ', 'a long stretch of a line')), {
    maxLength: 24,
  })
  .map((parts) => parts.join(''));
const blockLengths = fc
  .tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom(1, 4))
  .map(([n, times]) => [n, n * times]);

function linesOf(content) {
  const lines = content.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

const SAVED_AS = {
  'UTF-8': (content) => Buffer.from(content),
  gzip: (content) => gzipSync(content),
  'two gzips, joined': (content) => {
    const bytes = Buffer.from(content);
    return Buffer.concat([gzipSync(bytes.subarray(0, 5)), gzipSync(bytes.subarray(5))]);
  },
  'UTF-16': (content) => Buffer.from(`\ufeff${content.replace(/^\ufeff/, '')}`, 'utf16le'),
};

test.each(Object.keys(SAVED_AS))('forwards, backwards and the count agree in %s', (form) =>
  check(form === 'UTF-8' ? 300 : 50, text, blockLengths, fc.nat(5), async (content, lengths, n) => {
    files.setBlocks(...lengths);
    const file = readLines(files.save(SAVED_AS[form](content)));
    const lines = linesOf(content);
    expect(await file.toArray()).toEqual(lines);
    expect(await file.reverse().toArray()).toEqual(lines.toReversed());
    expect(await file.count()).toBe(lines.length);
    expect(await file.skip(n).count()).toBe(lines.slice(n).length);
    expect(await file.takeLast(n).toArray()).toEqual(n === 0 ? [] : lines.slice(-n));
    expect(await file.elementAtOrDefault(n)).toBe(lines[n]);
  }),
);

test('a single-byte encoding is read from either end', async () => {
  files.setBlocks(3);
  const file = readLines(files.save(Buffer.from('caf\xe9\r\n\x80 5\r\n', 'latin1')), { encoding: 'windows-1252' });
  expect([await file.toArray(), await file.reverse().toArray()]).toEqual([
    ['café', '€ 5'],
    ['€ 5', 'café'],
  ]);
});

const SLACK = 3;
/** A line has a time, which may be late by up to the slack, or is part of a stack trace. */
const entries = fc.array(
  fc.record({ step: fc.nat(2), lateBy: fc.nat(SLACK), padding: fc.nat(12), isTrace: fc.boolean(), ending }),
  { maxLength: 40, size: 'max' },
);
const bound = fc.option(fc.nat(45), { nil: undefined });
const bounds = fc.oneof(fc.record({ gte: bound, lt: bound }), fc.record({ gt: bound, lte: bound }));
const TERMINALS = {
  toArray: (q) => q.toArray(),
  count: (q) => q.count(),
  first: (q) => q.firstOrDefault(),
  last: (q) => q.lastOrDefault(),
  takeLast: (q) => q.takeLast(3).toArray(),
  reverse: (q) => q.reverse().toArray(),
  lastMatch: (q) => q.lastOrDefault((entry) => entry.id % 3 === 0),
  page: (q) => q.toPage(1, 2),
};

test('a search through where, select, concat and slack finds what the same query finds in memory', () =>
  check(
    400,
    fc.record({
      entries,
      bounds,
      blockLengths,
      cut: fc.option(fc.nat(40)),
      hasSlack: fc.boolean(),
      isJson: fc.boolean(),
      terminal: fc.constantFrom(...Object.keys(TERMINALS), 'floor', 'ceiling'),
    }),
    async ({ hasSlack, isJson, cut, terminal, ...given }) => {
      files.setBlocks(...given.blockLengths);
      let time = SLACK;
      const rows = given.entries.map(({ step, lateBy, padding, isTrace }, id) =>
        isTrace ? ['at'] : { id, time: (time += step) - (hasSlack ? lateBy : 0), text: 'é'.repeat(padding) },
      );
      const lines = rows.map((row, i) => JSON.stringify(row) + given.entries[i].ending);
      const read = (part) => (isJson ? readJsonLines : readLines)(files.save(part.join('')));
      const joined = cut === null ? read(lines) : read(lines.slice(0, cut)).concat(read(lines.slice(cut)));
      const parsed = isJson ? joined : joined.select((line) => JSON.parse(line), { pure: true });
      const run = (query) => {
        const sorted = query
          .where((row) => 'time' in row)
          .assumeSorted((row) => row.time, hasSlack ? { slack: SLACK } : {});
        return terminal in TERMINALS ? TERMINALS[terminal](sorted.within(given.bounds)) : sorted[terminal](cut ?? 9);
      };
      expect(await run(parsed)).toEqual(run(from(rows).unoptimized()));
    },
  ));
