import * as R from 'remeda';
import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => R.pipe(items, R.filter(keep), R.map(project));

export const workloads = {
  whereSelectSum: (orders) =>
    R.pipe(
      orders,
      R.filter((o) => o.quantity > 5),
      R.sumBy((o) => o.price * o.quantity),
    ),
  whereCount: (orders) => R.filter(orders, (o) => o.quantity > 5).length,
  whereSelectToArray: (orders) =>
    R.pipe(
      orders,
      R.filter((o) => o.quantity > 5),
      R.map((o) => o.id),
    ),
  sum: (numbers) => R.sum(numbers),
  average: (numbers) => R.mean(numbers),
  min: (numbers) => R.firstBy(numbers, (n) => n),
  max: (numbers) => R.firstBy(numbers, [(n) => n, 'desc']),
  maxBy: (orders) => R.firstBy(orders, [(o) => o.price, 'desc']),
  whereTakeLast: (orders) =>
    R.pipe(
      orders,
      R.filter((o) => o.quantity > 5),
      R.takeLast(20),
    ),
  topTen: (orders) =>
    R.pipe(
      orders,
      R.takeFirstBy(
        10,
        (o) => o.price,
        (o) => o.id,
      ),
      R.sortBy(
        (o) => o.price,
        (o) => o.id,
      ),
    ),
  sortNumbers: (orders) => R.sortBy(orders, (o) => o.customer, [(o) => o.price, 'desc']),
  sortStrings: (orders) => R.sortBy(orders, (o) => o.region, [(o) => o.product, 'desc']),
  groupSum: (orders) =>
    R.pipe(
      orders,
      R.groupBy((o) => o.customer),
      R.entries(),
      R.map(([key, group]) => [+key, R.sumBy(group, (o) => o.price)]),
    ),
  countBy: (orders) =>
    R.pipe(
      orders,
      R.countBy((o) => o.customer),
      R.entries(),
      R.map(([key, count]) => [+key, count]),
    ),
  distinct: (words) => R.unique(words),
  groupByPair: (orders) =>
    R.pipe(
      orders,
      R.groupBy((o) => `${o.region}|${o.quantity}`),
      R.values(),
      R.map((group) => group.length),
    ),
  forOf: (orders) =>
    total(
      R.pipe(
        orders,
        R.filter((o) => o.quantity > 5),
        R.map((o) => o.price * o.quantity),
        R.filter((value) => value > 100),
      ),
    ),
  delimited: (words) => R.join(words, ','),
  small: (orders) =>
    R.pipe(
      orders,
      R.filter((o) => o.quantity > 5),
      R.map((o) => o.id),
    ),
};
