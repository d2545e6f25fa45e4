import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';
import { copied, FILE_ANSWERS, node, ROOT, run, USER_PROJECT } from '../support/processes';

const tool = (path) => join(__dirname, 'node_modules', path);

const { NEWEST_NODE } = process.env;
if (!NEWEST_NODE) throw new Error('Set NEWEST_NODE to the path of a Node 26 or later.');

test('the newest Node is new', () => {
  expect(Number.parseInt(run(NEWEST_NODE, ['-p', 'process.versions.node']))).toBeGreaterThanOrEqual(26);
});

process.env.DENO_NO_UPDATE_CHECK = '1';

describe.each([
  ['the newest Node', NEWEST_NODE, []],
  ['Bun', tool('.bin/bun'), ['run', '--no-install']],
  ['Deno', tool('.bin/deno'), ['run', '--cached-only', '--allow-read', '--allow-write', '--allow-env']],
])('on %s', (_, command, args) => {
  const printedBy = (...script) => run(command, [...args, ...script], USER_PROJECT);

  test('the smoke suite passes', () => {
    expect(printedBy(copied('package/scripts/smoke.mjs', 'runtime-smoke.mjs'))).toBe('Runs in: a compiled loop');
  });

  test.each(['import', 'require'])('every entry point loads, and files are read, under %s', (loader) => {
    copied('package/scripts/load.mjs');
    expect(printedBy(copied('package/scripts/entry-points.mjs'), loader)).toBe('3 // Uses');
    expect(JSON.parse(printedBy(copied('package/scripts/files.mjs'), loader))).toEqual(FILE_ANSWERS);
  });

  test("an error's stack has the user's call", () => {
    expect(printedBy(copied('package/scripts/frames.mjs'))).toBe('[]');
  });
});

test('errors can be made where classes are lowered to ES5', () => {
  const contents = `const { from, QueryError } = require('lazinq');
    try { from([]).first(); } catch (error) { console.log(error.code, error instanceof QueryError); }`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: USER_PROJECT },
    bundle: true,
    write: false,
  }).outputFiles;
  writeFileSync(join(USER_PROJECT, 'es5.js'), transformSync(text, { isModule: false, jsc: { target: 'es5' } }).code);
  expect(node(['es5.js'], USER_PROJECT)).toBe('NO_ELEMENTS true');
});

describe.each(['typescript-5.4', 'typescript-latest'])('the types compile on %s', (typescript) => {
  test.each([
    ['nodenext', 'nodenext', 'mts', ['es2022']],
    ['nodenext', 'nodenext', 'cts', ['esnext', 'dom']],
    ['bundler', 'esnext', 'ts', ['es2022', 'dom']],
  ])('with %s resolution (%s, .%s)', (moduleResolution, module, extension, lib) => {
    const compilerOptions = {
      moduleResolution,
      module,
      lib,
      target: 'es2022',
      types: [],
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
    };
    const files = [copied('runtimes/consumer.ts', `consumer.${extension}`)];
    writeFileSync(join(USER_PROJECT, 'tsconfig.consumer.json'), JSON.stringify({ compilerOptions, files }));
    expect(run(NEWEST_NODE, [tool(`${typescript}/bin/tsc`), '--project', 'tsconfig.consumer.json'], USER_PROJECT)).toBe(
      '',
    );
  });
});

test('an install from a git URL builds the package', () => {
  const [repository, project] = ['repository', 'from-git'].map((name) => join(USER_PROJECT, name));
  for (const file of run('git', ['ls-files']).split('\n')) cpSync(join(ROOT, file), join(repository, file));
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], repository);
  git('init');
  git('add', '.');
  git('commit', '--message', 'Copy');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', `git+${pathToFileURL(repository)}`], project);
  const [found, sum] = node(
    ['-p', "require.resolve('lazinq') + '\\n' + require('lazinq').range(1, 3).sum()"],
    project,
  ).split('\n');
  expect([found.includes('from-git'), sum]).toEqual([true, '6']);
  for (const name of ['load', 'entry-points']) copied(`package/scripts/${name}.mjs`, `from-git/${name}.mjs`);
  for (const loader of ['import', 'require']) expect(node(['entry-points.mjs', loader], project)).toBe('3 // Uses');
}, 600_000);

test.each(['toSet()', 'distinct().count()', 'toMap((n) => n)', 'countBy((n) => -n).count()'])(
  "%s past the engine's limit on keys fails clearly",
  (call) => {
    const program = `try { require('lazinq').range(0, 2 ** 24 + 5).${call}; } catch (error) { console.log(error.code); }`;
    expect(node(['--max-old-space-size=4096', '-e', program], USER_PROJECT)).toBe('TOO_LARGE');
  },
  600_000,
);
