import Enumerable from 'linq';
import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => Enumerable.from(items).where(keep).select(project).toArray();

export const workloads = {
  whereSelectSum: (orders) =>
    Enumerable.from(orders)
      .where((o) => o.quantity > 5)
      .select((o) => o.price * o.quantity)
      .sum(),
  whereCount: (orders) =>
    Enumerable.from(orders)
      .where((o) => o.quantity > 5)
      .count(),
  whereSelectToArray: (orders) =>
    Enumerable.from(orders)
      .where((o) => o.quantity > 5)
      .select((o) => o.id)
      .toArray(),
  sum: (numbers) => Enumerable.from(numbers).sum(),
  average: (numbers) => Enumerable.from(numbers).average(),
  min: (numbers) => Enumerable.from(numbers).min(),
  max: (numbers) => Enumerable.from(numbers).max(),
  maxBy: (orders) => Enumerable.from(orders).maxBy((o) => o.price),
  whereTakeLast: (orders) =>
    Enumerable.from(orders)
      .where((o) => o.quantity > 5)
      .takeFromLast(20)
      .toArray(),
  topTen: (orders) =>
    Enumerable.from(orders)
      .orderBy((o) => o.price)
      .take(10)
      .toArray(),
  sortNumbers: (orders) =>
    Enumerable.from(orders)
      .orderBy((o) => o.customer)
      .thenByDescending((o) => o.price)
      .toArray(),
  sortStrings: (orders) =>
    Enumerable.from(orders)
      .orderBy((o) => o.region)
      .thenByDescending((o) => o.product)
      .toArray(),
  groupSum: (orders) =>
    Enumerable.from(orders)
      .groupBy((o) => o.customer)
      .select((group) => [group.key(), group.sum((o) => o.price)])
      .toArray(),
  countBy: (orders) =>
    Enumerable.from(orders)
      .groupBy((o) => o.customer)
      .select((group) => [group.key(), group.count()])
      .toArray(),
  distinct: (words) => Enumerable.from(words).distinct().toArray(),
  joinSum: (orders, customers) =>
    Enumerable.from(orders)
      .join(
        customers,
        (o) => o.customer,
        (c) => c.id,
        (o, c) => o.price * c.discount,
      )
      .sum(),
  groupByPair: (orders) =>
    Enumerable.from(orders)
      .groupBy((o) => `${o.region}|${o.quantity}`)
      .select((group) => group.count())
      .toArray(),
  forOf: (orders) =>
    total(
      Enumerable.from(orders)
        .where((o) => o.quantity > 5)
        .select((o) => o.price * o.quantity)
        .where((value) => value > 100),
    ),
  copyArray: (orders) => Enumerable.from(orders).toArray(),
  copySet: (set) => Enumerable.from(set).toArray(),
  copyString: (text) => Enumerable.from(text).toArray(),
  delimited: (words) => Enumerable.from(words).toJoinedString(','),
  small: (orders) =>
    Enumerable.from(orders)
      .where((o) => o.quantity > 5)
      .select((o) => o.id)
      .toArray(),
  sumFloats: (numbers) => Enumerable.from(numbers).sum(),
  averageFloats: (numbers) => Enumerable.from(numbers).average(),
  minFloats: (numbers) => Enumerable.from(numbers).min(),
  maxFloats: (numbers) => Enumerable.from(numbers).max(),
};
