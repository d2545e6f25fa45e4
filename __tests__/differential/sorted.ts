import { compare, digest, itself, same, sorted } from './model';

// A binary search needs an indexed source that is in order, which random chains do not give. Those cases are in
// sorted/within.test.ts. Here these operators read in turn, among all the others.

const present = (value) => value !== null && value !== undefined;
// A search by another kind of key throws, so these keys are of one kind, or null.
const toLevel = (key) => (typeof key?.then === 'function' ? key.then(toLevel) : present(key) ? digest(key) % 5 : key);
const level = (given) => (x) => toLevel(given.rank(x));
const inOrder = (q, given) => q.orderBy(level(given)).assumeSorted(level(given));
const nearest = (a, rank, limit, sign) =>
  sorted(a, [rank, 1]).filter((x) => present(rank(x)) && sign * compare(rank(x), limit) >= 0);

const matchingFor = ({ salt, size }) => ({
  direction: ['backward', 'forward', 'nearest'][salt % 3],
  strict: size % 2 === 0,
  tolerance: [undefined, 0, 1, 2n][(salt + size) % 4],
});

function matchIn(rows, rank, key, { direction, strict, tolerance = Infinity }) {
  const distance = (row) => Math.abs(rank(row) - key);
  const within = (sign) =>
    nearest(rows, rank, key, sign).filter((row) => distance(row) <= tolerance && !(strict && distance(row) === 0));
  const before = direction === 'forward' ? [] : within(-1).slice(-1);
  const after = direction === 'backward' ? [] : within(1).slice(0, 1);
  return sorted([...before, ...after], [distance, 1])[0];
}

export const SORTED_OPERATORS = {
  assumeSorted: [(q) => q.order().assumeSorted(), (a) => sorted(a, [itself, 1])],
  within: [
    (q, given) => inOrder(q, given).within({ gte: 1 }).within({ lt: given.size }),
    (a, given) => nearest(a, level(given), 1, 1).filter((x) => level(given)(x) < given.size),
  ],
  asOfJoin: [
    (q, given) => q.asOfJoin(given.b, level(given), level(given)),
    (a, given) => {
      const key = level(given);
      return a.map((x) => [x, present(key(x)) ? nearest(given.b, key, key(x), -1).at(-1) : undefined]);
    },
  ],
  'asOfJoin with a direction': [
    (q, given) => q.asOfJoin(given.b, level(given), level(given), matchingFor(given)),
    (a, given) => {
      const key = level(given);
      return a.map((x) => [x, present(key(x)) ? matchIn(given.b, key, key(x), matchingFor(given)) : undefined]);
    },
  ],
  'asOfJoin by series': [
    (q, { b, key, fold }) => q.asOfJoin(b, digest, digest, { by: { outer: key, inner: key }, result: fold }),
    (a, { b, key, fold }) =>
      a.map((x) => {
        const series = b.filter((y) => present(key(y)) && same(key(x), key(y)));
        return fold(x, nearest(series, digest, digest(x), -1).at(-1));
      }),
  ],
};

export const SORTED_TERMINALS = {
  floor: [(q, given) => inOrder(q, given).floor(1), (a, given) => nearest(a, level(given), 1, -1).at(-1)],
  ceiling: [(q, given) => inOrder(q, given).ceiling(1), (a, given) => nearest(a, level(given), 1, 1)[0]],
};
