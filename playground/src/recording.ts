import type { EventKind, Profile, Trace } from '../../src/addons/trace';
import type { Activity, Phase } from '../../src/addons/trace/listener';
import type { Exercise } from './course/exercises';

/** What the worker sends to the page for one side. All of the learner's values are text by now. */
export interface Recording extends Pick<Trace<unknown>, 'stages' | 'rules'> {
  readonly events: readonly RecordedEvent[];
  /** Each line of output, with the number of events before it. */
  readonly printed: readonly { readonly after: number; readonly text: string }[];
  readonly problem: string | undefined;
  /** The code of each stage. */
  readonly code: readonly StageCode[];
  /** What took time in async runs, in the order that it began. */
  readonly spans: readonly Span[];
  /** The milliseconds from the first event to the end of the code. */
  readonly duration: number;
}

export interface RecordedEvent {
  readonly stage: number;
  readonly kind: EventKind;
  readonly text: string;
  readonly element: string;
  /** In milliseconds from the first event, as all times are. */
  readonly time: number;
  /** Those of the stages that there were by then. */
  readonly phases: readonly Phase[];
}

export interface Excerpt {
  /** The function or class that it is from. */
  readonly name: string;
  /** Where that is. */
  readonly origin: string;
  readonly text: string;
}

export interface StageCode {
  readonly excerpts: readonly Excerpt[];
  /** The first excerpt is the one generator that the stage runs, so a line of it can be pointed at. */
  readonly runsFirstExcerpt: boolean;
}

export interface Span extends Pick<Activity, 'stage' | 'kind'> {
  readonly element: string;
  /** The first lane of its stage that was free when it began. */
  readonly lane: number;
  /** The number of events before it began. */
  readonly after: number;
  readonly start: number;
  /** There is none if the code ended first. */
  end?: { readonly after: number; readonly time: number; readonly failed: boolean };
}

export interface Recordings {
  readonly written: Recording;
  readonly optimized: Recording;
}

/** What the page asks of the worker. */
export interface Job {
  readonly code: string;
  /** The exercise that the code answers. */
  readonly exercise?: Exercise | undefined;
}

/** How the code stands against one thing that an exercise asks for. */
export interface Finding {
  readonly isMet: boolean;
  readonly detail: string;
}

export type RecordedProfile = Pick<Profile<unknown>, 'stages' | 'advice'>;

/** What came of running code that calls `profile`. */
export interface Profiled {
  /** The first few of the `count` that it made. */
  readonly profiles: readonly RecordedProfile[];
  readonly count: number;
  readonly output: string;
}

export interface Reply extends Recordings {
  readonly profiled?: Profiled | undefined;
  /** For an exercise: that of the result, and then one for each goal. */
  readonly findings?: readonly Finding[];
}
