import type { Activity, EndActivity, Listener, Phase } from '../../../src/addons/trace/listener';
import { show } from '../../../src/base/values/show';
import type { RecordedEvent, Span } from '../recording';

/** Notes when each event happens, and when each activity begins and ends. */
export class Stopwatch implements Listener {
  readonly moments: Pick<RecordedEvent, 'time' | 'phases'>[] = [];
  readonly spans: Span[] = [];
  private origin: number | undefined;
  private isStopped = false;

  recorded(phases: readonly Phase[]): void {
    this.moments.push({ time: this.now(), phases });
  }

  began({ stage, kind, element }: Activity): EndActivity {
    const inFlight = this.spans.filter((other) => other.stage === stage && !other.end);
    const taken = new Set(inFlight.map(({ lane }) => lane));
    let lane = 0;
    while (taken.has(lane)) lane++;
    const text = kind === 'read' ? '' : show(element);
    const span: Span = { stage, kind, element: text, lane, after: this.moments.length, start: this.now() };
    this.spans.push(span);
    return (outcome) => {
      if (!this.isStopped) span.end = { after: this.moments.length, time: this.now(), failed: outcome === 'failed' };
    };
  }

  /** Gives the whole time. What is still in flight gets no end. */
  stop(): number {
    this.isStopped = true;
    return this.now();
  }

  private now(): number {
    const time = performance.now();
    this.origin ??= time;
    return time - this.origin;
  }
}
