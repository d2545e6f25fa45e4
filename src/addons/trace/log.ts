import type { AnyNode } from '../../plan/node';
import type { Activity, EndActivity, Listener, Phase } from './listener';
import type { EventKind, TraceEvent, TraceStage } from './types';

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export interface LoggedStage extends Mutable<TraceStage> {
  readonly index: number;
  totals: Record<EventKind, number>;
  /** It has said that it dropped its newest element, so that need not be inferred. */
  turnedAway: boolean;
  phase: Phase;
  /** The node that its call ends in. A loop has none. */
  node?: AnyNode;
  /** A loop that is about to read it. */
  loop?: LoggedStage;
}

/** How far past the limit a `memoize` may read on. An error inside it would stay in its cache. */
const GRACE_EVENTS = 100_000;

/** The stages and events of one trace. It stops the run by throwing when it is full. */
export class Log {
  readonly stages: LoggedStage[] = [];
  readonly events: Mutable<TraceEvent>[] = [];
  /** Events that came after the limit. */
  overflow = 0;
  /** The `memoize` stages that are reading their source. */
  readonly caching = new Set<unknown>();
  finished = false;

  constructor(
    private readonly limit: number,
    readonly listener: Listener | undefined,
  ) {}

  addStage(name: string, label: string, input: LoggedStage | undefined): LoggedStage {
    const totals = { start: 0, open: 0, pull: 0, read: 0, call: 0, pass: 0, drop: 0, buffer: 0, close: 0, result: 0 };
    const stage: LoggedStage = {
      index: this.stages.length,
      name,
      label,
      input: input?.index,
      notes: [],
      totals,
      turnedAway: false,
      phase: 'unasked',
    };
    if (!this.finished && this.overflow === 0) this.stages.push(stage);
    return stage;
  }

  add(stage: LoggedStage, kind: EventKind, text: string, value?: unknown, position?: number): Mutable<TraceEvent> {
    const event = this.addWithoutStopping(stage, kind, text, value, position);
    const isFull = !this.finished && this.overflow > (this.caching.size > 0 ? GRACE_EVENTS : 0);
    if (isFull && kind !== 'close' && !this.listener?.mayGoOn()) {
      throw new RangeError(`trace: stopped at the limit of ${this.limit} events.`);
    }
    return event;
  }

  /** For an event at a place where nothing would catch the error. If the log is full, the next event stops the run. */
  addWithoutStopping(
    stage: LoggedStage,
    kind: EventKind,
    text: string,
    value?: unknown,
    position?: number,
  ): Mutable<TraceEvent> {
    const event = { stage: stage.index, kind, value, text };
    if (this.finished) return event;
    if (this.events.length < this.limit) {
      this.events.push(event);
      stage.totals[kind]++;
      this.listener?.recorded(event, position);
    } else this.overflow++;
    return event;
  }

  begin(stage: LoggedStage, kind: Activity['kind'], element?: unknown): EndActivity | undefined {
    if (this.finished || this.overflow > 0) return undefined;
    return this.listener?.began({ stage: stage.index, kind, element });
  }
}
