import { isNothing, NOTHING } from '../../base/values/nothing';
import { Total } from '../../base/values/total';
import { Best, type Goal } from '../../operators/terminals/extremes';
import { Average, Sum } from '../../operators/terminals/sum';
import { ARRAY, PIPELINE } from '../../plan/shared';
import type { Collector } from '../../plan/steps/collector';
import { pushFrom } from './iteration';
import { type ArrayQuery, EMPTY_PIPELINE, type Unary } from './pipeline';
import { withoutRange } from './ranges';
import { atCallOf } from './terminal';

// These loops know plain numbers only. At any other value, or at none, the engine's own step takes the run over.
// A loop for a bare array, as in every `group.sum(f)`, makes no call but that of the selector, which lets V8 inline both
// into the caller. That makes it about twice as fast.

export function add(name: string, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  if (query[PIPELINE] !== EMPTY_PIPELINE) return addPiped(name, query, selector, fallback);
  const { [ARRAY]: array } = query;
  let total = 0;
  for (let i = 0; i < array.length; i++) {
    const value = selector === undefined ? array[i] : selector(array[i]);
    if (typeof value !== 'number') {
      return finishIn(addingStep(name, selector, fallback, total, i), name, query, query, {
        element: value,
        value,
        position: i,
      });
    }
    total += value;
  }
  return name === 'sum' ? total : averageOf(name, query, fallback, total, array.length);
}

/** The engine's step would do, but makes a short `where(p).sum(f)` a third slower. */
function addPiped(name: string, query: ArrayQuery, selector: Unary | undefined, fallback: unknown): unknown {
  const whole = withoutRange(query);
  const { [ARRAY]: array, [PIPELINE]: pipeline } = whole;
  let total = 0;
  let count = 0;
  for (let i = 0; i < array.length; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element)) continue;
    const value = selector === undefined ? element : selector(element);
    if (typeof value !== 'number') {
      return finishIn(addingStep(name, selector, fallback, total, count), name, query, whole, {
        element,
        value,
        position: i,
      });
    }
    total += value;
    count++;
  }
  return name === 'sum' ? total : averageOf(name, query, fallback, total, count);
}

function averageOf(name: string, query: ArrayQuery, fallback: unknown, total: number, count: number): unknown {
  return count > 0 ? total / count : finishIn(new Average(name, undefined, fallback), name, query, undefined);
}

function addingStep(
  name: string,
  selector: Unary | undefined,
  fallback: unknown,
  total: number,
  count: number,
): Collector<unknown, unknown> {
  const step = name === 'sum' ? new Sum(selector, new Total(name)) : new Average(name, selector, fallback);
  step.total.numbers = total;
  step.total.count = count;
  return step;
}

export function pick(
  name: string,
  goal: Goal,
  query: ArrayQuery,
  selector: Unary | undefined,
  fallback: unknown,
): unknown {
  const { [ARRAY]: array } = query;
  if (query[PIPELINE] !== EMPTY_PIPELINE || array.length === 0)
    return pickInStep(name, goal, query, selector, fallback);
  let best: unknown = NOTHING;
  let bestValue = 0;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    const value = selector === undefined ? element : selector(element);
    if (typeof value !== 'number' || value !== value) {
      return pickInStep(name, goal, query, selector, fallback, { element, value, position: i }, best, bestValue);
    }
    if (i === 0 || (goal.greatest ? value > bestValue : value < bestValue)) {
      best = element;
      bestValue = value;
    }
  }
  return goal.givesElement ? best : bestValue;
}

/** It stands apart so that `pick` is short enough for V8 to inline. `best` is of the elements before `other`. */
function pickInStep(
  name: string,
  goal: Goal,
  query: ArrayQuery,
  selector: Unary | undefined,
  fallback: unknown,
  other?: Other,
  best?: unknown,
  bestValue?: number,
): unknown {
  const step = new Best(name, goal, selector, undefined, fallback);
  if (other?.position) step.accept(best, bestValue);
  return finishIn(step, name, query, withoutRange(query), other);
}

/** The first value that was no plain number, and where it was found. */
interface Other {
  readonly element: unknown;
  readonly value: unknown;
  readonly position: number;
}

/** Has a step take the elements of `whole`, which is the query with no range, from its start or from `other` on. */
function finishIn(
  step: Collector<unknown, unknown>,
  name: string,
  query: ArrayQuery,
  whole: ArrayQuery | undefined,
  other?: Other,
): unknown {
  try {
    if (other !== undefined) step.accept(other.element, other.value);
    if (whole !== undefined) pushFrom(whole, other === undefined ? 0 : other.position + 1, step);
    return step.result();
  } catch (error) {
    throw atCallOf(query, name, error);
  }
}
