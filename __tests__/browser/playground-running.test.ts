// The learner's own code: TypeScript, imports, errors, output, limits, and the editor.
import { readFileSync } from 'node:fs';
import { ROOT } from '../support/processes';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, outputs } = playground;
const markedLines = () => playground.page.locator('.faulty').allTextContents();

test('each example of the README and the tutorial runs as it is pasted, or says that it needs Node', async () => {
  const pages = ['README.md', 'docs/deferred-execution.md'].map((path) => readFileSync(`${ROOT}/${path}`, 'utf8'));
  const examples = pages.flatMap((page) => [
    ...page.matchAll(/^```[jt]s\n([^]*?)^```(?:\n\n```text\n([^]*?)\n```)?/gm),
  ]);
  await playground.open('own');
  let ran = 0;
  for (const [, code, printed = ''] of examples) {
    await playground.run(code);
    if (/from '(lazinq\/files|(?!lazinq))/.test(code)) {
      expect(await text('#problem')).toContain('cannot be imported here');
      continue;
    }
    const output = (await outputs()).at(-1).replace(/\s/g, '');
    const claims = code
      .split('\n')
      .map((line, i) => line.includes('// => ') && `Line ${i + 1} gives ${line.split('// => ')[1]}`);
    const expected = [printed, ...claims.filter(Boolean)].join('').replace(/\s/g, '');
    expect([code, await text('#problem'), output]).toEqual([code, '', expected]);
    ran++;
  }
  expect(ran).toBeGreaterThan(6);
});

test('types, imports and exports work, and so does JavaScript that TypeScript would refuse', async () => {
  await playground.open('own');
  for (const [code, output] of [
    ['const n: number = 3; enum E { A, B }; interface I { a: 1 }; console.log(of<number>(n, E.B).sum())', '4'],
    [
      "console.log(f([1]).summarize(all.sum()));\nimport { from as f, type Query } from 'lazinq';\nimport * as all from 'lazinq/aggregators'",
      '1',
    ],
    [
      "import 'lazinq/compile'; import { of } from 'lazinq'; import { of as of2 } from 'lazinq'; return of === of2",
      'Returned: true',
    ],
    [
      "return [typeof (await import('lazinq/more')).lines, typeof require('lazinq').from].join()",
      "Returned: 'function,function'",
    ],
    ['export const a = 1; export default function f() { return a }; export { a as b }; console.log(f())', '1'],
    ['undeclared = 010; with ({ b: 2 }) console.log(undeclared, b)', '8 2'],
  ]) {
    await playground.run(code);
    expect([code, await text('#problem'), (await outputs())[0]]).toEqual([code, '', output]);
  }
});

test('an error says what is wrong, and marks its line until the next edit', async () => {
  const page = await playground.open('own');
  for (const [code, line, message] of [
    ['function f() {\n  return 1;\n', 2, 'SyntaxError: The code ends too soon'],
    ['const a: number = 1;\nconst a = 2;', 2, "'a' has already been declared"],
    ['let a;\nlet b: = 1;\nlet c;', 2, 'SyntaxError: Unexpected token.'],
    ['type A = {\n  a: 1;\n};\nfrom([1])\n  .filter(n => n)', 5, 'On a query, write where for filter.'],
    ['\nof(1).Where(n => n)', 2, 'On a query, write where for Where.'],
    ['fromAsync([1]).toArray().map(n => n)', 1, 'await it first'],
    ['1;\nnamespace N { export const a = 1 }', 2, 'cannot run a namespace'],
    ["'use strict';\nundeclared = 1", 2, 'ReferenceError'],
    ['[1].where(n => n)', 1, 'write from(array)'],
    ['of(1)\n  .select(n => {\n    return n.a.b;\n  })\n  .toArray()', 3, 'TypeError'],
    ['const q = fromAsync([]);\n\nawait q.first()', 3, 'QueryError: first: there are no elements'],
    ["1;\nthrow 'no'", 2, "The code threw 'no'."],
    ['async function main() {\n  await null;\n  null.x;\n}\nmain();\n1;', 3, 'TypeError'],
    ["setTimeout(() => {\n  throw new Error('late');\n}, 20);\n1;", 2, 'Error: late'],
    ["\nimport fs from 'node:fs';\nfs.x", 2, 'it is part of Node'],
    ["import { readLines } from 'lazinq/files';\nreadLines('a')", 1, 'code in a browser has none'],
    ["import _ from 'lodash';\n_.x", 1, 'no network and no packages'],
    ["import { a } from 'lazinq/nope';\na", 1, 'the entry points are lazinq, lazinq/aggregators'],
    ["import { sum } from 'lazinq';\nsum", 1, "Import it from 'lazinq/aggregators'."],
  ]) {
    await playground.run(code);
    const problem = await text('#problem');
    expect([problem, problem.split(':')[0]]).toEqual([expect.stringContaining(message), `Line ${line}`]);
    expect(await markedLines()).toEqual([code.split('\n')[line - 1]]);
  }
  await page.keyboard.type(' ');
  expect(await markedLines()).toEqual([]);
});

test('values, groups, tables and the manual’s shown lines can be read', async () => {
  await playground.open('own');
  await playground.run(`console.log(new Map([[1, { a: new Set([2]) }]]), of(1, 2, 3).groupBy(n => n % 2).toArray());
console.table([{ a: 1, b: 'x' }, { a: 22 }]);
empty().first(); // throws EMPTY
range(1, 9).toArray(); // => all nine`);
  expect((await outputs())[0].split('\n')).toEqual([
    'Map(1) { 1 => { a: Set(1) { 2 } } } [ Grouping(1) [1, 3], Grouping(0) [2] ]',
    '(index) │ a  │ b',
    '────────┼────┼────',
    "0       │ 1  │ 'x'",
    '1       │ 22 │',
    expect.stringMatching(/^Line 3 throws QueryError: first/),
    'Line 4 gives [',
    '  1, 2, 3, 4, 5,',
    '  6, 7, 8, 9',
    ']',
  ]);
  expect(await text('#written .stage:last-child .chip')).toBe('[ 1, 2, 3, 4, 5, 6, 7, 8, 9 ]');
});

test('what cannot be seen into is not misreported, and the other methods of the console print', async () => {
  await playground.open('own');
  await playground.run(`console.log(Promise.resolve(1), new Set([1]).values(), { reason: new RangeError('no') });
console.count(); console.count(); console.assert(false, 'here'); console.assert(true); console.time('t'); console.timeEnd('t');
const n = 1 + 1; // =>`);
  expect((await outputs())[0].split('\n')).toEqual([
    'Promise { … } [Set Iterator] { … } { reason: [RangeError: no] }',
    'default: 1',
    'default: 2',
    'Assertion failed here',
    expect.stringMatching(/^t: \d+\.\d ms$/),
    'Line 3 gives 2',
  ]);
});

test('a run waits for a short AbortSignal.timeout, and not for a long one', async () => {
  await playground.open('own');
  await playground.run(
    'AbortSignal.timeout(60_000); fromAsync(new Promise(() => {})).withSignal(AbortSignal.timeout(80)).count().catch(e => console.log(e.name))',
  );
  expect([await text('#problem'), await outputs()]).toEqual(['', ['TimeoutError', 'TimeoutError']]);
});

test('async code that nothing awaits runs to its end', async () => {
  await playground.open('own');
  await playground.run(`const slow = n => new Promise(go => setTimeout(go, 40, n));
async function main() { console.log(await fromAsync([1, 2]).select(slow).sum()); }
main().then(() => slow('then')).then(console.log);
clearTimeout(setTimeout(() => console.log('never'), 60_000));`);
  expect([await text('#problem'), await outputs()]).toEqual(['', ['3\nthen', '3\nthen']]);
});

test('a finite query gives its result, however many events it has', async () => {
  await playground.open('own');
  await playground.run(
    'console.log(range(1, 2000).where(n => n % 2).sum()); let s = 0; for (let i = 0; i < 2000; i++) s += of(1).sum(); return s',
  );
  expect([await text('#problem'), (await outputs())[0]]).toEqual(['', '1000000\nReturned: 2000']);
  expect([await text('#written .work'), await text('#written .story')]).toEqual([
    expect.stringMatching(/^at least/),
    expect.stringContaining('ran on'),
  ]);
  expect(await playground.page.locator('.stage .unread').count()).toBe(0);
});

test.each([
  ['an endless loop', 'while (true) {}', 'endless loop'],
  ['an endless query', 'range(0, Infinity).first(n => n < 0)', 'never end'],
  ['an endless timer', 'setInterval(() => {}, 100)', 'never end'],
])('%s shows that it runs, is stopped, and keeps what it printed', async (_, code, message) => {
  const page = await playground.open('own');
  await playground.write(`console.log('before'); ${code}`);
  await page.click('#run');
  await page.waitForSelector('#running :text("before")');
  await playground.settled();
  expect([await text('#problem'), (await outputs())[0], await page.isVisible('#running')]).toEqual([
    expect.stringContaining(message),
    'before',
    false,
  ]);
});

test('Stop ends a run', async () => {
  const page = await playground.open('own');
  await playground.write("console.log('before'); while (true) {}");
  await page.click('#run');
  await page.waitForSelector('#running :text("before")');
  await playground.click('#stop');
  expect([await text('#problem'), await outputs()]).toEqual(['You stopped the code.', ['before']]);
});

test('the editor numbers and colours the lines, undoes, and completes an operator with its sentence', async () => {
  const page = await playground.open('own');
  const original = await playground.code();
  expect([await page.isVisible('.cm-lineNumbers :text-is("8")'), await text('.tok-keyword >> nth=0')]).toEqual([
    true,
    'import',
  ]);
  await playground.write('of(1)');
  await page.keyboard.press('Control+z');
  expect(await playground.code()).toBe(original);
  await playground.write('of(1)');
  await page.keyboard.type('.takeLa');
  await page.waitForSelector('.cm-completionLabel:text("takeLast")');
  // The list takes no key in its first moments.
  while (!(await page.isVisible('.cm-completionInfo'))) await page.keyboard.press('ArrowDown', { delay: 100 });
  const reference = readFileSync(`${ROOT}/docs/reference/query.md`, 'utf8').replaceAll('`', '');
  expect(reference).toContain(`### takeLast\n\n${await text('.cm-completionInfo')}\n`);
  await page.keyboard.press('Enter');
  expect(await playground.code()).toBe('of(1).takeLast');
});

test('the page has the licence of each package in it', async () => {
  const page = await playground.open();
  const licences = await page.textContent('#licences');
  const named = licences.match(/(?<=^== ).*(?= ==$)/gm).flatMap((line) => line.split(', '));
  expect(named).toEqual(
    expect.arrayContaining(['lazinq', '@codemirror/view', 'style-mod', 'sucrase', 'acorn', 'node-inspect-extracted']),
  );
  expect(licences).toContain(readFileSync(`${ROOT}/node_modules/sucrase/LICENSE`, 'utf8').trim());
});
