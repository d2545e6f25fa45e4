import type { Collector } from '../plan/collector';
import { Best, type Goal, MAX, MAX_BY, MIN, MIN_BY } from '../terminals/extremes';
import { Average, Sum } from '../terminals/sum';
import { isAsyncFunction } from '../values/kinds';
import { isNothing, NOTHING } from '../values/nothing';
import { Total } from '../values/total';
import { pushFrom } from './iteration';
import type { ArrayQuery, MaybeArrayQuery, Unary } from './pipeline';
import { withoutRange } from './ranges';
import { isShort } from './reach';
import { atCallOf, type DirectTerminal, directTerminal, isOptionalUnary, orDefault } from './terminal';

// These loops know plain numbers only. At any other value, or at none, the engine's own step takes the run over.

function add(name: string, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  const whole = withoutRange(query);
  const { array, pipeline } = whole;
  let total = 0;
  let count = 0;
  let other: Other | undefined;
  for (let i = 0; i < array.length && other === undefined; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element)) continue;
    const value = selector === undefined ? element : selector(element);
    if (typeof value === 'number') {
      total += value;
      count++;
    } else {
      other = { element, value, whole, position: i };
    }
  }
  if (other === undefined && name === 'sum') return total;
  if (other === undefined && count > 0) return total / count;
  const step = name === 'sum' ? new Sum(selector, new Total(name)) : new Average(name, selector, fallback);
  step.total.numbers = total;
  step.total.count = count;
  return finishIn(step, name, query, other);
}

function pick(name: string, goal: Goal, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  const whole = withoutRange(query);
  const { array, pipeline } = whole;
  let best: unknown = NOTHING;
  let bestValue = 0;
  let other: Other | undefined;
  for (let i = 0; i < array.length && other === undefined; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element)) continue;
    const value = selector === undefined ? element : selector(element);
    if (typeof value !== 'number' || value !== value) {
      other = { element, value, whole, position: i };
    } else if (isNothing(best) || (goal.greatest ? value > bestValue : value < bestValue)) {
      best = element;
      bestValue = value;
    }
  }
  if (other === undefined && !isNothing(best)) return goal.givesElement ? best : bestValue;
  const step = new Best(name, goal, selector, undefined, fallback);
  if (!isNothing(best)) step.accept(best, bestValue);
  return finishIn(step, name, query, other);
}

/** The first value that was no plain number, and where it was found. */
interface Other {
  readonly element: unknown;
  readonly value: unknown;
  readonly whole: ArrayQuery;
  readonly position: number;
}

function finishIn(
  step: Collector<unknown, unknown>,
  name: string,
  query: ArrayQuery,
  other: Other | undefined,
): unknown {
  try {
    if (other !== undefined) {
      step.accept(other.element, other.value);
      pushFrom(other.whole, other.position + 1, step);
    }
    return step.result();
  } catch (error) {
    throw atCallOf(query, name, error);
  }
}

export const sum = directTerminal(
  (query, selector) => isShort(query) && isOptionalUnary(selector),
  (query, selector) => add('sum', query, selector, NOTHING),
);

export const average = directTerminal(sum.takes, (query, selector) => add('average', query, selector, NOTHING));

export const averageOrDefault = orDefault(sum, (query, selector, fallback) =>
  add('averageOrDefault', query, selector, fallback),
);

function takesValues(query: MaybeArrayQuery, selector: unknown, comparer: unknown): boolean {
  return isShort(query) && comparer === undefined && isOptionalUnary(selector);
}

/** A key selector gets no index, however many parameters it declares. */
function takesKeys(query: MaybeArrayQuery, key: unknown, comparer: unknown): boolean {
  return isShort(query) && comparer === undefined && typeof key === 'function' && !isAsyncFunction(key);
}

export const min = directTerminal(takesValues, (query, selector) => pick('min', MIN, query, selector, NOTHING));
export const max = directTerminal(takesValues, (query, selector) => pick('max', MAX, query, selector, NOTHING));
export const minBy = directTerminal(takesKeys, (query, key) => pick('minBy', MIN_BY, query, key, NOTHING));
export const maxBy = directTerminal(takesKeys, (query, key) => pick('maxBy', MAX_BY, query, key, NOTHING));

/** The engine refuses a default that is a function, since it may be a comparer in the wrong place. */
function pickOrDefault(name: string, goal: Goal, plain: DirectTerminal): DirectTerminal {
  const { takes, run } = orDefault(plain, (query, selector, fallback) => pick(name, goal, query, selector, fallback));
  return directTerminal(
    (query, first, second, comparer) => typeof second !== 'function' && takes(query, first, second, comparer),
    run,
  );
}

export const minOrDefault = pickOrDefault('minOrDefault', MIN, min);
export const maxOrDefault = pickOrDefault('maxOrDefault', MAX, max);
export const minByOrDefault = pickOrDefault('minByOrDefault', MIN_BY, minBy);
export const maxByOrDefault = pickOrDefault('maxByOrDefault', MAX_BY, maxBy);
