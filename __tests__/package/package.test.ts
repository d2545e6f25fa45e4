import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { PLAN } from '../../src/query/chain';
import { copied, node, ROOT, run, USER_PROJECT } from '../support/processes';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test('the installed package runs the main job by import and by require, and the two builds mix', () => {
  const flights = join(ROOT, 'node_modules/vega-datasets/data/flights-200k.json');
  expect(node([copied('package/scripts/main-job.cjs'), flights], USER_PROJECT)).toBe('5');
});

test('it compiles under Node, unless Node forbids that', () => {
  const smoke = copied('package/scripts/smoke.mjs');
  expect(node([smoke], USER_PROJECT)).toBe('Runs in: a compiled loop');
  expect(node(['--disallow-code-generation-from-strings', smoke], USER_PROJECT)).toBe('Runs in: the fused loop');
});

test('publint and attw find nothing', () => {
  expect(run('npx', ['publint', 'run', process.env.LAZINQ_TARBALL, '--strict'])).toContain('All good');
  expect(run('npx', ['attw', process.env.LAZINQ_TARBALL])).toContain('No problems found');
});

test('it has no runtime dependency, and shares plans only within its own version', () => {
  expect(manifest.dependencies).toBeUndefined();
  expect(PLAN.description).toBe(`lazinq@${manifest.version}`);
});

test('its source maps lead to the TypeScript', () => {
  for (const flags of [
    ['--input-type=module', '-e', "(await import('lazinq')).empty().first()"],
    ['-e', "require('lazinq').empty().first()"],
  ]) {
    expect(() => node(['--enable-source-maps', ...flags], USER_PROJECT)).toThrow(/src.terminals.element\.ts:\d+/);
  }
});

test('no public type is any', () => {
  const code = ['index', 'shared', 'trace']
    .map((name) => readFileSync(join(ROOT, `dist/${name}.d.mts`), 'utf8'))
    .join('');
  expect(code.replace(/\/\*[^]*?\*\//g, '').match(/(?<!')\bany\b(?!\()/g)).toBeNull();
});

describe('a browser bundle', () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: USER_PROJECT },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;
  const ONLY_FROM = "import { from } from 'lazinq'; console.log(from([1]).toArray());";
  const ASYNC_CODE = /async ?[(*]|async function|selectConcurrent/;
  const CODE_GENERATION = /\bFunction\(|\beval\(/;

  test('of from alone holds no async code, and is within its budget', () => {
    expect(bundle(ONLY_FROM)).not.toMatch(ASYNC_CODE);
    expect(bundle("export { fromAsync } from 'lazinq';")).toMatch(ASYNC_CODE);
    expect(gzipSync(bundle(ONLY_FROM), { level: 9 }).length).toBeLessThanOrEqual(16_000);
  });

  test('holds the tuned code only if it opts in', () => {
    expect(bundle(ONLY_FROM)).not.toContain('a direct loop');
    for (const entry of ['fast', 'compile']) expect(bundle(`import 'lazinq/${entry}';`)).toContain('a direct loop');
  });

  test('makes no code from text, unless it opts in', () => {
    expect(bundle("export * from 'lazinq'; export * from 'lazinq/trace'; import 'lazinq/fast';")).not.toMatch(
      CODE_GENERATION,
    );
    expect(bundle(`import 'lazinq/compile'; ${ONLY_FROM}`)).toMatch(CODE_GENERATION);
  });
});
