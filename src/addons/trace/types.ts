/** What happened. `start` and `result` enclose a run; `read` is a read by position, with no iterator. */
export type EventKind = 'start' | 'open' | 'pull' | 'read' | 'call' | 'pass' | 'drop' | 'buffer' | 'close' | 'result';

/** One thing that a stage did. */
export interface TraceEvent {
  /** An index into `stages`. */
  readonly stage: number;
  readonly kind: EventKind;
  /** The element, the callback's first argument, or the result. */
  readonly value?: unknown;
  /** The event in words, with its values as they were then. */
  readonly text: string;
}

/** One call of the query, as it was written. */
export interface TraceStage {
  /** The method's name. */
  readonly name: string;
  /** The call with its arguments. */
  readonly label: string;
  /** The stage that it was called on, as an index into `stages`. A source has none. */
  readonly input: number | undefined;
  /** What the optimizer changed about it. */
  readonly notes: readonly string[];
  /** How many events of each kind it had. */
  readonly totals: Readonly<Record<EventKind, number>>;
}

/** All that a traced run did. */
export interface Trace<R> {
  /** Whether the run gave a result, threw, or was stopped at the event limit. */
  readonly status: 'done' | 'failed' | 'stopped';
  /** The result, when `done`. */
  readonly result: R | undefined;
  /** What was thrown, when `failed`. */
  readonly error: unknown;
  readonly stages: readonly TraceStage[];
  readonly events: readonly TraceEvent[];
  /** The optimizer's rules that fired. */
  readonly rules: readonly { readonly name: string; readonly reason: string }[];
  /** The events, the totals and the outcome, for a person to read. */
  readonly text: string;
}

/** The options of `trace`. */
export interface TraceOptions {
  /** Pass `false` to run the query as written. */
  optimize?: boolean;
  /** The most events to record before the run is stopped. The default is 1,000. */
  limit?: number;
}
