// Type-checks and runs every example against the built package. In an example, `x; // => y` compares
// x with y, and `x; // throws CODE` expects an error of that code or name. What a block prints must
// equal the `text` block after it. The blocks of one page share their variables.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { readDocComments } from './doc-comments.mjs';

const FOLDER = '.cache/examples';
const PRELUDE = `import $assert from 'node:assert/strict';
import { format as $format } from 'node:util';
const $printed: string[] = [];
const console = { log: (...values: unknown[]) => void $printed.push($format(...values)) };
const $equal = (actual: unknown, expected: unknown): void => $assert.deepEqual(actual, expected);
const $throws = (run: () => Promise<unknown>, kind: string): Promise<void> =>
  $assert.rejects(run, (error: { code?: string; name: string }) => [error.code, error.name].includes(kind));`;
let checks = 0;

function withChecks(code) {
  const { statements } = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const claims = code.match(/\/\/ (=>|throws) /g)?.length ?? 0;
  const before = checks;
  const checked = statements.map((statement) => {
    const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!kind) return statement.getText();
    checks++;
    const actual = statement.expression.getText();
    return kind === '=>' ? `$equal(${actual}, ${expected});` : `await $throws(async () => ${actual}, '${expected}');`;
  });
  if (checks - before !== claims) throw new Error(`A shown result does not follow a top-level statement:\n${code}`);
  return checked.join('\n');
}

function pageModule(path) {
  const blocks = readFileSync(path, 'utf8').matchAll(/^```ts\n([^]*?)^```(?:\n\n```text\n([^]*?)\n```)?/gm);
  return Array.from(
    blocks,
    ([, code, printed = '']) =>
      `${withChecks(code)}\n$equal($printed.splice(0).join('\\n'), ${JSON.stringify(printed)});`,
  );
}

async function docCommentModule() {
  const entries = readDocComments().flatMap((entry) => [entry, ...entry.members]);
  const examples = entries.filter(({ example }) => example).map(({ example }) => `{\n${withChecks(example)}\n}`);
  const entryPoints = ['lazinq', 'lazinq/trace', 'lazinq/testing', 'lazinq/aggregators', 'lazinq/more', 'lazinq/files'];
  const imports = entryPoints.map(async (name) => `import { ${Object.keys(await import(name))} } from '${name}';`);
  return [...(await Promise.all(imports)), ...examples];
}

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const modules = [
  ['doc-comments', await docCommentModule()],
  ...pages.map((path) => [path.replace(/\W/g, '-'), pageModule(path)]),
];

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const [name, blocks] of modules) writeFileSync(`${FOLDER}/${name}.mts`, [PRELUDE, ...blocks].join('\n'));
const compilerOptions = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2023'],
  types: ['node'],
  skipLibCheck: true,
  rootDir: '.',
};
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
node('node_modules/typescript/bin/tsc', '--project', FOLDER);
for (const [name] of modules) node(`${FOLDER}/${name}.mjs`);
console.log(`${checks} shown results are right.`);
