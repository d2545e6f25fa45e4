import type { Face } from '../plan/call';
import { isAsyncFunction } from '../values/kinds';
import { MAX_ARRAY_LENGTH } from '../values/limits';
import { isNothing, NOTHING, type Nothing } from '../values/nothing';

/** A predicate or a selector that gets the element alone. */
export type Unary = (element: unknown) => unknown;

export type Method = 'from' | 'where' | 'select' | 'skip' | 'take' | 'takeLast';

/** Which of the elements that pass are kept: from `start` to before `end`, counted from the last if `fromEnd`. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly fromEnd: boolean;
}

/** More than any count here. `Infinity` would make V8 store every count as a float. */
export const ALL = 2 ** 30 - 1;

/** A longer chain goes to the engine, which holds it to the limit of depth. */
const MAX_CALLS = 32;

/** Any other argument goes to the engine, which gives it an index or refuses it. */
export function isUnary(callback: unknown): callback is Unary {
  return typeof callback === 'function' && callback.length === 1 && !isAsyncFunction(callback);
}

/** Any other argument goes to the engine, which rounds it or refuses it. */
export function isCount(count: unknown): count is number {
  return typeof count === 'number' && count >= 0 && count <= MAX_ARRAY_LENGTH && Math.trunc(count) === count;
}

/**
 * A query that needs no plan: an array, any run of `where` and `select`, and then `skip`, `take` or `takeLast`.
 * It is immutable. A method gives `undefined` for a call that only a plan can hold.
 */
export class Pipeline {
  constructor(
    readonly face: Face,
    readonly array: readonly unknown[],
    /** The first call's predicate, if that was a `where`. */
    private readonly passes: Unary | undefined,
    /** All the other callbacks as one function, which gives NOTHING where a predicate fails. */
    private readonly project: Unary | undefined,
    /** Whether it has a `where`. Without one, each element has a known position. */
    readonly filters: boolean,
    readonly range: Range | undefined,
    /** The latest call, for when a plan is wanted after all. */
    readonly input: Pipeline | undefined,
    readonly method: Method,
    readonly argument: unknown,
    /** The number of calls since `from`. */
    readonly depth: number,
  ) {}

  /** Whether its range can be found only by reading from the start. */
  get skipsByReading(): boolean {
    return this.filters && this.range?.fromEnd === false;
  }

  /** What the callbacks make of the element at a position of the array. */
  at(position: number): unknown | Nothing {
    const { passes, project } = this;
    const element = this.array[position];
    if (passes !== undefined && !passes(element)) return NOTHING;
    return project === undefined ? element : project(element);
  }

  where(predicate: unknown): Pipeline | undefined {
    if (this.range !== undefined || this.depth === MAX_CALLS || !isUnary(predicate)) return undefined;
    const { face, array, passes, project, depth } = this;
    if (depth === 0)
      return new Pipeline(face, array, predicate, undefined, true, undefined, this, 'where', predicate, 1);
    const filtering = thenFilter(project, predicate);
    return new Pipeline(face, array, passes, filtering, true, undefined, this, 'where', predicate, depth + 1);
  }

  select(selector: unknown): Pipeline | undefined {
    if (this.range !== undefined || this.depth === MAX_CALLS || !isUnary(selector)) return undefined;
    const { face, array, passes, project, filters, depth } = this;
    const projecting = project === undefined ? selector : thenProject(project, selector);
    return new Pipeline(face, array, passes, projecting, filters, undefined, this, 'select', selector, depth + 1);
  }

  skip(count: unknown): Pipeline | undefined {
    if (!isCount(count) || this.range?.fromEnd || this.depth === MAX_CALLS) return undefined;
    const { start, end } = this.range ?? EVERYTHING;
    return this.limitedTo({ start: start + count, end, fromEnd: false }, 'skip', count);
  }

  take(count: unknown): Pipeline | undefined {
    if (!isCount(count) || this.range?.fromEnd || this.depth === MAX_CALLS) return undefined;
    const { start, end } = this.range ?? EVERYTHING;
    // To take none, it need not even read what it would skip.
    return this.limitedTo(
      { start, end: count === 0 ? 0 : Math.min(end, start + count), fromEnd: false },
      'take',
      count,
    );
  }

  takeLast(count: unknown): Pipeline | undefined {
    if (!isCount(count) || this.range !== undefined || this.depth === MAX_CALLS) return undefined;
    return this.limitedTo({ start: 0, end: count, fromEnd: true }, 'takeLast', count);
  }

  /** One with as many elements, and no `select` after its last `where`. It is what `skip-for-count` makes of a plan. */
  forCounting(): Pipeline {
    const { input, method, range } = this;
    if (input === undefined || method === 'where') return this;
    const lean = input.forCounting();
    if (range === undefined) return lean;
    return lean === input ? this : lean.limitedTo(range, method, this.argument);
  }

  private limitedTo(range: Range, method: Method, count: unknown): Pipeline {
    const { face, array, passes, project, filters, depth } = this;
    return new Pipeline(face, array, passes, project, filters, range, this, method, count, depth + 1);
  }
}

const EVERYTHING: Range = { start: 0, end: ALL, fromEnd: false };

export function pipelineOver(face: Face, array: readonly unknown[]): Pipeline {
  return new Pipeline(face, array, undefined, undefined, false, undefined, undefined, 'from', array, 0);
}

function thenFilter(earlier: Unary | undefined, predicate: Unary): Unary {
  return (element) => {
    const value = earlier === undefined ? element : earlier(element);
    return !isNothing(value) && predicate(value) ? value : NOTHING;
  };
}

function thenProject(earlier: Unary, selector: Unary): Unary {
  return (element) => {
    const value = earlier(element);
    return isNothing(value) ? value : selector(value);
  };
}
