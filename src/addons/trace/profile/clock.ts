import { directPath } from '../../../engine/direct/lengths';
import { ambient } from '../../../plan/ambient';
import type { Runner } from '../../../plan/call';
import type { Meter } from './meter';

/**
 * Charges time to the stage whose code is on the stack. Only while there is one does it see other queries, so nothing
 * that runs during an `await` is counted.
 */
export class Clock {
  current: Meter | undefined;
  /** The profile is over, though its copy of the query, or a `memoize` that it opened, may still be read. */
  isStopped = false;
  private since = 0;
  private outerRunner: Runner | undefined;
  private outerMaxLength = 0;
  /** Looked up once, since in Node the global is a getter. */
  private readonly timer = performance;

  constructor(private readonly runner: Runner) {}

  /** Returns the meter that was current, for the caller to switch back to in a `finally`. */
  switchTo(meter: Meter | undefined): Meter | undefined {
    const previous = this.current;
    if (meter === previous || this.isStopped) return previous;
    this.charge();
    if (!previous) this.switchOn();
    if (!meter) this.switchOff();
    this.current = meter;
    return previous;
  }

  /** Brings the current meter's working time up to date. */
  charge(): void {
    const now = this.timer.now();
    if (this.current) this.current.workingMs += now - this.since;
    this.since = now;
  }

  time<R>(meter: Meter, work: () => R): R {
    const previous = this.switchTo(meter);
    try {
      return work();
    } finally {
      this.switchTo(previous);
    }
  }

  stop(): void {
    this.switchTo(undefined);
    this.isStopped = true;
  }

  private switchOn(): void {
    this.outerRunner = ambient.runner;
    this.outerMaxLength = directPath.maxLength;
    ambient.runner = this.runner;
    // The direct path asks no runner.
    directPath.maxLength = 0;
  }

  private switchOff(): void {
    ambient.runner = this.outerRunner;
    directPath.maxLength = this.outerMaxLength;
  }
}
