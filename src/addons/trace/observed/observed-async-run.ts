import { AsyncRun } from '../../../async/loop/async-run';
import { cursorOver } from '../../../async/loop/feed';
import { Reader } from '../../../async/loop/reader';
import { isThenable } from '../../../base/values/kinds';
import type { Awaitable } from '../../../node';
import { Marker } from '../../../operators/stages/control/unoptimized';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { checkEnds } from '../../../plan/measure';
import { type AnyNode, givesResult, type Plan, stage, type TerminalNode } from '../../../plan/node';
import type { DrainerName } from '../../../plan/operator';
import { planIn } from '../../../plan/shared';
import type { Cursor, Expansion } from '../../../plan/steps/cursor';
import { ObservedRun } from './observed-run';
import { type Destination, type EndWatcher, into, type Probe, type Watch, workOf } from './probe';
import { watchedCursor, withWatchedSteps } from './watched';

/** Gives each node a loop of its own, with a watch on the edge after it. */
export class ObservedAsyncRun extends AsyncRun {
  /** The node whose steps this run's loop takes. The outermost run has no loop. */
  private destination: Destination | undefined;
  /** The node that feeds this run's loop. */
  private feeder: { readonly node: Plan; readonly watch: Watch | undefined } | undefined;
  /** The probe of the query that a callback has just returned. */
  private returnedProbe: Probe | undefined;

  constructor(
    /** A run over a returned source that is not observed has none. */
    private readonly probe: Probe | undefined,
    asWritten: boolean,
    /** For the outermost run and its child. */
    private readonly watchEnd?: EndWatcher,
    depth?: number,
  ) {
    super(asWritten, depth);
  }

  override apart(): AsyncRun {
    return new ObservedAsyncRun(this.probe, this.asWritten, undefined, this.depth);
  }

  override openReturned<T>(call: Call, source: unknown, drainedBy?: DrainerName): Expansion<T> {
    const plan = planIn(source);
    const probe = plan && this.probe?.returned?.(plan, call);
    if (!plan || !probe) return super.openReturned(call, source, drainedBy);
    if (!plan.call.context.isAsync) {
      checkEnds(plan, drainedBy);
      return super.openReturned(call, new ObservedRun(probe, plan.isAsWritten).open(plan), drainedBy);
    }
    this.returnedProbe = probe;
    try {
      const cursor = cursorOver(super.openReturned<T>(call, source, drainedBy));
      // A bare source has been opened with no run of its own.
      const bare = cursor instanceof Reader ? undefined : probe.watch(plan, into(undefined));
      return bare ? watchedCursor(cursor, bare) : cursor;
    } finally {
      this.returnedProbe = undefined;
    }
  }

  protected override child(plan: AnyNode, depth: number): AsyncRun {
    const isReturned = depth > this.depth;
    const probe = isReturned && this.probe?.returned ? this.returnedProbe : this.probe;
    const watchEnd = this.destination ? undefined : this.watchEnd;
    const child = new ObservedAsyncRun(probe, this.asWritten || plan.isAsWritten, watchEnd, depth);
    child.destination = isReturned ? into(undefined) : this.destinationOf(plan);
    return child;
  }

  /** A plan that is iterated gets a last stage that does nothing, so that its own last node has an edge too. */
  protected override planned<Node extends AnyNode>(written: Node, mayStop: boolean): Node {
    const plan: AnyNode = super.planned(written, mayStop);
    if (this.watchEnd) this.destination = into(this.watchEnd(givesResult(plan) ? (plan as TerminalNode) : undefined));
    if (givesResult(plan)) return withWatchedSteps(plan, this.destination?.watch) as Node;
    return stage({ ...plan.call }, plan, new Marker(Fact.None)) as Node;
  }

  protected override fuses(): boolean {
    return false;
  }

  protected override cursorOf(written: Plan): Awaitable<Cursor> {
    const watch = this.probe?.watch(written, this.destination as Destination);
    const node = withWatchedSteps(written, watch);
    this.feeder = { node, watch };
    const opening = workOf(watch, () => super.cursorOf(node));
    if (!watch) return opening;
    if (!isThenable(opening)) return watchedCursor(opening, watch);
    watch.opensAfter?.(opening);
    return opening.then((cursor) => watchedCursor(cursor, watch));
  }

  private destinationOf(plan: AnyNode): Destination {
    const { feeder, destination } = this;
    if (feeder?.node === plan) return into(feeder.watch);
    // A producer has no loop, so it opens its plans through the run that it feeds.
    if (feeder && !feeder.node.input && feeder.node.secondSources) return into(feeder.watch, 'second source');
    return into(destination?.watch, givesResult(plan) ? 'table' : 'second source');
  }
}
