// What the page and the worker send each other. All of the learner's values are text by now.
import type { EventKind, Profile, Trace, TraceStage } from '../../src/addons/trace';
import type { Activity, ActivityOutcome, Phase } from '../../src/addons/trace/listener';

/** One run of the learner's code. */
export interface Recording extends Pick<Trace<unknown>, 'rules'> {
  readonly stages: readonly RecordedStage[];
  /** The last is the `end`. */
  readonly steps: readonly Step[];
  /** What took time in async runs, in the order that it began. */
  readonly spans: readonly Span[];
  /** There were more events than a trace keeps. The code went on, with only its output recorded. */
  readonly isCut: boolean;
  readonly problem: Problem | undefined;
}

export interface Problem {
  readonly text: string;
  /** In the learner's code, from 1. */
  readonly line?: number | undefined;
}

export interface RecordedStage extends TraceStage {
  readonly code: StageCode;
}

export type StepKind = EventKind | 'request' | 'print' | 'end';

/** An event of the trace, a line of output, or the end of the code. */
export interface Step {
  readonly kind: StepKind;
  /** Only an event has one. */
  readonly stage?: number | undefined;
  readonly text: string;
  readonly element: string;
  /** Where in its source a `read` or a `pull` was. */
  readonly position?: number | undefined;
  /** At the `start` of a run: what its indexed sources hold. */
  readonly contents?: readonly SourceContents[] | undefined;
  /** In milliseconds from the first step, as all times are. */
  readonly time: number;
  /** Those of the stages that there were by then. */
  readonly phases: readonly Phase[];
}

export interface SourceContents {
  readonly stage: number;
  readonly length: number;
  /** A source that is too long to draw whole has none. */
  readonly elements: readonly string[] | undefined;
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
  /** The first lane for its stage and kind that was free when it began. */
  readonly lane: number;
  /** The number of steps before it began. */
  readonly after: number;
  readonly start: number;
  /** There is none if the code ended first. */
  end?: { readonly after: number; readonly time: number; readonly outcome: ActivityOutcome };
}

export interface Recordings {
  readonly written: Recording;
  readonly optimized: Recording;
}

/** What the page asks of the worker. */
export interface Job {
  readonly code: string;
  /** The id of the exercise that the code answers. */
  readonly exercise?: string | undefined;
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
}

export interface Reply extends Recordings {
  readonly profiled?: Profiled | undefined;
  /** For an exercise: that of the result, and then one for each goal. */
  readonly findings?: readonly Finding[];
}

/** Sent while the code runs, so that the page has the output even if it has to end the worker. */
export type Progress =
  { readonly kind: 'started'; readonly hiddenInput?: string } | { readonly kind: 'printed'; readonly text: string };

export type Message = Progress | { readonly kind: 'replied'; readonly reply: Reply };

/** How long one run of the code may take. */
export const TIME_LIMIT_MS = 4000;

/** What a run had printed after so many steps. */
export function outputOf({ steps }: Recording, position: number = steps.length): string[] {
  return steps.slice(0, position).flatMap(({ kind, text }) => (kind === 'print' ? text : []));
}
