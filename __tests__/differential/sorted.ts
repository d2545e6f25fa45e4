import { compare, digest, itself, same, sorted } from './model';

// A binary search needs an indexed source that is in order, which random chains do not give. Those cases are in
// sorted/within.test.ts. Here these operators read in turn, among all the others.

const present = (value) => value !== null && value !== undefined;
const inOrder = (q, { rank }) => q.orderBy(rank).assumeSorted(rank);
const nearest = (a, rank, limit, sign) =>
  sorted(a, [rank, 1]).filter((x) => present(rank(x)) && sign * compare(rank(x), limit) >= 0);

export const SORTED_OPERATORS = {
  assumeSorted: [(q) => q.order().assumeSorted(), (a) => sorted(a, [itself, 1])],
  within: [
    (q, given) =>
      inOrder(q, given)
        .within({ gte: 0 })
        .within({ lt: `key ${given.size}` }),
    (a, { rank, size }) => nearest(a, rank, 0, 1).filter((x) => compare(rank(x), `key ${size}`) < 0),
  ],
  asOfJoin: [
    (q, { b, rank }) => q.asOfJoin(b, rank, rank),
    (a, { b, rank }) => a.map((x) => [x, present(rank(x)) ? nearest(b, rank, rank(x), -1).at(-1) : undefined]),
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
  floor: [(q, given) => inOrder(q, given).floor(1), (a, { rank }) => nearest(a, rank, 1, -1).at(-1)],
  ceiling: [(q, given) => inOrder(q, given).ceiling(1), (a, { rank }) => nearest(a, rank, 1, 1)[0]],
};
