import { AsyncRun } from '../../async/loop/async-run';
import type { Cursor } from '../../async/loop/loop';
import { ignore } from '../../async/loop/scope';
import { isThenable } from '../../base/values/kinds';
import type { Awaitable } from '../../base/values/sources';
import { StagedRun } from '../../engine/staged-run';
import { Marker } from '../../operators/stages/control/unoptimized';
import { optimize } from '../../optimizer/optimize';
import { Fact } from '../../plan/fact';
import { checkFinishes, drainerOfInput } from '../../plan/measure';
import { type AnyNode, type ResultPlan, type Plan, stage, type StageNode } from '../../plan/node';
import type { Drainer, Run } from '../../plan/operator';
import { deferred } from '../../plan/steps/iteration';
import { pump } from '../../plan/steps/pump';
import type { Recorder } from './recorder';
import type { Watch } from './watch';

// Both run the real stages one by one, with a watch on the edge after each.

const CLOSED_EARLY = 'is closed before its end';

function* watched<T>(elements: Iterable<T>, watch: Watch): Iterable<T> {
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
        if (sourceFailed) watch.failed(CLOSED_EARLY);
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

  override open<T>(plan: Plan<T>, drainer?: Drainer): Iterable<T> {
    return deferred(() => this.watchedElements(this.planned(plan, true), undefined, drainer));
  }

  override finish<R>(written: ResultPlan<R>): R {
    const plan = this.planned(written, false);
    if (plan.input !== undefined) {
      checkFinishes(plan);
      pump(
        this.watchedElements(plan.input, this.recorder.watch(plan, undefined), drainerOfInput(plan, undefined)),
        plan.op.start(),
      );
    }
    return plan.op.result();
  }

  protected override nested(plan: Plan, depth: number): Run {
    return new TracedRun(this.recorder, this.asWritten || plan.isAsWritten, depth);
  }

  private planned<Node extends AnyNode>(plan: Node, mayStop: boolean): Node {
    return this.asWritten ? plan : optimize(plan, mayStop);
  }

  private watchedElements<T>(node: Plan<T>, consumer: Watch | undefined, drainer: Drainer): Iterable<T> {
    return deferred(() => {
      const watch = this.recorder.watch(node, consumer);
      const elements =
        node.input === undefined
          ? node.op.generate(this, drainer)
          : this.generatorOf(
              node,
              this.watchedElements(node.input, watch, drainerOfInput(node, drainer)),
              this.runOf(node),
              drainer,
            );
      return watch ? watched(elements, watch) : elements;
    });
  }

  /** A stage that fills a table is seen to hold the elements of the plan that it opens. */
  private runOf({ op }: StageNode): Run {
    const table = op.table?.();
    if (table === undefined) return this;
    return {
      open: (plan, drainer) =>
        this.watchedElements(this.planned(plan, false), this.recorder.watch(table, undefined), drainer),
      openReturned: (call, source, drainer) => this.openReturned(call, source, drainer),
    };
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

  protected override child(plan: AnyNode, depth: number): AsyncRun {
    const own = this.feeder?.node === plan ? this.feeder : undefined;
    return new TracedAsyncRun(this.recorder, this.asWritten || plan.isAsWritten, depth, own);
  }

  /** A plan that is iterated gets a last stage that does nothing, so that its own last node has an edge too. */
  protected override planned<Node extends AnyNode>(written: Node, pulls: boolean): Node {
    const plan = super.planned(written, pulls);
    return pulls ? (stage({ ...plan.call }, plan as Plan, new Marker(Fact.None)) as Node) : plan;
  }

  protected override fuses(): boolean {
    return false;
  }

  protected override cursorOf(node: Plan, consumer: AnyNode | undefined): Awaitable<Cursor> {
    const watch = this.recorder.watch(node, this.own ?? (consumer && this.recorder.watch(consumer, undefined)));
    this.feeder = watch;
    const opening = super.cursorOf(node, consumer);
    if (!watch) return opening;
    return isThenable(opening) ? opening.then((cursor) => watchedCursor(cursor, watch)) : watchedCursor(opening, watch);
  }
}
