import { NOTHING, type OperatorRun, type OperatorStep } from '../../../index';
import { Branch, type Ending } from './branch';

/** Rows that come with no wait between them are sent together, in batches that grow to this length. */
const LONGEST_BATCH = 1024;

/** A branch that has not started to read may never do so. It holds up the others only once so many rows wait for it. */
const LONGEST_BACKLOG = 10_000;

/** Sends the rows of one run to the branches of a `fork`, at the pace of the slowest. */
export class Broadcast<T> {
  readonly branches: readonly Branch<T>[];
  ending: Ending | undefined;
  private batch: T[] = [];
  private batchLength = 1;
  private wantsRows = false;
  private run: OperatorRun<never> | undefined;
  private endWait: (() => void) | undefined;

  constructor(names: readonly string[]) {
    this.branches = names.map((name) => new Branch(name, () => this.update()));
  }

  /** The step of the operator that takes the source's rows. It passes none on. */
  start(run: OperatorRun<never>): OperatorStep<T, never> {
    this.run = run;
    this.update();
    run.many(this.waitForBranches(run));
    return {
      accept: (row) => {
        const length = this.batch.push(row);
        if (!this.wantsRows || length >= this.batchLength) return run.many(this.keepPace(run));
        if (length === 1) this.sendSoon();
        return NOTHING;
      },
      recover: (error) => this.end({ failure: { error } }),
      end: () => this.end({}),
    };
  }

  private get isOver(): boolean {
    return this.branches.every(({ state }) => state === 'over');
  }

  private *waitForBranches(run: OperatorRun<never>): Generator<never> {
    if (!this.wantsRows && !this.isOver) yield* run.wait(new Promise<void>((resolve) => (this.endWait = resolve)));
  }

  private *keepPace(run: OperatorRun<never>): Generator<never> {
    if (this.batch.length >= this.batchLength) this.send();
    yield* this.waitForBranches(run);
    if (this.batch.length > 0) this.sendSoon();
  }

  /** That is as soon as the source has to wait. */
  private sendSoon(): void {
    void Promise.resolve().then(() => this.send());
  }

  private send(): void {
    const { batch } = this;
    if (batch.length === 0) return;
    this.batch = [];
    this.batchLength = Math.min(2 * batch.length, LONGEST_BATCH);
    this.wantsRows = false;
    for (const branch of this.branches) branch.send(batch);
  }

  private end(ending: Ending): never[] {
    this.send();
    this.ending ??= ending;
    for (const branch of this.branches) branch.end(ending);
    return [];
  }

  private update(): void {
    const { branches, isOver } = this;
    const isBehind = ({ state, isWaiting, backlog }: Branch<T>): boolean =>
      state === 'reading' ? !isWaiting : state === 'not started' && backlog >= LONGEST_BACKLOG;
    this.wantsRows = branches.some(({ isWaiting }) => isWaiting) && !branches.some(isBehind);
    if (isOver) this.run?.stop();
    if (isOver || this.wantsRows) this.endWait?.();
  }
}
