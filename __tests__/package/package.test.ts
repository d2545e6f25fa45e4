import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { PLAN } from '../../src/plan/shared';
import { copied, node, ROOT, USER_PROJECT } from '../support/processes';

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

test('it has no runtime dependency, and shares plans only within its own version', () => {
  expect(manifest.dependencies).toBeUndefined();
  expect(PLAN.description).toBe(`lazinq@${manifest.version}`);
});

test('its source maps lead to the TypeScript', () => {
  for (const flags of [
    ['--input-type=module', '-e', "(await import('lazinq')).range(0, 1).select((n) => n.missing()).first()"],
    ['-e', "require('lazinq').range(0, 1).select((n) => n.missing()).first()"],
  ]) {
    expect(() => node(['--enable-source-maps', ...flags], USER_PROJECT)).toThrow(/src.plan.steps.step\.ts:\d+/);
  }
});

test('it holds each source once, where the maps of both builds find it', () => {
  const dist = join(USER_PROJECT, 'node_modules/lazinq/dist');
  const maps = readdirSync(dist)
    .filter((name) => name.endsWith('.map'))
    .map((name) => JSON.parse(readFileSync(join(dist, name), 'utf8')));
  const sources = maps.flatMap((map) => map.sources);
  expect(sources).toContain('../src/query/query.ts');
  expect(sources.filter((source) => !existsSync(join(dist, source)))).toEqual([]);
  expect(maps.flatMap(({ sourcesContent }) => sourcesContent ?? []).filter(Boolean)).toEqual([]);
});

test('a stack trace reads without them', () => {
  const program = "require('lazinq').range(0, 2).where((n) => n.missing()).toArray()";
  expect(() => node(['--stack-trace-limit=20', '-e', program], USER_PROJECT)).toThrow(
    /at WhereStep\.ask [^]*at Query\.toArray /,
  );
});

test('it ships the playground', () => {
  expect(readFileSync(join(USER_PROJECT, 'node_modules/lazinq/dist/playground.html'), 'utf8')).toContain(
    'lazinq playground',
  );
});

test('no public type is any', () => {
  const code = readdirSync(join(ROOT, 'dist'))
    .filter((name) => name.endsWith('.d.mts'))
    .map((name) => readFileSync(join(ROOT, 'dist', name), 'utf8'))
    .join('');
  expect(code.replace(/\/\*[^]*?\*\//g, '').match(/(?<!['"])\bany\b(?![(<])/g)).toBeNull();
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

  test('of from alone holds no async code, and has not ballooned', () => {
    expect(bundle(ONLY_FROM)).not.toMatch(ASYNC_CODE);
    expect(bundle("export { fromAsync } from 'lazinq';")).toMatch(ASYNC_CODE);
    expect(gzipSync(bundle(ONLY_FROM), { level: 9 }).length).toBeLessThanOrEqual(43_000);
  });

  test('of from alone holds no aggregator, no sorted list and no compiler', () => {
    const everything = bundle(
      "export * from 'lazinq'; export * as a from 'lazinq/aggregators'; import 'lazinq/compile';",
    );
    for (const mark of ['percentile', 'SortedList', 'lazinq loop']) {
      expect([mark, everything.includes(mark), bundle(ONLY_FROM).includes(mark)]).toEqual([mark, true, false]);
    }
  });

  test('is the same with lazinq/fast', () => {
    expect(bundle(`import 'lazinq/fast'; ${ONLY_FROM}`)).toHaveLength(bundle(ONLY_FROM).length);
  });

  test('makes no code from text, unless it opts in', () => {
    expect(bundle("export * from 'lazinq'; export * from 'lazinq/trace'; import 'lazinq/fast';")).not.toMatch(
      CODE_GENERATION,
    );
    expect(bundle(`import 'lazinq/compile'; ${ONLY_FROM}`)).toMatch(CODE_GENERATION);
  });
});
