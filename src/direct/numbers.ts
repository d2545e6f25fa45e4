import { type Adding, Average, Sum } from '../terminals/sum';
import { Best, type Kind, MAX, MAX_BY, MIN, MIN_BY } from '../terminals/extremes';
import { isAsyncFunction } from '../values/kinds';
import { isNothing, NOTHING } from '../values/nothing';
import { Total } from '../values/total';
import { Cursor } from './cursor';
import type { Pipeline, Unary } from './pipeline';
import { isShort } from './reach';
import { type DirectTerminal, directTerminal, isOptionalUnary, orDefault } from './terminal';

// These loops know plain numbers only. At any other value, or at none, the engine's own step takes the run over.

function add(name: string, pipeline: Pipeline, selector: Unary | undefined, fallback: unknown): unknown {
  const cursor = new Cursor(pipeline);
  let total = 0;
  let count = 0;
  let value: unknown = NOTHING;
  for (let element; !isNothing((element = cursor.next())); count++) {
    const selected = selector === undefined ? element : selector(element);
    if (typeof selected !== 'number') {
      value = selected;
      break;
    }
    total += selected;
  }
  if (isNothing(value) && name === 'sum') return total;
  if (isNothing(value) && count > 0) return total / count;
  const step = name === 'sum' ? new Sum(selector, new Total(name)) : new Average(name, selector, fallback);
  return addRest(step, total, count, value, cursor);
}

function addRest(step: Adding<unknown, unknown>, total: number, count: number, value: unknown, rest: Cursor): unknown {
  step.total.numbers = total;
  step.total.count = count;
  if (!isNothing(value)) step.accept(value, value);
  rest.pushInto(step);
  return step.result();
}

function pick(name: string, kind: Kind, pipeline: Pipeline, selector: Unary | undefined, fallback: unknown): unknown {
  const cursor = new Cursor(pipeline);
  const { greatest } = kind;
  let best: unknown = NOTHING;
  let bestKey = 0;
  let element, key;
  while (!isNothing((element = cursor.next()))) {
    key = selector === undefined ? element : selector(element);
    if (typeof key !== 'number' || key !== key) break;
    if (isNothing(best) || (greatest ? key > bestKey : key < bestKey)) {
      best = element;
      bestKey = key;
    }
  }
  if (isNothing(element) && !isNothing(best)) return kind.givesElement ? best : bestKey;
  const step = new Best(name, kind, selector, undefined, fallback);
  if (!isNothing(best)) step.accept(best, bestKey);
  if (!isNothing(element)) step.accept(element, key);
  cursor.pushInto(step);
  return step.result();
}

export const sum = directTerminal(
  (pipeline, selector) => isShort(pipeline) && isOptionalUnary(selector),
  (pipeline, selector) => add('sum', pipeline, selector, NOTHING),
);

export const average = directTerminal(sum.takes, (pipeline, selector) => add('average', pipeline, selector, NOTHING));

export const averageOrDefault = orDefault(sum, (pipeline, selector, fallback) =>
  add('averageOrDefault', pipeline, selector, fallback),
);

function takesValues(pipeline: Pipeline | undefined, selector: unknown, comparer: unknown): boolean {
  return isShort(pipeline) && comparer === undefined && isOptionalUnary(selector);
}

/** A key selector gets no index, however many parameters it declares. */
function takesKeys(pipeline: Pipeline | undefined, key: unknown, comparer: unknown): boolean {
  return isShort(pipeline) && comparer === undefined && typeof key === 'function' && !isAsyncFunction(key);
}

export const min = directTerminal(takesValues, (pipeline, selector) => pick('min', MIN, pipeline, selector, NOTHING));
export const max = directTerminal(takesValues, (pipeline, selector) => pick('max', MAX, pipeline, selector, NOTHING));
export const minBy = directTerminal(takesKeys, (pipeline, key) => pick('minBy', MIN_BY, pipeline, key, NOTHING));
export const maxBy = directTerminal(takesKeys, (pipeline, key) => pick('maxBy', MAX_BY, pipeline, key, NOTHING));

/** The engine refuses a default that is a function, since it may be a comparer in the wrong place. */
function pickOrDefault(name: string, kind: Kind, plain: DirectTerminal): DirectTerminal {
  const { takes, run } = orDefault(plain, (pipeline, selector, fallback) =>
    pick(name, kind, pipeline, selector, fallback),
  );
  return directTerminal(
    (pipeline, first, second, comparer) => typeof second !== 'function' && takes(pipeline, first, second, comparer),
    run,
  );
}

export const minOrDefault = pickOrDefault('minOrDefault', MIN, min);
export const maxOrDefault = pickOrDefault('maxOrDefault', MAX, max);
export const minByOrDefault = pickOrDefault('minByOrDefault', MIN_BY, minBy);
export const maxByOrDefault = pickOrDefault('maxByOrDefault', MAX_BY, maxBy);
