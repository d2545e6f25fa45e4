import { type AsyncQuery, fromAsync, operatorTools } from '../../../index';

/** How the source of a `fork` has ended. */
export interface Ending {
  readonly failure?: { readonly error: unknown };
}

/** The rows of one branch of a `fork`. They wait here, in batches, until it reads them. */
export class Branch<T> {
  state: 'not started' | 'reading' | 'over' = 'not started';
  /** How many rows it has been sent and has not taken. */
  backlog = 0;
  readonly query: AsyncQuery<T>;
  private readonly controller = new AbortController();
  private batches: (readonly T[])[] = [];
  private ending: Ending | undefined;
  private endWait: (() => void) | undefined;

  /** `onChange` is called when it wants more rows, or none any more. */
  constructor(
    private readonly name: string,
    private readonly onChange: () => void,
  ) {
    const fork = (): AsyncIterator<readonly T[]> => this.open();
    const rows = fromAsync(fork).selectMany((batch) => batch);
    this.query = rows.withSignal(this.controller.signal) as AsyncQuery<T>;
  }

  get isWaiting(): boolean {
    return this.endWait !== undefined;
  }

  send(batch: readonly T[]): void {
    if (this.state === 'over') return;
    this.batches.push(batch);
    this.backlog += batch.length;
    this.wake();
  }

  end(ending: Ending): void {
    this.ending ??= ending;
    this.wake();
  }

  /** Makes its query reject, whether that is running or starts later. */
  abort(reason: unknown): void {
    this.controller.abort(reason);
    this.leave();
  }

  misuse(fault: string): Error {
    return operatorTools('fork').own(new TypeError(`fork: the branch '${this.name}' ${fault}`));
  }

  private open(): AsyncIterator<readonly T[]> {
    if (this.state !== 'not started')
      throw this.misuse('reads its query twice, but the rows pass only once. Give each reading a branch of its own.');
    this.state = 'reading';
    return { next: () => this.next(), return: async () => this.leave() };
  }

  private async next(): Promise<IteratorResult<readonly T[]>> {
    if (this.batches.length === 0 && !this.ending) {
      const sent = new Promise<void>((resolve) => (this.endWait = resolve));
      this.onChange();
      await sent;
    }
    const batch = this.batches.shift();
    this.backlog -= batch?.length ?? 0;
    if (batch) return { done: false, value: batch };
    const done = this.leave();
    if (this.ending?.failure) throw this.ending.failure.error;
    return done;
  }

  private leave(): IteratorReturnResult<undefined> {
    this.state = 'over';
    this.batches = [];
    this.wake();
    this.onChange();
    return { done: true, value: undefined };
  }

  private wake(): void {
    this.endWait?.();
    this.endWait = undefined;
  }
}
