import { isAsyncFunction } from '../../base/values/kinds';
import { MAX_ARRAY_LENGTH } from '../../base/values/limits';
import { isNothing, NOTHING } from '../../base/values/nothing';
import type { Context } from '../../plan/call';
import type { CONTEXT } from '../../plan/shared';
import { ARRAY, PIPELINE } from '../../plan/shared';

/** A predicate or a selector that gets the element alone. */
export type Unary = (element: unknown) => unknown;

/** A `Query` on the direct path. */
export interface ArrayQuery {
  readonly [ARRAY]: readonly unknown[];
  readonly [PIPELINE]: Pipeline;
  readonly [CONTEXT]: Context;
}

/** Any `Query`. One that has a plan has no array. */
export type MaybeArrayQuery = Omit<ArrayQuery, typeof ARRAY> & { readonly [ARRAY]: readonly unknown[] | undefined };

/** Which of the elements that pass are kept: from `start` to before `end`, counted from the last if `fromEnd`. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly fromEnd: boolean;
}

/** More than any count here. `Infinity` would make V8 store every count as a float. */
export const ALL = 2 ** 30 - 1;

/** A longer chain goes to the engine, which holds it to the limit of depth. */
export const MAX_CALLS = 32;

/** What a query does to its array: any run of `where` and `select`, and then `skip`, `take` or `takeLast`. */
export class Pipeline {
  /** How many calls have been made since `from`. */
  readonly calls: number;

  constructor(
    /** The callbacks, in the order that they are called. A longer run of them is folded into `project`. */
    readonly passes: Unary | undefined,
    readonly project: Unary | undefined,
    readonly thenPasses: Unary | undefined,
    readonly range: Range | undefined,
    /** The latest call, for when a plan is wanted after all. */
    readonly input: ArrayQuery | undefined,
    readonly method: 'from' | 'where' | 'select' | 'skip' | 'take' | 'takeLast',
    readonly argument: unknown,
  ) {
    this.calls = input === undefined ? 0 : input[PIPELINE].calls + 1;
  }

  /** Without a `where`, each element has a known position. */
  get filters(): boolean {
    return this.passes !== undefined || this.thenPasses !== undefined;
  }

  /** What the callbacks make of an element of the array, or NOTHING. */
  apply(given: unknown): unknown {
    const { passes, project, thenPasses } = this;
    if (passes !== undefined && !passes(given)) return NOTHING;
    const element = project === undefined ? given : project(given);
    return thenPasses === undefined || thenPasses(element) ? element : NOTHING;
  }

  /** The same callbacks, with a range. */
  withRange(range: Range, input: ArrayQuery, method: Pipeline['method'], count: unknown): Pipeline {
    return new Pipeline(this.passes, this.project, this.thenPasses, range, input, method, count);
  }
}

/** One that only a run sees, and no plan is made of. */
export function pipelineOf(project: Unary | undefined): Pipeline {
  return new Pipeline(undefined, project, undefined, undefined, undefined, 'from', undefined);
}

/** That of a bare array. */
export const EMPTY_PIPELINE = pipelineOf(undefined);

/** Any other argument goes to the engine, which gives it an index or refuses it. */
export function isUnary(callback: unknown): callback is Unary {
  return typeof callback === 'function' && callback.length === 1 && !isAsyncFunction(callback);
}

/** Any other argument goes to the engine, which rounds it or refuses it. */
export function isCount(count: unknown): count is number {
  return typeof count === 'number' && (count | 0) === count && count >= 0 && count <= MAX_ARRAY_LENGTH;
}

function canExtend(query: MaybeArrayQuery): query is ArrayQuery {
  return query[ARRAY] !== undefined && query[PIPELINE].calls < MAX_CALLS;
}

// Each of these gives the pipeline after one more call, or `undefined` if only a plan can hold that call.

export function where(query: MaybeArrayQuery, predicate: unknown): Pipeline | undefined {
  const { passes, project, thenPasses, range, input } = query[PIPELINE];
  if (!canExtend(query) || range !== undefined || !isUnary(predicate)) return undefined;
  if (input === undefined) return new Pipeline(predicate, undefined, undefined, undefined, query, 'where', predicate);
  const test = thenPasses === undefined ? predicate : both(thenPasses, predicate);
  return new Pipeline(passes, project, test, undefined, query, 'where', predicate);
}

export function select(query: MaybeArrayQuery, selector: unknown): Pipeline | undefined {
  const { passes, project, thenPasses, range } = query[PIPELINE];
  if (!canExtend(query) || range !== undefined || !isUnary(selector)) return undefined;
  if (project !== undefined || thenPasses !== undefined) return folded(query, selector);
  return new Pipeline(passes, selector, undefined, undefined, query, 'select', selector);
}

export function skip(query: MaybeArrayQuery, count: unknown): Pipeline | undefined {
  const { start, end, fromEnd } = query[PIPELINE].range ?? EVERYTHING;
  if (!canExtend(query) || fromEnd || !isCount(count)) return undefined;
  return query[PIPELINE].withRange({ start: start + count, end, fromEnd }, query, 'skip', count);
}

export function take(query: MaybeArrayQuery, count: unknown): Pipeline | undefined {
  const { start, end, fromEnd } = query[PIPELINE].range ?? EVERYTHING;
  if (!canExtend(query) || fromEnd || !isCount(count)) return undefined;
  // To take none, it need not even read what it would skip.
  const range = { start, end: count === 0 ? 0 : Math.min(end, start + count), fromEnd };
  return query[PIPELINE].withRange(range, query, 'take', count);
}

export function takeLast(query: MaybeArrayQuery, count: unknown): Pipeline | undefined {
  if (!canExtend(query) || query[PIPELINE].range !== undefined || !isCount(count)) return undefined;
  return query[PIPELINE].withRange({ start: 0, end: count, fromEnd: true }, query, 'takeLast', count);
}

const EVERYTHING: Range = { start: 0, end: ALL, fromEnd: false };

function both(first: Unary, second: Unary): Unary {
  return (element) => first(element) && second(element);
}

/** For a `select` whose place is taken: all the callbacks so far become one, which gives NOTHING for what fails. */
function folded(query: ArrayQuery, selector: Unary): Pipeline {
  const { [PIPELINE]: pipeline } = query;
  const project: Unary = (given) => {
    const element = pipeline.apply(given);
    return isNothing(element) ? element : selector(element);
  };
  return new Pipeline(
    undefined,
    project,
    pipeline.filters ? isSomething : undefined,
    undefined,
    query,
    'select',
    selector,
  );
}

function isSomething(element: unknown): boolean {
  return !isNothing(element);
}
