import { configure, from } from '../../src';
import { Compiler } from '../../src/engine/compiler/compiler';
import { useCompiler } from '../../src/engine/compiler-seam';
import { numbers } from '../support/probe';

const big = numbers(150_000);
const pathOf = (query) => query.explain('sum').split('Runs in: ')[1];
const evens = (items) => from(items).where((n) => n % 2 === 0);
const RealFunction = Function;
let compiler;
let texts;

function interceptCompiling(refuse) {
  globalThis.Function = new Proxy(RealFunction, {
    construct(target, args) {
      texts.push(args.at(-1));
      if (refuse) throw new EvalError('Code generation from strings is disallowed.');
      return new target(...args);
    },
  });
}

beforeEach(() => {
  useCompiler((compiler = new Compiler()));
  texts = [];
  interceptCompiling(false);
});

afterEach(() => {
  globalThis.Function = RealFunction;
  configure({ compile: true });
});

test('a query is compiled once, after it has done enough work, and explain says so', () => {
  const paths = numbers(4).map(() => [pathOf(evens(big)), evens(big).sum()]);
  const [cold, hot] = ['the fused loop, until it is hot enough to compile', 'a compiled loop'];
  expect(paths).toEqual([cold, cold, hot, hot].map((path) => [path, 5_624_925_000]));
  expect(texts).toHaveLength(1);
});

test('short queries, and one-off ones of middling length, are never compiled', () => {
  for (let i = 0; i < 20_000; i++) evens(numbers(16)).sum();
  expect([compiler.shapes.size, pathOf(evens([1]))]).toEqual([0, 'the direct path']);
  evens(big).sum();
  expect(texts).toEqual([]);
});

test('each set of callbacks gets a loop, whose text holds nothing of theirs or of the data', () => {
  useCompiler(new Compiler({ minLength: 0, minRead: 0 }));
  from(new Set(['secret']))
    .where((word) => word !== 'marker')
    .take(12345)
    .toArray();
  from(new Set(['secret']))
    .where((word) => word !== 'marked')
    .take(12345)
    .toArray();
  expect(texts).toHaveLength(2);
  expect(texts.join()).not.toMatch(/secret|marke|word|12345/);
});

test('the cache is bounded', () => {
  const sizes = numbers(2000).map(
    (i) => (from(big).first(RealFunction('n', `return n > 1000 // ${i}`)), compiler.shapes.size),
  );
  expect(Math.max(...sizes)).toBe(512);
});

test('a refusal falls back silently, and is not asked for again', () => {
  useCompiler(new Compiler({ minLength: 0, minRead: 0 }));
  interceptCompiling(true);
  expect([evens(new Set([1, 2, 4])).sum(), [...evens(new Set([1, 2]))], pathOf(evens(big))]).toEqual([
    6,
    [2],
    'the fused loop',
  ]);
  expect(texts).toHaveLength(1);
});

test('configure turns it off', () => {
  configure({ compile: false });
  for (let i = 0; i < 4; i++) evens(big).sum();
  expect([texts, pathOf(evens(big))]).toEqual([[], 'the fused loop']);
});

test.each([undefined, { compile: 'no' }, { compiled: false }])('configure refuses %p', (settings) => {
  expect(() => configure(settings)).toThrow(/^configure: /);
});

test.each([
  ['numbers', () => from(big).sum((n) => n)],
  ['an iterator', () => from(big.values()).sum((n) => n)],
  ['a search', () => from(big).any((n) => n < 0)],
  ['iteration', () => [...evens(big)]],
  ['iteration of an iterator', () => [...evens(big.values())]],
])('work on %s counts too', (_, run) => {
  expect(numbers(3).map(() => (run(), compiler.compiled))).toEqual([0, 1, 1]);
});

test('callbacks that differ only late in their text do not share a loop', () => {
  const endingIn = (digit) => RealFunction('n', `/* ${'padding '.repeat(5000)} */ return n > ${digit};`);
  for (const digit of [1, 2, 1]) from(numbers(200_000)).count(endingIn(digit));
  expect(texts).toHaveLength(2);
});

test.each([
  ['an array', (items, test) => from(items).count(test)],
  ['a search', (items, test) => from(items).any(test)],
  ['an iterator', (items, test) => from(items.values()).count(test)],
  ['iteration', (items, test) => [...from(items).where(test)]],
])('one long first run reaches a compiled loop: %s', (_, run) => {
  let lastCaller;
  run(numbers(300_000), (n) => void (n === 299_999 && (lastCaller = new Error().stack.split('\n')[2])));
  expect(lastCaller).toContain('eval at');
});
