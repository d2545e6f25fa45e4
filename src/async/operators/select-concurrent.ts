import { badArgument, selectorArg, sizeArg } from '../../plan/arguments';
import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import { isObject } from '../../values/kinds';
import type { AsyncRun } from '../engine/async-run';
import { Bell } from '../engine/bell';
import type { Reader } from '../engine/reader';
import type { Abort } from '../engine/scope';
import { pacedNode } from './node';

type Selector = (element: unknown, signal: AbortSignal) => unknown;

/** One call of the selector. It holds a slot until the reader is done with its result. */
interface Task {
  readonly controller: AbortController;
  /** Its place among the results. Without `ordered` that is known only when it finishes. */
  turn: number | undefined;
}

class Pool {
  private readonly bell: Bell;
  private readonly reader: Reader;
  private readonly wanted = new Set<Task>();
  private readonly finished = new Map<number, [Task, result: unknown]>();
  private turns = 0;
  private slotsInUse = 0;
  private reading = false;
  /** The source has ended, or failed: its error comes after the results before it. */
  private end: { failure?: Abort } | undefined;

  constructor(
    run: AsyncRun,
    input: Plan,
    private readonly select: Selector,
    private readonly concurrency: number,
    private readonly ordered: boolean,
  ) {
    this.reader = run.read(input);
    this.fill();
    // After the reader has joined the run, so that the calls are aborted before the source is closed.
    this.bell = new Bell(run, (abort) => this.abandon(abort));
  }

  async *results(): AsyncIterator<unknown> {
    for (let turn = 0; ; turn++) {
      while (!this.finished.has(turn)) {
        if (this.end && this.slotsInUse === 0) {
          if (!this.end.failure) return;
          this.bell.fail(this.end.failure.reason);
        }
        await this.bell.wait();
      }
      const [task, result] = this.finished.get(turn) as [Task, unknown];
      this.finished.delete(turn);
      this.wanted.delete(task);
      yield result;
      this.slotsInUse--;
      if (!this.bell.failure) this.fill();
    }
  }

  private fill(): void {
    if (this.reading || this.end || this.slotsInUse === this.concurrency) return;
    this.reading = true;
    this.reader.next().then(
      (result) => (result.done ? this.finishReading({}) : this.start(result.value)),
      (reason: unknown) => this.finishReading({ failure: { reason } }),
    );
  }

  private finishReading(end: { failure?: Abort }): void {
    this.end = end;
    this.bell.ring();
  }

  private start(element: unknown): void {
    if (this.bell.closed || this.bell.failure) return;
    const task: Task = { controller: new AbortController(), turn: this.ordered ? this.turns++ : undefined };
    this.wanted.add(task);
    this.slotsInUse++;
    new Promise((resolve) => resolve(this.select(element, task.controller.signal))).then(
      (result) => {
        if (this.bell.failure) return;
        this.finished.set((task.turn ??= this.turns++), [task, result]);
        this.bell.ring();
      },
      (reason: unknown) => this.fail(task, reason),
    );
    this.reading = false;
    this.fill();
  }

  /** The results that are ready and next in line still come out. No others are waited for. */
  private fail(failed: Task, reason: unknown): void {
    this.bell.fail(reason);
    this.wanted.delete(failed);
    for (const { controller, turn } of this.wanted) if (!this.finished.has(turn ?? -1)) controller.abort();
  }

  private abandon(abort: Abort | undefined): void {
    for (const { controller } of this.wanted) controller.abort(abort?.reason);
  }
}

export function selectConcurrent(call: Call, input: Plan, selector: unknown, options: unknown): Plan {
  const select = selectorArg<Selector>(call, selector);
  if (!isObject(options)) throw badArgument(call, 'the options', 'an object such as { concurrency: 4 }', options);
  const concurrency = sizeArg(call, options.concurrency, 'concurrency');
  const { ordered = true } = options;
  if (typeof ordered !== 'boolean') throw badArgument(call, 'ordered', 'true or false', ordered);
  return pacedNode(call, [input], (run) => new Pool(run, input, select, concurrency, ordered).results());
}
