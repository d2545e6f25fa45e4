import Lazy from 'lazy.js';

export const filterMap = (items, keep, project) => Lazy(items).filter(keep).map(project).toArray();

export const workloads = {
  whereSelectSum: (orders) =>
    Lazy(orders)
      .filter((o) => o.quantity > 5)
      .map((o) => o.price * o.quantity)
      .sum(),
  whereCount: (orders) =>
    Lazy(orders)
      .filter((o) => o.quantity > 5)
      .size(),
  whereSelectToArray: (orders) =>
    Lazy(orders)
      .filter((o) => o.quantity > 5)
      .map((o) => o.id)
      .toArray(),
  sum: (numbers) => Lazy(numbers).sum(),
  average: (numbers) => Lazy(numbers).sum() / numbers.length,
  min: (numbers) => Lazy(numbers).min(),
  max: (numbers) => Lazy(numbers).max(),
  maxBy: (orders) => Lazy(orders).max((o) => o.price),
  whereTakeLast: (orders) =>
    Lazy(orders)
      .filter((o) => o.quantity > 5)
      .last(20)
      .toArray(),
  topTen: (orders) =>
    Lazy(orders)
      .sortBy((o) => o.price)
      .take(10)
      .toArray(),
  sortNumbers: (orders) =>
    Lazy(orders)
      .sortBy((o) => o.price, true)
      .sortBy((o) => o.customer)
      .toArray(),
  sortStrings: (orders) =>
    Lazy(orders)
      .sortBy((o) => o.product, true)
      .sortBy((o) => o.region)
      .toArray(),
  groupSum: (orders) =>
    Lazy(orders)
      .groupBy((o) => o.customer)
      .map((group, key) => [+key, Lazy(group).sum((o) => o.price)])
      .toArray(),
  countBy: (orders) =>
    Lazy(orders)
      .countBy((o) => o.customer)
      .map((count, key) => [+key, count])
      .toArray(),
  distinct: (words) => Lazy(words).uniq().toArray(),
  groupByPair: (orders) =>
    Lazy(orders)
      .groupBy((o) => `${o.region}|${o.quantity}`)
      .map((group) => group.length)
      .toArray(),
  copyArray: (orders) => Lazy(orders).toArray(),
  copyString: (text) => Lazy(text).toArray(),
  delimited: (words) => Lazy(words).join(','),
  small: (orders) =>
    Lazy(orders)
      .filter((o) => o.quantity > 5)
      .map((o) => o.id)
      .toArray(),
};
