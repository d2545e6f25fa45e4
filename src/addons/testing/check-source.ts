import type { AsyncQuery } from '../../async/async-query';
import { sourceDefinitionOf } from '../../async/requests/define-source';
import type { SortedAsyncQuery } from '../../async/sorted-async-query';
import { areEqual } from '../../base/collections/key-table';
import type { Bounds } from '../../base/values/bounds';
import type { EqualityComparer } from '../../base/values/comparers';
import { isMissing } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import { show } from '../../base/values/show';
import { equalityArg } from '../../operators/arguments/callbacks';
import { remainingAfter } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import { planIn } from '../../plan/shared';
import { from } from '../../query/entries';

type Rows = AsyncQuery<unknown>;

/** A query, with what it has to give by the plain read. */
type Trial = readonly [text: string, run: () => Promise<unknown>, expected: unknown];

function* positionTrials(text: string, query: Rows, rows: readonly unknown[]): Generator<Trial> {
  const { length } = rows;
  yield [`${text}.count()`, () => query.count(), length];
  // Neighbouring slices, where an order with ties gives a row twice or not at all.
  const offsets = [0, 1, 3, 6, length >> 1, (length >> 1) + 3, length - 4, length - 1, length, length + 1];
  for (const offset of new Set(offsets.filter((position) => position >= 0))) {
    const slice = `skip(${offset}).take(3)`;
    yield [`${text}.${slice}`, () => query.skip(offset).take(3).toArray(), rows.slice(offset, offset + 3)];
    const fromEnd = rows.slice(remainingAfter(length, offset + 3), remainingAfter(length, offset)).reverse();
    yield [`${text}.reverse().${slice}`, () => query.reverse().skip(offset).take(3).toArray(), fromEnd];
  }
  yield [`${text}.skip(1)`, () => query.skip(1).toArray(), rows.slice(1)];
  yield [`${text}.reverse()`, () => query.reverse().toArray(), [...rows].reverse()];
}

function* boundsTrials(
  query: SortedAsyncQuery<unknown, unknown>,
  rows: readonly unknown[],
  keyOf: (row: unknown) => unknown,
): Generator<Trial> {
  const keys = rows.map(keyOf).filter((key) => !isMissing(key));
  if (keys.length === 0) return;
  const [low, high] = [keys[Math.floor(keys.length / 3)], keys[Math.floor((keys.length * 2) / 3)]];
  const inRange = (bounds: Bounds<unknown>): unknown[] => from(rows).assumeSorted(keyOf).within(bounds).toArray();
  for (const bounds of [{ gte: low, lt: high }, { gt: low, lte: high }, { gt: high }, { lt: low }])
    yield* positionTrials(`.within(${show(bounds)})`, query.within(bounds), inRange(bounds));
  // A source that tests a bound with `if (gt)` ignores 0 and ''.
  const falsy = keys.find((key) => !key);
  if (falsy === undefined) return;
  for (const bounds of [{ gt: falsy }, { gte: falsy }, { lt: falsy }, { lte: falsy }]) {
    const [text, expected] = [`.within(${show(bounds)})`, inRange(bounds)];
    yield [`${text}.count()`, () => query.within(bounds).count(), expected.length];
    yield [text, () => query.within(bounds).toArray(), expected];
  }
}

function differenceOf(
  given: unknown,
  expected: unknown,
  comparer: EqualityComparer<unknown> | undefined,
): string | undefined {
  if (!Array.isArray(given) || !Array.isArray(expected))
    return given === expected ? undefined : `${show(given)}, and not ${show(expected)}`;
  if (given.length !== expected.length) return `${given.length} rows, and not ${expected.length}`;
  const wrong = given.findIndex((row, i) => !areEqual(comparer, row, expected[i]));
  return wrong < 0 ? undefined : `${show(given[wrong])} at position ${wrong}, and not ${show(expected[wrong])}`;
}

/**
 * Rejects if the counts, slices, reversed reads or ranges of a source from `defineSource` disagree with its own plain read.
 *
 * Cost: holds all the rows, and sends about a hundred requests. The rows must not change meanwhile.
 * @example
 * const forgetsOffset = defineSource({ name: 'numbers', supports: ['slice'], read: ({ limit }) => [1, 2, 3].slice(0, limit) });
 * await checkSource(forgetsOffset); // throws Error
 */
export async function checkSource<T>(source: AsyncQuery<T>, comparer?: EqualityComparer<T>): Promise<void> {
  const plan = planIn(source);
  const definition = plan && sourceDefinitionOf(plan.call.name === 'assumeSorted' ? (plan.input as Plan) : plan);
  if (!definition)
    throw new TypeError(mustBe('checkSource', 'the source', 'what defineSource gives, with no stage added', source));
  const equality = equalityArg('checkSource', comparer);
  const { name, key } = definition;
  const rows = await source.unoptimized().toArray();
  if (rows.length < 2)
    throw new Error(`checkSource: ${name} has ${rows.length} rows, which can show no fault. Give it more.`);
  const trials: Trial[] = [['', () => source.unoptimized().toArray(), rows], ...positionTrials('', source, rows)];
  if (key) trials.push(...boundsTrials(source as Rows as SortedAsyncQuery<unknown, unknown>, rows, key));
  for (const [text, run, expected] of trials) {
    const difference = differenceOf(await run(), expected, equality);
    if (difference === undefined) continue;
    const fix =
      text === ''
        ? 'If its rows are instances, pass a comparer such as equalBy((row) => row.id).'
        : 'Have it apply every field of each request.';
    throw new Error(
      `checkSource: ${name}${text || ', read again,'} gives ${difference} as by its plain read. ${fix} Its order must have no ties.`,
    );
  }
}
