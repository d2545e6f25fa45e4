import type { EventKind, Trace } from '../../src/trace';

/** What the worker sends to the page for one side. All of the learner's values are text by now. */
export interface Recording extends Pick<Trace<unknown>, 'stages' | 'rules'> {
  readonly events: readonly RecordedEvent[];
  /** Each line of output, with the number of events before it. */
  readonly printed: readonly { readonly after: number; readonly text: string }[];
  readonly problem: string | undefined;
}

export interface RecordedEvent {
  readonly stage: number;
  readonly kind: EventKind;
  readonly text: string;
  readonly element: string;
}

export interface Recordings {
  readonly written: Recording;
  readonly optimized: Recording;
}
