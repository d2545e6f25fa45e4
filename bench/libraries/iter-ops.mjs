import { count, distinct, filter, map, pipeAsync, pipeSync, reduce, takeLast, toArray } from 'iter-ops';
import { stream } from '../data.mjs';
import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => [...pipeSync(items, filter(keep), map(project))];

export const workloads = {
  whereSelectSum: (orders) =>
    pipeSync(
      orders,
      filter((o) => o.quantity > 5),
      map((o) => o.price * o.quantity),
      reduce((a, b) => a + b, 0),
    ).first,
  whereCount: (orders) =>
    pipeSync(
      orders,
      count((o) => o.quantity > 5),
    ).first,
  whereSelectToArray: (orders) =>
    pipeSync(
      orders,
      filter((o) => o.quantity > 5),
      map((o) => o.id),
      toArray(),
    ).first,
  sum: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => a + b, 0),
    ).first,
  average: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => a + b, 0),
    ).first / numbers.length,
  min: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => Math.min(a, b)),
    ).first,
  max: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => Math.max(a, b)),
    ).first,
  maxBy: (orders) =>
    pipeSync(
      orders,
      reduce((a, b) => (b.price > a.price ? b : a)),
    ).first,
  whereTakeLast: (orders) => [
    ...pipeSync(
      orders,
      filter((o) => o.quantity > 5),
      takeLast(20),
    ),
  ],
  distinct: (words) => [...pipeSync(words, distinct())],
  forOf: (orders) =>
    total(
      pipeSync(
        orders,
        filter((o) => o.quantity > 5),
        map((o) => o.price * o.quantity),
        filter((value) => value > 100),
      ),
    ),
  asyncSum: (orders) =>
    pipeAsync(
      stream(orders),
      filter((o) => o.quantity > 5),
      map((o) => o.price * o.quantity),
      reduce((a, b) => a + b, 0),
    ).first,
  copyArray: (orders) => pipeSync(orders, toArray()).first,
  copySet: (set) => pipeSync(set, toArray()).first,
  copyString: (text) => pipeSync(text, toArray()).first,
  small: (orders) =>
    pipeSync(
      orders,
      filter((o) => o.quantity > 5),
      map((o) => o.id),
      toArray(),
    ).first,
  sumFloats: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => a + b, 0),
    ).first,
  averageFloats: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => a + b, 0),
    ).first / numbers.length,
  minFloats: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => Math.min(a, b)),
    ).first,
  maxFloats: (numbers) =>
    pipeSync(
      numbers,
      reduce((a, b) => Math.max(a, b)),
    ).first,
};
