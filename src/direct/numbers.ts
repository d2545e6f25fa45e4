import { Best, type Goal, MAX, MAX_BY, MIN, MIN_BY } from '../terminals/extremes';
import { type Adding, Average, Sum } from '../terminals/sum';
import { isAsyncFunction } from '../values/kinds';
import { isNothing, NOTHING } from '../values/nothing';
import { Total } from '../values/total';
import { pushFrom } from './iteration';
import type { ArrayQuery, MaybeArrayQuery, Unary } from './pipeline';
import { withoutRange } from './ranges';
import { isShort } from './reach';
import { type DirectTerminal, directTerminal, isOptionalUnary, orDefault } from './terminal';

// These loops know plain numbers only. At any other value, or at none, the engine's own step takes the run over.

function add(name: string, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  const whole = withoutRange(query);
  const { array, pipeline } = whole;
  let total = 0;
  let count = 0;
  for (let i = 0; i < array.length; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element)) continue;
    const value = selector === undefined ? element : selector(element);
    if (typeof value !== 'number') return addRest(addingStep(name, selector, fallback, total, count), value, whole, i);
    total += value;
    count++;
  }
  if (name === 'sum') return total;
  return count > 0 ? total / count : addingStep(name, selector, fallback, 0, 0).result();
}

function addingStep(
  name: string,
  selector: Unary | undefined,
  fallback: unknown,
  total: number,
  count: number,
): Adding<unknown, unknown> {
  const step = name === 'sum' ? new Sum(selector, new Total(name)) : new Average(name, selector, fallback);
  step.total.numbers = total;
  step.total.count = count;
  return step;
}

function addRest(step: Adding<unknown, unknown>, value: unknown, query: ArrayQuery, position: number): unknown {
  step.accept(value, value);
  pushFrom(query, position + 1, step);
  return step.result();
}

function pick(name: string, goal: Goal, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  const whole = withoutRange(query);
  const { array, pipeline } = whole;
  let best: unknown = NOTHING;
  let bestKey = 0;
  for (let i = 0; i < array.length; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element)) continue;
    const key = selector === undefined ? element : selector(element);
    if (typeof key !== 'number' || key !== key) {
      return pickRest(pickingStep(name, goal, selector, fallback, best, bestKey), element, key, whole, i);
    }
    if (isNothing(best) || (goal.greatest ? key > bestKey : key < bestKey)) {
      best = element;
      bestKey = key;
    }
  }
  if (isNothing(best)) return pickingStep(name, goal, selector, fallback, best, bestKey).result();
  return goal.givesElement ? best : bestKey;
}

type Picking = Best<unknown, unknown, unknown>;

function pickingStep(
  name: string,
  goal: Goal,
  selector: Unary | undefined,
  fallback: unknown,
  best: unknown,
  bestKey: number,
): Picking {
  const step = new Best(name, goal, selector, undefined, fallback);
  if (!isNothing(best)) step.accept(best, bestKey);
  return step;
}

function pickRest(step: Picking, element: unknown, key: unknown, query: ArrayQuery, position: number): unknown {
  step.accept(element, key);
  pushFrom(query, position + 1, step);
  return step.result();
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
