import { isNothing, NOTHING } from '../../base/values/nothing';
import type { Context } from '../../plan/call';
import { remainingAfter } from '../../plan/measure';
import { ARRAY, CONTEXT, PIPELINE } from '../../plan/shared';
import { maxSearchLength } from './lengths';
import { type ArrayQuery, EMPTY_PIPELINE, type Pipeline, pipelineOf, type Range, type Unary } from './pipeline';
import { handOver } from './to-plan';

// `skip`, `take` and `takeLast`. They make the calls that the optimizer's rules would, in the same order.

/** One that only a run sees. It is a class, since V8 is very slow to make a literal with a symbol for a key. */
class RunQuery implements ArrayQuery {
  readonly [ARRAY]: readonly unknown[];
  readonly [PIPELINE]: Pipeline;
  readonly [CONTEXT]: Context;

  constructor(array: readonly unknown[], pipeline: Pipeline, context: Context) {
    this[ARRAY] = array;
    this[PIPELINE] = pipeline;
    this[CONTEXT] = context;
  }
}

/** For one run: the same elements with no range, so that a terminal needs only one loop. */
export function withoutRange(query: ArrayQuery): ArrayQuery {
  const { range } = query[PIPELINE];
  return range === undefined ? query : resolved(query, range);
}

function resolved(query: ArrayQuery, { start, end, fromEnd }: Range): ArrayQuery {
  const { [ARRAY]: array, [PIPELINE]: pipeline, [CONTEXT]: context } = query;
  // A `take` that the array does not fill yet must see what is added to that during the run.
  const mayGrow = start === 0 && !fromEnd && array.length < end;
  if (!pipeline.filters && !mayGrow) {
    const positions = fromEnd ? copy(array, remainingAfter(array.length, end), array.length) : copy(array, start, end);
    return new RunQuery(positions, pipeline, context);
  }
  if (fromEnd) return new RunQuery(lastMatches(query, end, undefined), EMPTY_PIPELINE, context);
  let passed = 0;
  const inRange: Unary = (given) => {
    const element = passed < end ? pipeline.apply(given) : NOTHING;
    return !isNothing(element) && passed++ >= start ? element : NOTHING;
  };
  return new RunQuery(array, pipelineOf(inRange), context);
}

/** Not `slice`, which calls the constructor of a subclass. */
function copy(array: readonly unknown[], start: number, end: number): unknown[] {
  const elements: unknown[] = [];
  for (let i = start; i < end && i < array.length; i++) elements[elements.length] = array[i];
  return elements;
}

/** The elements that pass, from the `start` one to before the `end` one. */
export function firstMatches(query: ArrayQuery, start: number, end: number): unknown[] {
  const { [ARRAY]: array, [PIPELINE]: pipeline } = query;
  const matches: unknown[] = [];
  const pause = maxSearchLength();
  let passed = 0;
  for (let i = 0; passed < end && i < array.length; i++) {
    if (i === pause) {
      return matches.concat(handOver(query, i, 1, ['take', end - passed], ['skip', remainingAfter(start, passed)]));
    }
    const element = pipeline.apply(array[i]);
    if (!isNothing(element) && passed++ >= start) matches[matches.length] = element;
  }
  return matches;
}

/** The last `wanted` elements that pass, and that pass `test` too, found by reading the array from its end. */
export function lastMatches(query: ArrayQuery, wanted: number, test: Unary | undefined): unknown[] {
  const { [ARRAY]: array, [PIPELINE]: pipeline } = query;
  const pause = array.length - 1 - maxSearchLength();
  const matches: unknown[] = [];
  for (let i = array.length - 1; matches.length < wanted && i >= 0; i--) {
    if (i === pause) return matches.concat(earlierMatches(query, i, wanted - matches.length, test)).reverse();
    const element = i < array.length ? pipeline.apply(array[i]) : NOTHING;
    if (!isNothing(element) && (test === undefined || test(element))) matches[matches.length] = element;
  }
  return matches.reverse();
}

function earlierMatches(query: ArrayQuery, position: number, wanted: number, test: Unary | undefined): unknown[] {
  if (test === undefined) return handOver(query, position, -1, ['take', wanted]);
  return handOver(query, position, -1, ['where', test], ['take', wanted]);
}

/** A query with as many elements, and no `select` after its last `where`, as `skip-for-count` makes of a plan. */
export function forCounting(query: ArrayQuery): ArrayQuery {
  const { input, method, range, argument } = query[PIPELINE];
  if (input === undefined || method === 'where') return query;
  const lean = forCounting(input);
  if (range === undefined) return lean;
  return new RunQuery(query[ARRAY], lean[PIPELINE].withRange(range, lean, method, argument), query[CONTEXT]);
}
