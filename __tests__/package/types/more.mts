// Compiled and never run.
import { expectTypeOf } from 'expect-type';
import { type AsyncQuery, from, fromAsync, ignoreCase, type Query } from 'lazinq';
import * as more from 'lazinq/more';

type Row = { id: number; name: string };
declare const rows: Query<Row>;
declare const stream: AsyncQuery<Row>;
declare const letters: AsyncIterable<string>;

expectTypeOf(rows.pipe(more.takeUntil((r) => r.id > 1))).toEqualTypeOf<Query<Row>>();
expectTypeOf(stream.pipe(more.skipUntil(async (r, i) => r.id > i))).toEqualTypeOf<AsyncQuery<Row>>();
expectTypeOf(rows.pipe(more.split((r) => r.id))).toEqualTypeOf<Query<Row[]>>();
expectTypeOf(stream.pipe(more.segment((r, before, i) => r.id > before.id + i))).toEqualTypeOf<AsyncQuery<Row[]>>();
expectTypeOf(rows.pipe(more.runLengthEncode()).first()).toEqualTypeOf<[Row, number]>();
expectTypeOf(from(['a']).pipe(more.runLengthEncode(ignoreCase)).first()).toEqualTypeOf<[string, number]>();
expectTypeOf(rows.pipe(more.buffer(2, 1), more.windowLeft(2), more.windowRight(2))).toEqualTypeOf<Query<Row[][][]>>();

expectTypeOf(from([1, null]).pipe(more.fillForward())).toEqualTypeOf<Query<number | null>>();
const filled = more.fillBackward<Row>((r) => !r.name);
expectTypeOf(rows.pipe(filled)).toEqualTypeOf<Query<Row>>();
expectTypeOf(
  stream.pipe(
    more.fillForward(
      (r) => !r.name,
      async (r, { name }) => ({ ...r, name }),
    ),
  ),
).toEqualTypeOf<AsyncQuery<Row>>();
expectTypeOf(rows.pipe(more.tagFirstLast((r, isFirst) => (isFirst ? r.id : 0)))).toEqualTypeOf<Query<number>>();
expectTypeOf(stream.pipe(more.tagFirstLast(async (r) => r.name))).toEqualTypeOf<AsyncQuery<string>>();
expectTypeOf(stream.pipe(more.countDown(2, async (r, left) => left ?? r.id))).toEqualTypeOf<AsyncQuery<number>>();
expectTypeOf(
  rows
    .pipe(
      more.scanBy(
        (r) => r.name,
        (name) => name.length,
        (total, _name, r) => total + r.id,
      ),
    )
    .first(),
).toEqualTypeOf<[string, number]>();
expectTypeOf(
  stream
    .pipe(
      more.scanBy(
        async (r) => r.name,
        async () => 0,
        async (total) => total + 1,
      ),
    )
    .first(),
).toEqualTypeOf<Promise<[string, number]>>();
expectTypeOf(from([1]).pipe(more.scanRight((n, total) => n + total))).toEqualTypeOf<Query<number>>();
expectTypeOf(stream.pipe(more.scanRight('', async (r, rest) => r.name + rest))).toEqualTypeOf<AsyncQuery<string>>();
expectTypeOf(rows.pipe(more.preScan((total, r) => total + r.id, 0))).toEqualTypeOf<Query<number>>();
expectTypeOf(stream.pipe(more.preScan(async (total, r) => total + r.id, 0))).toEqualTypeOf<AsyncQuery<number>>();

expectTypeOf(
  rows.pipe(
    more.maxima(
      (r) => r.name,
      (a, b) => a.localeCompare(b),
    ),
  ),
).toEqualTypeOf<Query<Row>>();
expectTypeOf(
  stream.pipe(
    more.minima(
      async (r) => r.id,
      (a, b) => a - b,
    ),
  ),
).toEqualTypeOf<AsyncQuery<Row>>();
expectTypeOf(
  rows.pipe(
    more.duplicates(),
    more.duplicates((r) => r.name, ignoreCase),
  ),
).toEqualTypeOf<Query<Row>>();
expectTypeOf(rows.pipe(more.randomSubset(1), more.exclude(0, 1), more.move(0, 1, 2), more.cycle())).toEqualTypeOf<
  Query<Row>
>();

expectTypeOf(rows.pipe(more.insert(['a'], 0))).toEqualTypeOf<Query<Row | string>>();
expectTypeOf(stream.pipe(more.insert(letters, 0))).toEqualTypeOf<AsyncQuery<Row | string>>();
expectTypeOf(from([1]).pipe(more.padStart(2, 0))).toEqualTypeOf<Query<number>>();
expectTypeOf(rows.pipe(more.padStart(2, null))).toEqualTypeOf<Query<Row | null>>();
expectTypeOf(stream.pipe(more.fallbackIfEmpty(letters))).toEqualTypeOf<AsyncQuery<Row | string>>();
expectTypeOf(rows.pipe(more.interleave([1], new Set(['a'])))).toEqualTypeOf<Query<Row | number | string>>();
expectTypeOf(stream.pipe(more.interleave([1], letters))).toEqualTypeOf<AsyncQuery<Row | number | string>>();
expectTypeOf(rows.pipe(more.equiZip([1], ['a'], [true]))).toEqualTypeOf<Query<[Row, number, string, boolean]>>();
expectTypeOf(rows.pipe(more.equiZip([1], (r, n) => r.id + n))).toEqualTypeOf<Query<number>>();
expectTypeOf(rows.pipe(more.equiZip([1], ['a'], (r, n, s) => s.repeat(r.id + n)))).toEqualTypeOf<Query<string>>();
expectTypeOf(stream.pipe(more.equiZip(letters, async (r, s) => r.name + s))).toEqualTypeOf<AsyncQuery<string>>();
expectTypeOf(rows.pipe(more.cartesian([1], rows))).toEqualTypeOf<Query<[Row, number, Row]>>();
expectTypeOf(stream.pipe(more.cartesian(letters))).toEqualTypeOf<AsyncQuery<[Row, string]>>();
expectTypeOf(rows.pipe(more.subsets(2), more.permutations())).toEqualTypeOf<Query<Row[][]>>();

type Nested = number | Nested[];
declare const nested: Query<Nested>;
declare const depth: number;
expectTypeOf(nested.pipe(more.flatten())).toEqualTypeOf<Query<number>>();
expectTypeOf(fromAsync([[new Set(['a'])]]).pipe(more.flatten())).toEqualTypeOf<AsyncQuery<string>>();
expectTypeOf(from([[[1]]]).pipe(more.flatten(1))).toEqualTypeOf<Query<number[]>>();
expectTypeOf(from([[[1]]]).pipe(more.flatten(depth))).toEqualTypeOf<Query<number | number[] | number[][]>>();
expectTypeOf(more.traverseDepthFirst(1, (n) => [n + 1])).toEqualTypeOf<Query<number>>();
expectTypeOf(more.traverseBreadthFirst(rows.first(), (r) => rows.skip(r.id))).toEqualTypeOf<Query<Row>>();

expectTypeOf(from([1]).apply(more.startsWith([1, 2]))).toEqualTypeOf<boolean>();
expectTypeOf(fromAsync(letters).apply(more.endsWith(letters, ignoreCase))).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(rows.orderBy((r) => r.id).apply(more.hasDuplicates((r) => r.name, ignoreCase))).toEqualTypeOf<boolean>();
expectTypeOf(stream.apply(more.hasDuplicates(async (r) => r.id))).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(stream.apply(more.hasDuplicates())).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(rows.apply(more.compareCount(['a']))).toEqualTypeOf<number>();
expectTypeOf(stream.apply(more.compareCount(letters))).toEqualTypeOf<Promise<number>>();

expectTypeOf(from([new Uint8Array(1)]).pipe(more.lines())).toEqualTypeOf<Query<string>>();
expectTypeOf(fromAsync(letters).pipe(more.lines({ maxLength: 80 }))).toEqualTypeOf<AsyncQuery<string>>();
declare function listRows(cursor: string | undefined): Promise<{ items: Row[]; next: string | null }>;
expectTypeOf(more.paginate(listRows)).toEqualTypeOf<AsyncQuery<Row>>();
expectTypeOf(more.paginate((cursor) => listRows(cursor))).toEqualTypeOf<AsyncQuery<Row>>();
expectTypeOf(more.paginate((n: number = 1) => ({ items: rows, next: n < 3 && n + 1 }))).toEqualTypeOf<
  AsyncQuery<Row>
>();

// @ts-expect-error a row is neither text nor bytes
rows.pipe(more.lines());
// @ts-expect-error a sync query takes no async source
rows.apply(more.compareCount(letters));
// @ts-expect-error a sync query takes no async source
rows.pipe(more.insert(letters, 0));
// @ts-expect-error a sync query takes no async source
rows.pipe(more.cartesian([1], letters));
// @ts-expect-error a sync query takes no async source
from(['a']).apply(more.startsWith(letters));
// @ts-expect-error the elements are of another type
from([1]).apply(more.endsWith(['a']));
// @ts-expect-error a row has no such field
rows.pipe(more.maxima((r) => r.age));
