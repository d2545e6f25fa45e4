// Rows for lazinq/more, in the form of rows.ts. A title starts with the export's name.
import { ALL } from './rows';

const same = (x) => x;
const add = (a, b) => a + b;
const above = (n) => (x) => x > n;

const NO_CALLBACK = [[], [5], ['x => x']];
const NOT_WHOLE = [NaN, '2', null, 2n, -1, 1.5];
const NO_SIZE = [undefined, 0, Infinity, ...NOT_WHOLE].map((value) => [value]);
const NO_LIMIT = NOT_WHOLE.map((value) => [value]);
const NO_SOURCE = [[undefined], [null], [5], [{ a: 1 }]];
const NO_KEY = [[5], [null], [{ equals: same }], [same, 5]];

const row = (args, pulls, bad) => ({ args: typeof args === 'function' ? args : () => args, pulls, bad });
const tested = (pulls) => row(({ f }) => [f(above(2))], pulls, NO_CALLBACK);
const filled = (pulls) => row(({ f }) => [f((x) => x % 2 === 1), f(add)], pulls, [[5], [null], [same, 5]]);
const extreme = row(({ f }) => [f(same), f((a, b) => a - b)], ALL, [...NO_CALLBACK, [same, 5]]);
const withSecond = (pulls, bad = NO_SOURCE) => row(({ second }) => [second], pulls, bad);
/** Each of the arguments in turn is no whole number. */
const eachBad = (args) => args.flatMap((_, i) => [undefined, ...NOT_WHOLE].map((value) => args.with(i, value)));

export const MORE_OPERATOR_ROWS = {
  takeUntil: tested(1),
  skipUntil: tested(4),
  split: tested(3),
  segment: tested(3),
  runLengthEncode: row([], 2, [[5], [same]]),
  buffer: row([3, 2], 3, [...eachBad([3, 2]), [0, 1], [1, 0]]),
  windowLeft: row([3], 3, NO_SIZE),
  windowRight: row([3], 1, NO_SIZE),
  fillForward: filled(1),
  fillBackward: filled(2),
  tagFirstLast: row(({ f }) => [f(same)], 2, NO_CALLBACK),
  countDown: row(({ f }) => [2, f(same)], 3, [[2], [2, 5], [-1, same], [same]]),
  scanBy: row(({ f }) => [f(same), f(same), f(add)], 1, [[], [same, 0, add], [same, same], [same, same, add, 5]]),
  scanRight: row(({ f }) => [f(add)], ALL, NO_CALLBACK),
  'scanRight from a seed': row(({ f }) => [0, f(add)], ALL, [[add, 0]]),
  preScan: row(({ f }) => [f(add), 0], 1, [...NO_CALLBACK, [0, add]]),
  maxima: extreme,
  minima: extreme,
  duplicates: row(({ f }) => [f((x) => x % 2)], 3, NO_KEY),
  randomSubset: row(({ f }) => [2, f(() => 0.5)], ALL, [[], ...NO_LIMIT, [2, 0.5]]),
  insert: row(({ second }) => [second, 1], 1, [[5, 0], [[]], [[], -1], [0, []]]),
  'insert at the start': row(({ second }) => [second, 0], 0, []),
  exclude: row([0, 2], 3, eachBad([0, 2])),
  move: row([0, 2, 1], 3, eachBad([0, 2, 1])),
  padStart: row([3, 0], 3, [[], ...NO_LIMIT]),
  fallbackIfEmpty: withSecond(1),
  interleave: withSecond(1),
  equiZip: {
    ...row(({ f, query }) => [query.take(0).concat([4, 5, 6]), f(add)], 1, [[], ...NO_SOURCE, [[], 5]]),
    before: (query) => query.take(3),
  },
  cycle: row([2], 1, NO_LIMIT),
  cartesian: withSecond(1),
  subsets: row([2], ALL, NO_LIMIT),
  permutations: { ...row([], ALL, [[2]]), before: (query) => query.where((x) => x <= 3) },
  flatten: { ...row([], 1, NO_LIMIT), before: (query) => query.select((x) => [[x]]) },
  lines: {
    ...row([], 2, [
      ['utf-8'],
      [null],
      [[]],
      [{ encoding: 'none' }],
      [{ encoding: 8 }],
      [{ maxLength: -1 }],
      [{ max: 5 }],
    ]),
    before: (query) => query.select((x) => (x % 2 === 0 ? `${x}\n` : `${x}`)),
  },
};

const asked = (made) => ({ ...made, use: (query, question) => query.apply(question) });

export const MORE_QUESTION_ROWS = {
  startsWith: asked(withSecond(1, [...NO_SOURCE, [[], 5]])),
  'startsWith that holds': asked(row([[1, 2]], 2, [])),
  endsWith: asked(withSecond(ALL, [...NO_SOURCE, [[], 5]])),
  compareCount: asked(withSecond(6)),
  hasDuplicates: asked(row(({ f }) => [f((x) => x % 2)], 3, NO_KEY)),
};

/** The query's elements are the children of the root, which is skipped. */
const tree = {
  ...row(({ f, query }) => [0, f((node) => (node === 0 ? query : []))], 1, [[0], [0, []], [0, async () => []]]),
  use: (_, nodes) => nodes.skip(1),
};

export const MORE_SOURCE_ROWS = { traverseDepthFirst: tree, traverseBreadthFirst: tree };
