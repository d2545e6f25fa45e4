import type { Recording, Recordings, Span } from '../recording';
import { element } from './dom';

/** Below this, times are only the noise of a browser's clock. */
const SHORTEST_AXIS_MS = 20;
const MOST_TICKS = 4;

/** The lanes of one stage. */
export interface Track {
  readonly lanes: readonly HTMLElement[];
  readonly mostAtOnce: number;
}

const durationOf = ({ steps }: Recording): number => steps[steps.length - 1].time;

/** A source's requests say more than the reads of their rows, which would bury them. */
export function drawnSpans({ spans }: Recording): Span[] {
  const requested = new Set(spans.filter(({ kind }) => kind === 'request').map(({ stage }) => stage));
  return spans.filter(({ kind, stage }) => kind !== 'read' || !requested.has(stage));
}

/** The first of 1, 2, 5, 10, 20 and so on that leaves few enough ticks. */
function tickFor(axisMs: number): number {
  const power = 10 ** Math.floor(Math.log10(axisMs / MOST_TICKS));
  return [1, 2, 5].map((factor) => factor * power).find((tick) => axisMs / tick <= MOST_TICKS) ?? 10 * power;
}

/** The reads, requests, calls and loop turns of one side's async runs, against real time, up to one moment. */
export class Timeline {
  private readonly spans: readonly Span[];
  private readonly time: number;
  /** Both sides have one scale, so that a shorter run looks shorter. */
  private readonly axisMs: number;

  constructor(
    { written, optimized }: Recordings,
    recording: Recording,
    private readonly position: number,
  ) {
    const { steps } = recording;
    this.spans = drawnSpans(recording);
    this.time = steps[Math.min(position, steps.length) - 1]?.time ?? 0;
    this.axisMs = Math.max(durationOf(written), durationOf(optimized), SHORTEST_AXIS_MS);
  }

  /** Code with no async run has none. */
  axis(): HTMLElement[] {
    if (this.spans.length === 0) return [];
    const tick = tickFor(this.axisMs);
    const ticks = Array.from({ length: Math.floor(this.axisMs / tick) + 1 }, (_, i) => i * tick)
      // The clock stands at the end of the axis.
      .filter((ms) => ms < 0.7 * this.axisMs)
      .map((ms) => this.placed(element('span', 'tick', `${ms}`), ms));
    return [
      ...ticks,
      this.placed(element('span', 'now'), this.time),
      element('b', 'clock', `${Math.round(this.time)} ms`),
    ];
  }

  trackOf(stage: number): Track {
    const spans = this.spans.filter((span) => span.stage === stage);
    // Every lane is there from the start, so that nothing moves while stepping.
    const lanes = new Map(spans.map(({ kind, lane }) => [`${kind} ${lane}`, element('ul', `lane of-${kind}s`)]));
    const begun = spans.filter((span) => this.hasBegun(span));
    for (const span of begun) lanes.get(`${span.kind} ${span.lane}`)?.append(this.barOf(span));
    return { lanes: [...lanes.values()], mostAtOnce: Math.max(0, ...begun.map(({ lane }) => lane + 1)) };
  }

  /** A read may begin long after the step before it. The others begin with theirs. */
  private hasBegun({ kind, after }: Span): boolean {
    return after < this.position || (after === this.position && kind !== 'read');
  }

  private barOf({ kind, element: text, start, end }: Span): HTMLElement {
    const ended = end && end.after < this.position ? end : undefined;
    const from = Math.min(start, this.time);
    const ending = ended && { done: 'to', empty: 'found no element at', failed: 'failed at' }[ended.outcome];
    const bar = element('li', `bar ${kind} ${ended?.outcome ?? 'in-flight'}`, kind === 'request' ? '' : text);
    const until = ended ? `${ending} ${Math.round(ended.time)} ms` : 'still in flight';
    bar.title = `${kind}${text && ` for ${text}`}: from ${Math.round(from)} ms, ${until}`;
    bar.ariaLabel = bar.title;
    bar.style.width = this.shareOf((ended?.time ?? this.time) - from);
    return this.placed(bar, from);
  }

  private placed(mark: HTMLElement, ms: number): HTMLElement {
    mark.style.left = this.shareOf(ms);
    return mark;
  }

  private shareOf(ms: number): string {
    return `${(100 * ms) / this.axisMs}%`;
  }
}
