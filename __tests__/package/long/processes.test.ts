import { buildSync } from 'esbuild';
import { copied, node, ROOT, runScript, USER_PROJECT } from '../../support/processes';

const streamedResults = (count) => ({
  takeLast: 3,
  skipLast: count - 1000,
  chunk: count / 1000,
  window: count - 2,
  top: count - 6,
  countBy: 100,
});

test('20 million rows stream through a 64 MB heap', () => {
  expect(runScript(['--max-old-space-size=64'], 'memory', 'sync')).toEqual(streamedResults(2e7));
});

test('2 million async rows do too', () => {
  expect(runScript(['--max-old-space-size=64'], 'memory', 'async')).toEqual({
    ...streamedResults(2e6),
    merge: 2e6,
    withSignal: 2e6,
    left: 50_000,
    timedChunk: 2000,
  });
});

test.each([
  ['sync', 2e7],
  ['async', 2e6],
])('a %s report on %d rows in 1,000 groups fits a 64 MB heap', (face, rows) => {
  expect(runScript(['--max-old-space-size=64'], 'report-memory', face, rows)).toEqual({ rows, groups: 1000 });
});

test.each([
  ['sync', 2e7],
  ['async', 2e6],
])('a %s profile of %d rows fits a 64 MB heap', (face, rows) => {
  const totals = runScript(['--max-old-space-size=64'], 'profile-memory', face, rows);
  expect(totals).toEqual({ result: rows, calls: rows, nestedRuns: rows / 100 });
});

test.each([
  'range(0, 2e8).chunk(2e8).first()',
  'range(0, 1.2e8).groupBy(() => 0).first()',
  'range(0, 1.2e8).where(() => true).toArray()',
  'range(0, 8.4e6).toObject((n) => `k${n}`)',
])('%s fails clearly, and does not end or stall the process', (query) => {
  const program = `try { require('lazinq').${query}; } catch (error) { console.log(error.code); }`;
  expect(node(['--max-old-space-size=8192', '-e', program], USER_PROJECT)).toBe('TOO_LARGE');
});

test('four million objects are told apart by identity', () => {
  const program =
    "const { range, byIdentity } = require('lazinq'); range(0, 4e6).select(() => ({})).distinct(byIdentity).count()";
  expect(node(['-p', program], USER_PROJECT)).toBe('4000000');
});

test('the differential and conformance suites pass where compiling is refused', () => {
  const outfile = `${ROOT}/.cache/without-code-generation.cjs`;
  buildSync({
    entryPoints: [`${ROOT}/__tests__/package/scripts/without-code-generation.ts`],
    outfile,
    bundle: true,
    packages: 'external',
    ignoreAnnotations: true,
    platform: 'node',
  });
  expect(node(['--disallow-code-generation-from-strings', '--test-reporter=tap', outfile])).toMatch(
    /# pass \d{4}\n# fail 0/,
  );
});

beforeAll(() => {
  copied('package/scripts/megabytes.mjs');
});

test('a kept line holds only itself, and a window only its rows', () => {
  // What V8's other threads compile meanwhile would count as held.
  const { lines, afterBurst, wide } = runScript(['--expose-gc', '--single-threaded'], 'held-memory');
  const above = (megabytes, limit) => Object.entries(megabytes).filter(([, held]) => held > limit);
  expect([above(lines, 1), above(afterBurst, 0.7), above(wide, 15)]).toEqual([[], [], []]);
  expect(Object.keys({ ...lines, ...afterBurst, ...wide })).toHaveLength(12);
});

test('a log of 160 MB is read in a heap of 64 MB, and a kept line of it holds only itself', () => {
  expect(runScript(['--expose-gc', '--max-old-space-size=64'], 'file-memory')).toEqual({
    keptAreSmall: true,
    kept: [1000, 1000, 1000, 1000],
    count: 1e6,
    range: 999_000,
  });
});
