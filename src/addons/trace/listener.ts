// What the playground learns from a `Tracer` beyond the public trace.
import type { TraceEvent } from './types';

/** Where a stage's generator stands. It is `working` from being asked for an element until it gives one. */
export type Phase = 'unasked' | 'working' | 'paused' | 'finished';

/** A read is `empty` if it ends with no element, as the one that finds the source's end does. */
export type ActivityOutcome = 'done' | 'empty' | 'failed';

/** Says that an activity is over. */
export type EndActivity = (outcome: ActivityOutcome) => void;

/** Something that may take time in an async run: a callback's call, a source's read or request, or a turn of `for await`. */
export interface Activity {
  /** An index into the trace's stages. */
  readonly stage: number;
  readonly kind: 'call' | 'read' | 'request' | 'turn';
  /** The element that a call or a turn is for, or what a request asks for. */
  readonly element: unknown;
}

/** Is told of things as they happen, so that it can note the time. */
export interface Listener {
  /** A `read` or a `pull` comes with its position in the source. */
  recorded(event: TraceEvent, position: number | undefined): void;
  began(activity: Activity): EndActivity;
  /** Gives what the caller of a terminal gets, so that a result which is a query can be watched too. */
  returned(terminal: string, result: unknown): unknown;
  /** Whether a run may go on, unrecorded, now that the log is full. */
  mayGoOn(): boolean;
}
