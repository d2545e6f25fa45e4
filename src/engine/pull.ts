import { Does, type Step } from '../plan/step';
import { isIndexable } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { advance, Lane } from './pump';

// The fused loop for a reader that pulls: it gives what comes out of the last step.

const nothingLeft = (): unknown => NOTHING;

/** An iterator over what `seek` returns until that is NOTHING. It costs about half of what a generator does. */
export class Seeker implements IterableIterator<unknown> {
  constructor(private seek: () => unknown) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    const { seek } = this;
    this.seek = nothingLeft; // So that it stays ended if `seek` throws.
    const value = seek();
    if (value === NOTHING) return { value: undefined, done: true };
    this.seek = seek;
    return { value, done: false };
  }
}

/** Whether a position is all the state that a loop needs between elements, with nothing to close. */
export function canSeek(source: Iterable<unknown>, head: Step | undefined): source is unknown[] {
  for (let step = head; step; step = step.next) if (step.does === Does.Expand) return false;
  return isIndexable(source);
}

function* pullAny(source: Iterable<unknown>, head: Step | undefined, lane: Lane): Generator<unknown, boolean> {
  for (const element of source) {
    lane.read++;
    const out = advance(head, element, lane);
    const { expanding } = lane;
    if (expanding !== undefined) {
      lane.expanding = undefined;
      if (!(yield* pullAny(out as Iterable<unknown>, expanding.next, new Lane()))) return false;
    } else if (out !== NOTHING) {
      yield out;
    }
    if (lane.stopped) return false;
  }
  return true;
}

export function pull(source: Iterable<unknown>, head: Step, lane: Lane): Iterable<unknown> {
  if (!canSeek(source, head)) return pullAny(source, head, lane);
  return new Seeker(() => {
    while (!lane.stopped && lane.read < source.length) {
      const out = advance(head, source[lane.read++], lane);
      if (out !== NOTHING) return out;
    }
    return NOTHING;
  });
}
