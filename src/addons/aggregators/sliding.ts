import { awaitedArg } from '../../operators/arguments/callbacks';
import type { AnyAccumulator } from '../../operators/reports/checks';
import type { Accumulator } from '../../operators/reports/types';

/** The state of an aggregator over a window that elements enter at one end and leave at the other. */
export interface SlidingAccumulator<R = unknown> extends Accumulator<unknown, R> {
  removeOldest(): void;
}

export function canSlide(accumulator: AnyAccumulator): boolean {
  return typeof accumulator.startSliding === 'function';
}

/** The accumulator may be a user's, so what it makes is checked. */
export function startSlidingChecked(name: string, accumulator: AnyAccumulator): SlidingAccumulator {
  const sliding = accumulator.startSliding?.() as SlidingAccumulator;
  awaitedArg(name, sliding?.add, 'add() of what startSliding() returns');
  awaitedArg(name, sliding.result, 'result() of what startSliding() returns');
  awaitedArg(name, sliding.removeOldest, 'removeOldest() of what startSliding() returns');
  return sliding;
}
