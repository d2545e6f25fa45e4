// What the playground learns from a `Tracer` beyond the public trace.

/** Where a stage's generator stands. It is `working` from being asked for an element until it gives one. */
export type Phase = 'unasked' | 'working' | 'paused' | 'finished';

/** Says that an activity is over. */
export type EndActivity = (outcome: 'done' | 'failed') => void;

/** Something that may take time in an async run: a callback's call, a source's read, or a turn of `for await`. */
export interface Activity {
  /** An index into the trace's stages. */
  readonly stage: number;
  readonly kind: 'call' | 'read' | 'turn';
  /** The element that a call or a turn is for. */
  readonly element: unknown;
}

/** Is told of things as they happen, so that it can note the time. */
export interface Listener {
  /** An event has been recorded, with the stages in these phases. */
  recorded(phases: readonly Phase[]): void;
  began(activity: Activity): EndActivity;
}
