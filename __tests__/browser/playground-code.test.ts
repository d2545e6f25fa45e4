import { readFileSync } from 'node:fs';
import { CodeFinder } from '../../playground/src/worker/stage-code';
import * as lazinq from '../../src';
import * as aggregators from '../../src/addons/aggregators';
import * as more from '../../src/addons/more';
import { Tracer } from '../../src/addons/trace/tracer';
import { node, ROOT } from '../support/processes';
import { Playground } from './playground-driver';

const playground = new Playground();
const { from, fromAsync } = lazinq;
const PRINT_LIBRARY = `import('./playground/library-code.mjs').then((m) => console.log(JSON.stringify(m.libraryCode())))`;
const library = JSON.parse(node(['-e', PRINT_LIBRARY]));

/** These add no stage of their own. Nor does `toJSON` on an `AsyncQuery`, which refuses. */
const NO_STAGE = ['constructor', 'apply', 'explain', 'isMaterialized', 'dispose'];
const same = (x) => x;
const ARGUMENTS = [
  [],
  [1],
  [same],
  [[1]],
  [[[1]]],
  [1, 2],
  [1, same],
  [[1], same],
  [same, same],
  [same, 0, same],
  [[1], same, same],
  [[1], same, same, same],
  ['number'],
  [{ gte: 1 }],
  [{ n: aggregators.count() }],
  [{ n: aggregators.rowNumber() }],
  [same, { n: aggregators.count() }],
  [same, { concurrency: 1 }],
  [new AbortController().signal],
];

/** Makes the call with the first arguments that it takes, and gives the code of its stage. */
async function excerptsOf(name, call) {
  for (const args of ARGUMENTS) {
    const tracer = new Tracer(false, 1000);
    await (async () => call(tracer, args))().catch(() => {});
    const made = tracer.stages.findLast((stage) => stage.node?.call.name === name)?.node;
    if (made) return new CodeFinder(library, new WeakMap(), String(same)).codeOf(made).excerpts;
  }
  return [];
}

const showsWork = (excerpts) =>
  excerpts.some(({ origin, text }) => origin === 'your code' || /\b(generate|result|stream)\b|\byield\b/.test(text));

test.each([
  ['Query', from],
  ['AsyncQuery', fromAsync],
])('every method of %s and of its subclasses has code that does its work', async (_, begin) => {
  const lacking = [];
  let methods = 0;
  for (const query of [begin([1]), begin([1]).order(), begin([1]).assumeSorted(), begin([1]).memoize()]) {
    const names = Object.getOwnPropertyNames(Object.getPrototypeOf(query)).filter((name) => !NO_STAGE.includes(name));
    for (const name of names) {
      if (name === 'toJSON' && begin === fromAsync) continue;
      methods++;
      if (!showsWork(await excerptsOf(name, (tracer, args) => tracer.watch(query)[name](...args)))) lacking.push(name);
    }
  }
  expect([lacking, methods > 100]).toEqual([[], true]);
});

test('every source has code, as has every function of the other entry points', async () => {
  const lacking = [];
  for (const name of [...Object.keys(jest.requireActual('../../src/query/entries')), 'fromAsync']) {
    // These two make an array, and their stage is that of `from`.
    const stage = name === 'of' || name === 'empty' ? 'from' : name;
    const excerpts = await excerptsOf(stage, (tracer, args) => tracer.watch(lazinq[name](...args)));
    if (!showsWork(excerpts)) lacking.push(name);
  }
  for (const [entry, names] of Object.entries({ aggregators, more })) {
    const functions = Object.keys(names).filter((name) => typeof names[name] === 'function');
    lacking.push(...functions.filter((name) => !library[entry][name]?.length));
  }
  expect(lacking).toEqual([]);
});

async function opened(stage) {
  const listing = playground.page.locator('.listing').nth(stage - 1);
  await listing.locator('summary').click();
  await listing.locator('pre, p').first().waitFor();
  return { names: await listing.locator('figcaption b').allTextContents(), text: await listing.textContent() };
}

test('a stage opens to its generator, its parts, its aggregators or the code that the learner wrote', async () => {
  const page = await playground.open('own');
  await playground.run(`
    const twice = defineOperator({ name: 'where', start: (run) => ({ accept: (n) => run.many([n, n]) }) });
    const query = from([1]).where(n => n).union([2]).pipe(twice).pipe(function* (all) { yield* all; });
    query.summarize({ total: sum() });
    for (const n of query);`);
  expect((await opened(2)).names).toEqual(['Where', 'where']);
  const generator = await page.textContent('.listing[open] pre');
  expect(generator).toMatch(/^\*generate\(.*yield/s);
  expect(readFileSync(`${ROOT}/src/operators/stages/filter/where.ts`, 'utf8')).toContain(
    generator.replace(/^(?=.)/gm, '  '),
  );
  expect((await opened(3)).names).toEqual(['ArraySource', 'fromSource']);
  expect((await opened(4)).names).toEqual(['union', 'Concat', 'Distinct']);
  expect((await opened(5)).text).toContain('where in your code(run) => ({ accept: (n) => run.many([n, n]) })');
  expect((await opened(6)).text).toContain('function* (all) { yield* all; }');
  expect((await opened(7)).names).toEqual(expect.arrayContaining(['summarize', 'sum', 'Sum']));
  expect((await opened(8)).text).toContain('a loop in your code');
});

/** The first letter of each stage's standing, after each step. */
async function standings(code) {
  await playground.run(code);
  return playground.page.evaluate(() => {
    const slider = document.querySelector('#position');
    const letters = (root) => [...document.querySelectorAll(`${root} .standing`)].map((e) => e.textContent[0]).join('');
    return Array.from({ length: Number(slider.max) + 1 }, (_, position) => {
      slider.value = position;
      slider.dispatchEvent(new Event('input'));
      return letters('#written') === letters('#listings') ? letters('#written') : 'differs';
    }).join(' ');
  });
}

test('stepping shows which generator is running, and which are waiting, paused or finished', async () => {
  const page = await playground.open('own');
  const expected = 'nnn nnr rww rww prw prw rww prw prw rww ffr fff';
  expect(await standings('await fromAsync([1, 2]).where(n => n > 1).toArray()')).toBe(expected);
  expect(await standings('const q = of(1); for (const n of q); q.toArray()')).toBe(
    'nnn nrn rwn rwn rwn nfr rfw rfw rfw ffr fff',
  );
  expect(await standings('from([1, 2]).where(n => n > 1).forEach(n => n)')).toBe(
    'nnn nnr rww rww prw prw rww prw prw ppr rww ffr fff',
  );
  await opened(2);
  const marked = async (position) => {
    await page.fill('#position', `${position}`);
    return page.locator('.line.here').allTextContents();
  };
  expect([await marked(3), await marked(4), await marked(9)]).toEqual([
    [expect.stringContaining('of input')],
    [],
    [expect.stringContaining('yield')],
  ]);
});
