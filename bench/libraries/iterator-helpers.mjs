import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => items.values().filter(keep).map(project).toArray();

export const workloads = {
  whereSelectSum: (orders) =>
    orders
      .values()
      .filter((o) => o.quantity > 5)
      .map((o) => o.price * o.quantity)
      .reduce((a, b) => a + b, 0),
  whereCount: (orders) =>
    orders
      .values()
      .filter((o) => o.quantity > 5)
      .reduce((count) => count + 1, 0),
  whereSelectToArray: (orders) =>
    orders
      .values()
      .filter((o) => o.quantity > 5)
      .map((o) => o.id)
      .toArray(),
  sum: (numbers) => numbers.values().reduce((a, b) => a + b, 0),
  maxBy: (orders) => orders.values().reduce((a, b) => (b.price > a.price ? b : a)),
  forOf: (orders) =>
    total(
      orders
        .values()
        .filter((o) => o.quantity > 5)
        .map((o) => o.price * o.quantity)
        .filter((value) => value > 100),
    ),
  copySet: (set) => set.values().toArray(),
  small: (orders) =>
    orders
      .values()
      .filter((o) => o.quantity > 5)
      .map((o) => o.id)
      .toArray(),
};
