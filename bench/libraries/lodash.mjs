import _ from 'lodash';
import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => _(items).filter(keep).map(project).value();

export const workloads = {
  whereSelectSum: (orders) =>
    _(orders)
      .filter((o) => o.quantity > 5)
      .map((o) => o.price * o.quantity)
      .sum(),
  whereCount: (orders) =>
    _(orders)
      .filter((o) => o.quantity > 5)
      .size(),
  whereSelectToArray: (orders) =>
    _(orders)
      .filter((o) => o.quantity > 5)
      .map((o) => o.id)
      .value(),
  sum: (numbers) => _.sum(numbers),
  average: (numbers) => _.mean(numbers),
  min: (numbers) => _.min(numbers),
  max: (numbers) => _.max(numbers),
  maxBy: (orders) => _.maxBy(orders, (o) => o.price),
  whereTakeLast: (orders) =>
    _(orders)
      .filter((o) => o.quantity > 5)
      .takeRight(20)
      .value(),
  topTen: (orders) =>
    _(orders)
      .sortBy((o) => o.price)
      .take(10)
      .value(),
  sortNumbers: (orders) => _.orderBy(orders, [(o) => o.customer, (o) => o.price], ['asc', 'desc']),
  sortStrings: (orders) => _.orderBy(orders, [(o) => o.region, (o) => o.product], ['asc', 'desc']),
  groupSum: (orders) =>
    _(orders)
      .groupBy((o) => o.customer)
      .map((group, key) => [+key, _.sumBy(group, (o) => o.price)])
      .value(),
  countBy: (orders) =>
    _(orders)
      .countBy((o) => o.customer)
      .map((count, key) => [+key, count])
      .value(),
  distinct: (words) => _.uniq(words),
  groupByPair: (orders) =>
    _(orders)
      .groupBy((o) => `${o.region}|${o.quantity}`)
      .map((group) => group.length)
      .value(),
  forOf: (orders) =>
    total(
      _(orders)
        .filter((o) => o.quantity > 5)
        .map((o) => o.price * o.quantity)
        .filter((value) => value > 100),
    ),
  copyArray: (orders) => _.toArray(orders),
  copySet: (set) => _.toArray(set),
  copyString: (text) => _.toArray(text),
  delimited: (words) => _.join(words, ','),
  small: (orders) =>
    _(orders)
      .filter((o) => o.quantity > 5)
      .map((o) => o.id)
      .value(),
  sumFloats: (numbers) => _.sum(numbers),
  averageFloats: (numbers) => _.mean(numbers),
  minFloats: (numbers) => _.min(numbers),
  maxFloats: (numbers) => _.max(numbers),
};
