import { buildSync } from 'esbuild';
import { copied, node, ROOT, USER_PROJECT } from '../support/processes';

const runScript = (flags, name, ...args) =>
  JSON.parse(node([...flags, copied(`package/scripts/${name}.mjs`), ...args], USER_PROJECT));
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

test('a finished run keeps no element alive, nor does a compiled loop', () => {
  expect(runScript(['--expose-gc'], 'retention')).toEqual({ queries: 24, alive: [] });
});

test.each(['browser', 'node'])('chains at the limit of depth fit a cold stack, bundled for %s', (platform) => {
  const outfile = `${USER_PROJECT}/depth-${platform}.mjs`;
  buildSync({
    entryPoints: [`${USER_PROJECT}/${copied('package/scripts/depth.mjs')}`],
    outfile,
    bundle: true,
    format: 'esm',
    platform,
  });
  expect(node(['--jitless', '--no-expose-wasm', outfile])).toBe('["1"]');
});

test('a run that was left has no unhandled rejection and no timer', () => {
  expect(runScript([], 'late-failures')).toBe(6);
});

test('the differential and conformance suites pass where compiling is refused', () => {
  const outfile = `${ROOT}/.cache/without-code-generation.cjs`;
  buildSync({
    entryPoints: [`${__dirname}/scripts/without-code-generation.ts`],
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
