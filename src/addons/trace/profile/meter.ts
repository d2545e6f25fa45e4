import type { AnyNode } from '../../../plan/node';
import type { NestedTally } from './nested';

/** The totals of one stage. */
export class Meter {
  /** Among the stages of its profile, where a stage comes after all that it reads. */
  position = 0;
  notes: string[] = [];
  rowsIn = 0;
  rowsOut = 0;
  calls = 0;
  mostHeld = 0;
  requests = 0;
  rowsFetched = 0;
  workingMs = 0;
  waitingMs = 0;
  /** By shape. */
  readonly nested = new Map<string, NestedTally>();
  /** How often the very same call was read again, and the most rows that one reading gave. */
  reruns = 0;
  longestRun = 0;
  /** The calls that answered with a promise, and whether two were ever pending at once. */
  awaitedCalls = 0;
  overlapsCalls = false;
  /** For a terminal or a loop: the plan of its first run. */
  plan: AnyNode | undefined;
  private pendingCalls = 0;
  private waits = 0;
  private waitingSince = 0;

  constructor(
    readonly name: string,
    public label: string,
    readonly input: Meter | undefined,
    readonly level: number,
    /** Its rows exist already, so reading them again repeats no work. */
    readonly isStored: boolean = false,
  ) {}

  get ownMs(): number {
    return this.workingMs + this.waitingMs;
  }

  holds(count: number): void {
    if (count > this.mostHeld) this.mostHeld = count;
  }

  beginWait(): void {
    if (this.waits++ === 0) this.waitingSince = this.idleTime();
  }

  endWait(): void {
    if (--this.waits === 0) this.waitingMs += Math.max(0, this.idleTime() - this.waitingSince);
  }

  /** Counts a wait that is still going on, such as that for a call which the run has left behind. */
  countOpenWait(): void {
    if (this.waits > 0) this.waitingMs += Math.max(0, this.idleTime() - this.waitingSince);
  }

  awaitCall(answer: Promise<unknown>): void {
    this.awaitedCalls++;
    if (this.pendingCalls++ > 0) this.overlapsCalls = true;
    this.beginWait();
    const settled = (): void => {
      this.pendingCalls--;
      this.endWait();
    };
    answer.then(settled, settled);
  }

  /** A clock that stands still while this stage works. */
  private idleTime(): number {
    return performance.now() - this.workingMs;
  }
}

/** A stage and those that it was called on, from last to first. */
export function chainOf(last: Meter): Meter[] {
  const chain: Meter[] = [];
  for (let meter: Meter | undefined = last; meter; meter = meter.input) chain.push(meter);
  return chain;
}
