import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => items.filter(keep).map(project);

export const workloads = {
  whereSelectSum: (orders) =>
    orders
      .filter((o) => o.quantity > 5)
      .map((o) => o.price * o.quantity)
      .reduce((a, b) => a + b, 0),
  whereCount: (orders) => orders.filter((o) => o.quantity > 5).length,
  whereSelectToArray: (orders) => orders.filter((o) => o.quantity > 5).map((o) => o.id),
  sum: (numbers) => numbers.reduce((a, b) => a + b, 0),
  average: (numbers) => numbers.reduce((a, b) => a + b, 0) / numbers.length,
  min: (numbers) => numbers.reduce((a, b) => Math.min(a, b)),
  max: (numbers) => numbers.reduce((a, b) => Math.max(a, b)),
  maxBy: (orders) => orders.reduce((a, b) => (b.price > a.price ? b : a)),
  whereTakeLast: (orders) => orders.filter((o) => o.quantity > 5).slice(-20),
  topTen: (orders) => orders.toSorted((a, b) => a.price - b.price).slice(0, 10),
  forOf: (orders) =>
    total(
      orders
        .filter((o) => o.quantity > 5)
        .map((o) => o.price * o.quantity)
        .filter((value) => value > 100),
    ),
  small: (orders) => orders.filter((o) => o.quantity > 5).map((o) => o.id),
  sumFloats: (numbers) => numbers.reduce((a, b) => a + b, 0),
  averageFloats: (numbers) => numbers.reduce((a, b) => a + b, 0) / numbers.length,
  minFloats: (numbers) => numbers.reduce((a, b) => Math.min(a, b)),
  maxFloats: (numbers) => numbers.reduce((a, b) => Math.max(a, b)),
};
