import { isThenable } from '../../base/values/kinds';
import { isNothing, NOTHING } from '../../base/values/nothing';
import type { Sink } from './step';

/** Takes ready rows through the steps from `head` on, until they are used up or one of them needs the async loop. */
export type RowLoop = (
  rows: ReadyRows,
  head: Sink<unknown> | undefined,
  scope: { readonly closed: boolean },
) => boolean;

/** Elements of an async run that are in memory already, and where the last of them that was taken has got to. */
export class ReadyRows {
  items: readonly unknown[] = [];
  position = 0;
  /** A step wants no more. */
  stopped = false;
  /** The step that the element is at, or `undefined` once it has passed them all. */
  step: Sink<unknown> | undefined = undefined;
  element: unknown = undefined;
  /** That step's answer, or NOTHING if it has not been asked. */
  answer: unknown = NOTHING;

  /** Leaves an element to the async loop. Returns true, for a `RowLoop` to return. */
  pause(step: Sink<unknown> | undefined, element: unknown, answer: unknown): true {
    this.step = step;
    this.element = element;
    this.answer = answer;
    return true;
  }
}

/** The `RowLoop` for any steps. A compiled one is the same, unrolled. Returns whether it has paused. */
export const takeRows: RowLoop = (rows, head, scope) => {
  const { items } = rows;
  taking: while (rows.position < items.length && !rows.stopped) {
    let element = items[rows.position++];
    if (isThenable(element)) return rows.pause(head, element, NOTHING);
    for (let step = head; step !== undefined; step = step.next) {
      // A callback may have aborted the run.
      if (scope.closed) return false;
      const answer = step.ask(element);
      if (isThenable(answer) || step.expands) return rows.pause(step, element, answer);
      element = step.accept(element, answer);
      if (step.done) rows.stopped = true;
      if (isNothing(element)) continue taking;
    }
    return rows.pause(undefined, element, NOTHING);
  }
  return false;
};
