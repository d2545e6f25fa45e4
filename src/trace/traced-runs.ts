import { AsyncRun } from '../async/engine/async-run';
import type { Cursor } from '../async/engine/loop';
import { ignore } from '../async/engine/scope';
import type { Awaitable } from '../async/types';
import { drain } from '../engine/pump';
import { StagedRun } from '../engine/staged-run';
import { optimize } from '../optimizer/optimize';
import { checkFinishes } from '../plan/facts';
import { deferred } from '../plan/iteration';
import { Fact, PlanNode, type Run } from '../plan/node';
import { passStep } from '../plan/step';
import { isThenable } from '../values/kinds';
import type { Recorder } from './recorder';
import type { Watch } from './watch';

// Both run the real stages one by one, with a watch on the edge after each.

const CLOSED_EARLY = 'is closed before its end';

function* watched(elements: Iterable<unknown>, watch: Watch): Iterable<unknown> {
  try {
    watch.asked();
    for (const value of elements) {
      watch.gave({ done: false, value });
      yield value;
      watch.asked();
    }
    watch.gave({ done: true, value: undefined });
  } finally {
    watch.closed(CLOSED_EARLY);
  }
}

function watchedCursor(cursor: Cursor, watch: Watch): Cursor {
  const close = (): unknown => {
    watch.closed(CLOSED_EARLY);
    return cursor.return?.();
  };
  return {
    async next() {
      let sourceFailed = false;
      try {
        watch.asked();
        sourceFailed = true;
        const result = await cursor.next();
        sourceFailed = false;
        watch.gave(result);
        return result;
      } catch (error) {
        // The loop takes any error here for the source's own, and would leave it open at the event limit.
        if (sourceFailed) watch.closed(CLOSED_EARLY);
        else await Promise.resolve().then(close).catch(ignore);
        throw error;
      }
    },
    return: close,
    interrupt: () => cursor.interrupt?.(),
  };
}

export class TracedRun extends StagedRun {
  constructor(
    private readonly recorder: Recorder,
    private readonly asWritten: boolean,
    depth: number = 0,
  ) {
    super(depth);
  }

  override open(plan: PlanNode): Iterable<unknown> {
    return deferred(() => this.watchedElements(this.planned(plan, true), undefined));
  }

  protected override planned(plan: PlanNode, mayStop: boolean): PlanNode {
    return this.asWritten ? plan : optimize(plan, mayStop);
  }

  protected override feed(plan: PlanNode): void {
    checkFinishes(plan);
    drain(this.watchedElements(plan.input as PlanNode, this.recorder.watch(plan, undefined)), this.stepsOf(plan));
  }

  protected override nested(plan: PlanNode, depth: number): Run {
    return new TracedRun(this.recorder, this.asWritten || plan.has(Fact.AsWritten), depth);
  }

  private watchedElements(node: PlanNode, consumer: Watch | undefined): Iterable<unknown> {
    return deferred(() => {
      const watch = this.recorder.watch(node, consumer);
      const elements = this.stage(node, node.input ? this.watchedElements(node.input, watch) : []);
      return watch ? watched(elements, watch) : elements;
    });
  }
}

export class TracedAsyncRun extends AsyncRun {
  /** The watch on the node that feeds this run's loop. */
  private feeder: Watch | undefined;

  constructor(
    private readonly recorder: Recorder,
    asWritten: boolean,
    depth?: number,
    /** The watch on the node whose steps this run's loop takes. */
    private readonly own?: Watch,
  ) {
    super(asWritten, depth);
  }

  override apart(): AsyncRun {
    return new TracedAsyncRun(this.recorder, this.asWritten, this.depth);
  }

  protected override child(plan: PlanNode, depth: number): AsyncRun {
    const own = this.feeder?.node === plan ? this.feeder : undefined;
    return new TracedAsyncRun(this.recorder, this.asWritten || plan.has(Fact.AsWritten), depth, own);
  }

  /** A plan that is iterated gets a last step that does nothing, so that its own last node has an edge too. */
  protected override planned(written: PlanNode, pulls: boolean): PlanNode {
    const plan = super.planned(written, pulls);
    return pulls ? new PlanNode({ ...plan.call }, plan, Fact.None, { steps: () => passStep() }) : plan;
  }

  protected override fuses(): boolean {
    return false;
  }

  protected override cursorOf(node: PlanNode, consumer: PlanNode | undefined): Awaitable<Cursor> {
    const watch = this.recorder.watch(node, this.own ?? (consumer && this.recorder.watch(consumer, undefined)));
    this.feeder = watch;
    const opening = super.cursorOf(node, consumer);
    if (!watch) return opening;
    return isThenable(opening) ? opening.then((cursor) => watchedCursor(cursor, watch)) : watchedCursor(opening, watch);
  }
}
