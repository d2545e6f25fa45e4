import { Does, isBeyond, isDone, type Limit, Passes, type Step } from '../plan/step';
import { View } from '../plan/view';
import { type Callback, isIndexable } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { scanNumbers } from './scan-numbers';

/** What one loop over a source has to know besides its steps. */
export class Lane {
  /** Elements read, for the compiler to weigh. */
  read = 0;
  /** A step wants no more. */
  stopped = false;
  /** The step whose many elements `advance` returned. */
  expanding: Step | undefined = undefined;
}

/** Takes one element through the steps, and returns what comes out: an element, NOTHING, or an expansion. */
export function advance(head: Step | undefined, element: unknown, lane: Lane): unknown {
  for (let step = head; step !== undefined; step = step.next) {
    element = step.act(element, step.answer(element));
    if (step.done) lane.stopped = true;
    if (element === NOTHING) break;
    if (step.does === Does.Expand) {
      lane.expanding = step;
      break;
    }
  }
  return element;
}

/** Returns whether the steps want more. */
function push(head: Step | undefined, element: unknown, lane: Lane): boolean {
  const out = advance(head, element, lane);
  const { expanding } = lane;
  if (expanding !== undefined) {
    lane.expanding = undefined;
    if (!pump(out as Iterable<unknown>, expanding.next, new Lane())) return false;
  }
  return !lane.stopped;
}

/** `push`, for a step that drops nearly everything. */
function offer(step: Step, element: unknown, lane: Lane): boolean {
  const { ask } = step;
  const answer = ask === undefined ? element : ask(element);
  if (isBeyond(answer, (step.carry as Limit).limit, step.does)) return true;
  return step.act(element, answer) === NOTHING || push(step.next, element, lane);
}

/** The callback of a step that does just this, with the element alone. */
function plainCallback(step: Step | undefined, does: Does): Callback | undefined {
  return step?.does === does && step.passes === Passes.Element ? step.ask : undefined;
}

/** Most chains start with a filter or a projection, and end by collecting, adding up or picking the best. That needs no dispatch. */
function pumpIndexed(source: ArrayLike<unknown> | View, step: Step | undefined, lane: Lane): boolean {
  const keep = plainCallback(step, Does.Filter);
  if (keep) step = step?.next;
  const project = plainCallback(step, Does.Map);
  if (project) step = step?.next;
  const collected = step?.does === Does.Collect ? (step.carry as unknown[]) : undefined;
  const tallying = step?.does === Does.Count || step?.does === Does.Sum ? step : undefined;
  const dropping = step !== undefined && step.does >= Does.DropAbove ? step : undefined;
  const view = source instanceof View ? source : undefined;
  let i = 0;
  let wanted = true;
  for (; wanted && i < source.length; i++) {
    let element;
    if (view === undefined) element = (source as unknown[])[i];
    else if ((element = view.at(i)) === NOTHING) continue;
    if (keep !== undefined && !keep(element)) continue;
    if (project !== undefined) element = project(element);
    if (collected !== undefined) collected[collected.length] = element;
    else if (tallying !== undefined) tallying.act(element, element);
    else if (dropping !== undefined) wanted = offer(dropping, element, lane);
    else wanted = push(step, element, lane);
  }
  lane.read += i;
  return wanted;
}

/** The fused loop: pushes a source through steps that end in a terminal. Returns whether they want more. */
export function pump(source: Iterable<unknown>, head: Step | undefined, lane: Lane): boolean {
  if (isIndexable(source)) {
    if (!scanNumbers(source, head)) return pumpIndexed(source, head, lane);
    lane.read += source.length;
    return true;
  }
  if (source instanceof View) return pumpIndexed(source, head, lane);
  for (const element of source) {
    lane.read++;
    if (!push(head, element, lane)) return false;
  }
  return true;
}

/** The next step from `step` on, short of `end`, that holds elements which a later step still wants. */
export function nextHolder(step: Step | undefined, end?: Step): Step | undefined {
  while (step !== end && step !== undefined && (step.rest === undefined || isDone(step.next))) step = step.next;
  return step === end ? undefined : step;
}
