import { isObject } from '../../base/values/kinds';
import { selectorArg } from '../../operators/arguments/callbacks';
import { badArgument } from '../../operators/arguments/caller';
import { refuseNearMisses } from '../../operators/arguments/near-miss';
import { sizeArg } from '../../operators/arguments/numbers';
import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import type { AsyncRun } from '../loop/async-run';
import { Bell } from '../loop/bell';
import type { Reader } from '../loop/reader';
import type { Abort } from '../loop/scope';
import type { ConcurrencyOptions } from '../types';
import { pacedNode } from './node';

type AbortableSelector = (element: unknown, signal: AbortSignal) => unknown;

type Settings = Required<ConcurrencyOptions>;

/** One call of the selector. It holds a slot until the reader is done with its result. */
interface Task {
  readonly controller: AbortController;
  /** The position of its element. */
  readonly index: number;
  /** Its place among the results. Without `ordered` that is known only when it finishes. */
  turn: number | undefined;
}

class Pool {
  private readonly bell: Bell;
  private readonly reader: Reader;
  /** By index. A task leaves when it is aborted, so that happens once. */
  private readonly wanted = new Map<number, Task>();
  private readonly finished = new Map<number, [Task, result: unknown]>();
  private started = 0;
  private turns = 0;
  private slotsInUse = 0;
  private reading = false;
  /** The source has ended, or failed: its error comes after the results before it. */
  private end: { failure?: Abort } | undefined;
  /** The first in line of the calls that have failed, when errors come in order. */
  private heldError: { readonly turn: number; readonly reason: unknown } | undefined;

  constructor(
    private readonly call: Call,
    run: AsyncRun,
    input: Plan,
    private readonly select: AbortableSelector,
    private readonly settings: Settings,
  ) {
    this.reader = run.read(input);
    this.fill();
    // After the reader has joined the run, so that the calls are aborted before the source is closed.
    this.bell = new Bell(run, (abort) => this.abandon(abort));
  }

  async *results(): AsyncIterator<unknown> {
    for (let turn = 0; ; turn++) {
      while (!this.finished.has(turn)) {
        if (this.heldError?.turn === turn) throw this.heldError.reason;
        if (this.end && this.slotsInUse === 0) {
          if (!this.end.failure) return;
          this.bell.fail(this.end.failure.reason);
        }
        await this.bell.wait();
      }
      const [task, result] = this.finished.get(turn) as [Task, unknown];
      this.finished.delete(turn);
      this.wanted.delete(task.index);
      yield result;
      this.slotsInUse--;
      if (!this.bell.failure) this.fill();
    }
  }

  private fill(): void {
    if (this.reading || this.end || this.heldError || this.slotsInUse === this.settings.concurrency) return;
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
    if (this.bell.closed || this.bell.failure || this.heldError) return;
    const index = this.started++;
    const task: Task = { controller: new AbortController(), index, turn: this.settings.ordered ? index : undefined };
    this.wanted.set(index, task);
    this.slotsInUse++;
    new Promise((resolve) => resolve(this.select(element, task.controller.signal))).then(
      (result) => {
        if (this.bell.failure) return;
        this.finished.set((task.turn ??= this.turns++), [task, result]);
        if (this.wanted.has(index)) this.call.context.observer?.held?.(this.call, result);
        this.bell.ring();
      },
      (reason: unknown) =>
        this.settings.errors === 'inOrder' ? this.holdError(task, reason) : this.fail(task, reason),
    );
    this.reading = false;
    this.fill();
  }

  /** The results that are ready and next in line still come out. No others are waited for. */
  private fail(failed: Task, reason: unknown): void {
    if (!this.wanted.delete(failed.index)) return;
    this.bell.fail(reason);
    for (const { index, turn } of this.wanted.values()) if (!this.finished.has(turn ?? -1)) this.abort(index);
  }

  /** The calls before it go on. Nothing after it can come out, so those calls are aborted and no more start. */
  private holdError(failed: Task, reason: unknown): void {
    const turn = failed.index;
    if (!this.wanted.delete(turn)) return;
    const abortedFrom = this.heldError?.turn ?? this.started;
    this.heldError = { turn, reason };
    for (let index = turn + 1; index < abortedFrom; index++) this.abort(index);
    this.bell.ring();
  }

  private abandon(abort: Abort | undefined): void {
    for (const index of this.wanted.keys()) this.abort(index, abort?.reason);
  }

  private abort(index: number, reason?: unknown): void {
    this.wanted.get(index)?.controller.abort(reason);
    this.wanted.delete(index);
  }
}

function settingsArg(call: Call, options: unknown): Settings {
  if (!isObject(options)) throw badArgument(call, 'the options', 'an object such as { concurrency: 4 }', options);
  refuseNearMisses(call.name, options, { concurrency: 'number', ordered: 'boolean', errors: ['immediate', 'inOrder'] });
  const concurrency = sizeArg(call, options.concurrency, 'concurrency');
  const { ordered = true, errors = 'immediate' } = options;
  if (typeof ordered !== 'boolean') throw badArgument(call, 'ordered', 'true or false', ordered);
  if (errors !== 'immediate' && errors !== 'inOrder')
    throw badArgument(call, 'errors', "'immediate' or 'inOrder'", errors);
  if (errors === 'inOrder' && !ordered) throw badArgument(call, 'errors', "'immediate' with ordered: false", errors);
  return { concurrency, ordered, errors };
}

export function selectConcurrent(call: Call, input: Plan, selector: unknown, options: unknown): Plan {
  const select = selectorArg<AbortableSelector>(call, selector);
  const settings = settingsArg(call, options);
  return pacedNode(
    call,
    [input],
    (run) => new Pool(call, run, input, select, settings).results(),
    ({ rowsIn, rowsOut }) => rowsIn - rowsOut,
  );
}
