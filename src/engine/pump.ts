import { Does, nextHolder, Passes, type Step, takesOver } from '../plan/step';
import { View } from '../plan/view';
import { isIndexable } from '../values/kinds';
import { isNothing } from '../values/nothing';

// For steps that end in a terminal. Nothing comes out of those, so they need no generator.

/** Takes one element through the steps. Returns whether they want more. */
export function push(element: unknown, head: Step | undefined): boolean {
  let wanted = true;
  for (let step = head; step !== undefined; step = step.next) {
    element = step.act(element, step.answer(element));
    if (step.done) wanted = false;
    if (isNothing(element)) break;
    if (step.does === Does.Expand) return pump(element as Iterable<unknown>, step.next as Step) && wanted;
  }
  return wanted;
}

/** Pushes a source through the steps, and adds what it read to `head.read`. Returns whether they want more. */
export function pump(source: Iterable<unknown>, head: Step): boolean {
  const view = source instanceof View ? source : undefined;
  if (!view && !isIndexable(source)) {
    for (const element of source) {
      head.read++;
      if (!push(element, head)) return false;
    }
    return true;
  }
  if (!view && takesOver(head)) {
    head.carry = Array.from(source);
    return true;
  }
  // Most chains start with a filter or a projection, which need no dispatch.
  let step = head;
  const keep = step.does === Does.Filter && step.passes === Passes.Element ? step.ask : undefined;
  if (keep) step = step.next as Step;
  const project = step.does === Does.Map && step.passes === Passes.Element ? step.ask : undefined;
  if (project) step = step.next as Step;
  const isLast = step.does >= Does.Collect && !step.next;
  let wanted = true;
  let i = 0;
  for (; wanted && i < (source as View).length; i++) {
    let element;
    if (view === undefined) element = (source as unknown[])[i];
    else if (isNothing((element = view.at(i)))) continue;
    if (keep !== undefined && !keep(element)) continue;
    if (project !== undefined) element = project(element);
    if (isLast) step.act(element, step.answer(element));
    else wanted = push(element, step);
  }
  head.read += i;
  return wanted;
}

/** Pushes a source through the steps, and then what they held back. */
export function drain(source: Iterable<unknown>, head: Step): void {
  pump(source, head);
  for (let step = nextHolder(head); step; step = nextHolder(step.next)) pump(step.rest?.() ?? [], step.next as Step);
}
