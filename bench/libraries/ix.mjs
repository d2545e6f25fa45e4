import * as asyncIx from 'ix/asynciterable';
import * as asyncOp from 'ix/asynciterable/operators';
import { average, count, from, max, min, reduce, sum, toArray } from 'ix/iterable';
import * as op from 'ix/iterable/operators';
import { stream } from '../data.mjs';
import { total } from '../workloads.mjs';

export const filterMap = (items, keep, project) => toArray(from(items).pipe(op.filter(keep), op.map(project)));

export const workloads = {
  whereSelectSum: (orders) =>
    sum(
      from(orders).pipe(
        op.filter((o) => o.quantity > 5),
        op.map((o) => o.price * o.quantity),
      ),
    ),
  whereCount: (orders) => count(orders, { predicate: (o) => o.quantity > 5 }),
  whereSelectToArray: (orders) =>
    toArray(
      from(orders).pipe(
        op.filter((o) => o.quantity > 5),
        op.map((o) => o.id),
      ),
    ),
  sum: (numbers) => sum(numbers),
  average: (numbers) => average(numbers),
  min: (numbers) => min(numbers),
  max: (numbers) => max(numbers),
  maxBy: (orders) => reduce(orders, (a, b) => (b.price > a.price ? b : a)),
  whereTakeLast: (orders) =>
    toArray(
      from(orders).pipe(
        op.filter((o) => o.quantity > 5),
        op.takeLast(20),
      ),
    ),
  topTen: (orders) =>
    toArray(
      from(orders).pipe(
        op.orderBy((o) => o.price),
        op.take(10),
      ),
    ),
  sortNumbers: (orders) =>
    toArray(
      from(orders).pipe(
        op.orderBy((o) => o.customer),
        op.thenByDescending((o) => o.price),
      ),
    ),
  sortStrings: (orders) =>
    toArray(
      from(orders).pipe(
        op.orderBy((o) => o.region),
        op.thenByDescending((o) => o.product),
      ),
    ),
  groupSum: (orders) =>
    toArray(
      from(orders).pipe(
        op.groupBy((o) => o.customer),
        op.map((group) => [group.key, sum(group, { selector: (o) => o.price })]),
      ),
    ),
  countBy: (orders) =>
    toArray(
      from(orders).pipe(
        op.groupBy((o) => o.customer),
        op.map((group) => [group.key, count(group)]),
      ),
    ),
  joinSum: (orders, customers) =>
    sum(
      from(orders).pipe(
        op.innerJoin(
          customers,
          (o) => o.customer,
          (c) => c.id,
          (o, c) => o.price * c.discount,
        ),
      ),
    ),
  groupByPair: (orders) =>
    toArray(
      from(orders).pipe(
        op.groupBy((o) => `${o.region}|${o.quantity}`),
        op.map((group) => count(group)),
      ),
    ),
  forOf: (orders) =>
    total(
      from(orders).pipe(
        op.filter((o) => o.quantity > 5),
        op.map((o) => o.price * o.quantity),
        op.filter((value) => value > 100),
      ),
    ),
  asyncSum: (orders) =>
    asyncIx.sum(
      asyncIx.from(stream(orders)).pipe(
        asyncOp.filter((o) => o.quantity > 5),
        asyncOp.map((o) => o.price * o.quantity),
      ),
    ),
  copyArray: (orders) => toArray(orders),
  copySet: (set) => toArray(set),
  copyString: (text) => toArray(text),
  small: (orders) =>
    toArray(
      from(orders).pipe(
        op.filter((o) => o.quantity > 5),
        op.map((o) => o.id),
      ),
    ),
  sumFloats: (numbers) => sum(numbers),
  averageFloats: (numbers) => average(numbers),
  minFloats: (numbers) => min(numbers),
  maxFloats: (numbers) => max(numbers),
};
