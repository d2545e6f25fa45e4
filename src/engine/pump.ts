import { Does, isDone, type Step } from '../plan/step';
import { View } from '../plan/view';
import { NOTHING } from '../values/nothing';

/** What one loop over a source has to know besides its steps. */
export class Lane {
  /** A step wants no more. */
  stopped = false;
  /** The step whose many elements `advance` returned. */
  expanding: Step | undefined = undefined;

  /** `meter` counts the elements read, for the compiler to weigh. */
  constructor(readonly meter: { read: number } = { read: 0 }) {}
}

/** Takes one element through the steps, and returns what comes out: an element, NOTHING, or an expansion. */
function advance(head: Step | undefined, element: unknown, lane: Lane): unknown {
  for (let step = head; step !== undefined; step = step.next) {
    const { does } = step;
    const answer = step.answer(element);
    if (does === Does.Map) {
      element = answer;
    } else if (does === Does.Filter) {
      if (!answer) return NOTHING;
    } else {
      element = step.act(element, answer);
      if (step.done) lane.stopped = true;
      if (element === NOTHING) return NOTHING;
      if (does === Does.Expand) {
        lane.expanding = step;
        break;
      }
    }
  }
  return element;
}

/** Returns whether the steps want more. */
function push(head: Step | undefined, element: unknown, lane: Lane): boolean {
  lane.meter.read++;
  const out = advance(head, element, lane);
  const { expanding } = lane;
  if (expanding !== undefined) {
    lane.expanding = undefined;
    if (!pump(out as Iterable<unknown>, expanding.next, new Lane(lane.meter))) return false;
  }
  return !lane.stopped;
}

/** The fused loop: pushes a source through steps that end in a terminal. Returns whether they want more. */
export function pump(source: Iterable<unknown>, head: Step | undefined, lane: Lane): boolean {
  if (Array.isArray(source)) {
    for (let i = 0; i < source.length; i++) if (!push(head, source[i], lane)) return false;
  } else if (source instanceof View) {
    for (let i = 0; i < source.length; i++) {
      const element = source.at(i);
      if (element !== NOTHING && !push(head, element, lane)) return false;
    }
  } else {
    for (const element of source) if (!push(head, element, lane)) return false;
  }
  return true;
}

/** The next step from `step` on, short of `end`, that holds elements which a later step still wants. */
export function nextHolder(step: Step | undefined, end?: Step): Step | undefined {
  while (step !== end && step !== undefined && (step.rest === undefined || isDone(step.next))) step = step.next;
  return step === end ? undefined : step;
}

/** The same loop for a reader that pulls: yields what comes out of the last step. */
export function* pull(source: Iterable<unknown>, head: Step | undefined, lane: Lane): Generator<unknown, boolean> {
  for (const element of source) {
    lane.meter.read++;
    const out = advance(head, element, lane);
    const { expanding } = lane;
    if (expanding !== undefined) {
      lane.expanding = undefined;
      if (!(yield* pull(out as Iterable<unknown>, expanding.next, new Lane(lane.meter)))) return false;
    } else if (out !== NOTHING) {
      yield out;
    }
    if (lane.stopped) return false;
  }
  return true;
}
