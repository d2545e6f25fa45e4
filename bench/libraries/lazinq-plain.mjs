import { from, fromAsync } from '../../dist/index.mjs';
import { stream } from '../data.mjs';
import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => from(items).where(keep).select(project).toArray();

export const lastMatches = (items, keep) => from(items).where(keep).takeLast(5).toArray();

export const workloads = {
  whereSelectSum: (orders) =>
    from(orders)
      .where((o) => o.quantity > 5)
      .select((o) => o.price * o.quantity)
      .sum(),
  whereCount: (orders) =>
    from(orders)
      .where((o) => o.quantity > 5)
      .count(),
  whereSelectToArray: (orders) =>
    from(orders)
      .where((o) => o.quantity > 5)
      .select((o) => o.id)
      .toArray(),
  sum: (numbers) => from(numbers).sum(),
  average: (numbers) => from(numbers).average(),
  min: (numbers) => from(numbers).min(),
  max: (numbers) => from(numbers).max(),
  maxBy: (orders) => from(orders).maxBy((o) => o.price),
  whereTakeLast: (orders) =>
    from(orders)
      .where((o) => o.quantity > 5)
      .takeLast(20)
      .toArray(),
  topTen: (orders) =>
    from(orders)
      .orderBy((o) => o.price)
      .take(10)
      .toArray(),
  sortNumbers: (orders) =>
    from(orders)
      .orderBy((o) => o.customer)
      .thenByDescending((o) => o.price)
      .toArray(),
  sortStrings: (orders) =>
    from(orders)
      .orderBy((o) => o.region)
      .thenByDescending((o) => o.product)
      .toArray(),
  groupSum: (orders) =>
    from(orders)
      .groupBy((o) => o.customer)
      .select((group) => [group.key, group.sum((o) => o.price)])
      .toArray(),
  countBy: (orders) =>
    from(orders)
      .countBy((o) => o.customer)
      .toArray(),
  distinct: (words) => from(words).distinct().toArray(),
  joinSum: (orders, customers) =>
    from(orders)
      .join(
        customers,
        (o) => o.customer,
        (c) => c.id,
        (o, c) => o.price * c.discount,
      )
      .sum(),
  groupByPair: (orders) =>
    from(orders)
      .groupBy((o) => ({ region: o.region, quantity: o.quantity }))
      .select((group) => group.count())
      .toArray(),
  forOf: (orders) =>
    total(
      from(orders)
        .where((o) => o.quantity > 5)
        .select((o) => o.price * o.quantity)
        .where((value) => value > 100),
    ),
  asyncSum: (orders) =>
    fromAsync(stream(orders))
      .where((o) => o.quantity > 5)
      .select((o) => o.price * o.quantity)
      .sum(),
  copyArray: (orders) => from(orders).toArray(),
  copySet: (set) => from(set).toArray(),
  copyString: (text) => from(text).toArray(),
  delimited: (words) => from(words).toDelimitedString(','),
  small: (orders) =>
    from(orders)
      .where((o) => o.quantity > 5)
      .select((o) => o.id)
      .toArray(),
  sumFloats: (numbers) => from(numbers).sum(),
  averageFloats: (numbers) => from(numbers).average(),
  minFloats: (numbers) => from(numbers).min(),
  maxFloats: (numbers) => from(numbers).max(),
};
