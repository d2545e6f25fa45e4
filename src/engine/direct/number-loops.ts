import { isNothing, NOTHING } from '../../base/values/nothing';
import { Total } from '../../base/values/total';
import { Best, type Goal } from '../../operators/terminals/extremes';
import { Average, Sum } from '../../operators/terminals/sum';
import type { Collector } from '../../plan/steps/collector';
import { pushFrom } from './iteration';
import { type ArrayQuery, EMPTY_PIPELINE, type Unary } from './pipeline';
import { withoutRange } from './ranges';
import { atCallOf } from './terminal';

// These loops know plain numbers only. At any other value, or at none, the engine's own step takes the run over.
// Each stands twice. The one for a bare array, as in every `group.sum(f)`, makes no call but that of the selector, which
// lets V8 inline both into the caller. That makes it about twice as fast.

export function add(name: string, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  if (query.pipeline !== EMPTY_PIPELINE) return addPiped(name, query, selector, fallback);
  const { array } = query;
  let total = 0;
  for (let i = 0; i < array.length; i++) {
    const value = selector === undefined ? array[i] : selector(array[i]);
    if (typeof value !== 'number')
      return addInStep(name, query, selector, fallback, total, i, other(query, i, value, value));
    total += value;
  }
  return name === 'sum' ? total : averageOf(name, query, fallback, total, array.length);
}

function addPiped(name: string, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  const whole = withoutRange(query);
  const { array, pipeline } = whole;
  let total = 0;
  let count = 0;
  for (let i = 0; i < array.length; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element)) continue;
    const value = selector === undefined ? element : selector(element);
    if (typeof value !== 'number')
      return addInStep(name, query, selector, fallback, total, count, other(whole, i, value, value));
    total += value;
    count++;
  }
  return name === 'sum' ? total : averageOf(name, query, fallback, total, count);
}

function averageOf(name: string, query: ArrayQuery, fallback: unknown, total: number, count: number): unknown {
  return count > 0 ? total / count : addInStep(name, query, undefined, fallback, 0, 0, undefined);
}

function addInStep(
  name: string,
  query: ArrayQuery,
  selector: Unary | undefined,
  fallback: unknown,
  total: number,
  count: number,
  found: Other | undefined,
): unknown {
  const step = name === 'sum' ? new Sum(selector, new Total(name)) : new Average(name, selector, fallback);
  step.total.numbers = total;
  step.total.count = count;
  return finishIn(step, name, query, found);
}

export function pick(
  name: string,
  goal: Goal,
  query: ArrayQuery,
  selector: Unary | undefined,
  fallback: unknown,
): unknown {
  const { array } = query;
  if (query.pipeline !== EMPTY_PIPELINE || array.length === 0) return pickPiped(name, goal, query, selector, fallback);
  let best: unknown = NOTHING;
  let bestValue = 0;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    const value = selector === undefined ? element : selector(element);
    if (typeof value !== 'number' || value !== value) {
      return pickInStep(
        new Best(name, goal, selector, undefined, fallback),
        name,
        query,
        best,
        bestValue,
        other(query, i, element, value),
      );
    }
    if (i === 0 || (goal.greatest ? value > bestValue : value < bestValue)) {
      best = element;
      bestValue = value;
    }
  }
  return goal.givesElement ? best : bestValue;
}

function pickPiped(
  name: string,
  goal: Goal,
  query: ArrayQuery,
  selector: Unary | undefined,
  fallback: unknown,
): unknown {
  const whole = withoutRange(query);
  const { array, pipeline } = whole;
  let best: unknown = NOTHING;
  let bestValue = 0;
  let found: Other | undefined;
  for (let i = 0; i < array.length && found === undefined; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element)) continue;
    const value = selector === undefined ? element : selector(element);
    if (typeof value !== 'number' || value !== value) {
      found = other(whole, i, element, value);
    } else if (isNothing(best) || (goal.greatest ? value > bestValue : value < bestValue)) {
      best = element;
      bestValue = value;
    }
  }
  if (found === undefined && !isNothing(best)) return goal.givesElement ? best : bestValue;
  return pickInStep(new Best(name, goal, selector, undefined, fallback), name, query, best, bestValue, found);
}

function pickInStep(
  step: Collector<unknown, unknown>,
  name: string,
  query: ArrayQuery,
  best: unknown,
  bestValue: number,
  found: Other | undefined,
): unknown {
  if (!isNothing(best)) step.accept(best, bestValue);
  return finishIn(step, name, query, found);
}

/** The first value that was no plain number, and where it was found. */
interface Other {
  readonly element: unknown;
  readonly value: unknown;
  readonly whole: ArrayQuery;
  readonly position: number;
}

function other(whole: ArrayQuery, position: number, element: unknown, value: unknown): Other {
  return { element, value, whole, position };
}

function finishIn(
  step: Collector<unknown, unknown>,
  name: string,
  query: ArrayQuery,
  found: Other | undefined,
): unknown {
  try {
    if (found !== undefined) {
      step.accept(found.element, found.value);
      pushFrom(found.whole, found.position + 1, step);
    }
    return step.result();
  } catch (error) {
    throw atCallOf(query, name, error);
  }
}
