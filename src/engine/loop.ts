import { Does, nextHolder, type Step } from '../plan/step';
import { NOTHING } from '../values/nothing';

export type Loop = (source: Iterable<unknown>, head: Step | undefined) => Iterable<unknown>;

/** Takes each element through the steps, and yields what comes out of the last. Returns whether they want more. */
export function* loop(source: Iterable<unknown>, head: Step | undefined): Generator<unknown, boolean> {
  for (let element of source) {
    let wanted = true;
    for (let step = head; step !== undefined && element !== NOTHING; step = step.next) {
      element = step.act(element, step.answer(element));
      if (step.done) wanted = false;
      if (step.does === Does.Expand && element !== NOTHING) {
        if (!(yield* loop(element as Iterable<unknown>, step.next))) return false;
        element = NOTHING;
      }
    }
    if (element !== NOTHING) yield element;
    if (!wanted) return false;
  }
  return true;
}

/** Yields what the steps make of a source, and then what they held back. */
export function* loopAll(source: Iterable<unknown>, head: Step, pull: Loop): Iterable<unknown> {
  yield* pull(source, head);
  for (let step = nextHolder(head); step; step = nextHolder(step.next)) yield* pull(step.rest?.() ?? [], step.next);
}
