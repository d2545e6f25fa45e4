import { buildSync } from 'esbuild';
import { copied, node, runScript, USER_PROJECT } from '../support/processes';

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
