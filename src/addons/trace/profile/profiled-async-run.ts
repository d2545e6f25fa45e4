import { AsyncRun } from '../../../async/loop/async-run';
import type { Cursor } from '../../../async/loop/loop';
import { Reader } from '../../../async/loop/reader';
import { isThenable } from '../../../base/values/kinds';
import type { Awaitable } from '../../../base/values/sources';
import { Marker } from '../../../operators/stages/control/unoptimized';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { checkEnds } from '../../../plan/measure';
import { type AnyNode, type Plan, PlanNode, stage, type StageNode, type TerminalNode } from '../../../plan/node';
import type { Drainer } from '../../../plan/operator';
import { planIn } from '../../../plan/shared';
import { gaugedCursor, gaugeSteps } from './gauged';
import { type Destination, type Gauge, into, type Probe } from './probe';
import { ProfiledRun } from './profiled-run';

/** The same stage or terminal, whose work is told to a gauge. */
function withGaugedSteps<Node extends AnyNode>(node: Node, gauge: Gauge | undefined): Node {
  if (!gauge || node.input === undefined) return node;
  const { op } = node as StageNode;
  const gauged = Object.assign(Object.create(op) as typeof op, {
    start: (...args: Parameters<typeof op.start>) => gaugeSteps(op.start(...args), gauge),
    result: () => gauge.work(() => (node as TerminalNode).op.result()),
  });
  return new PlanNode(node.call, node.input, gauged, node.others, node.facts, op.kind) as AnyNode as Node;
}

/** Gives each node a loop of its own, with a gauge on the edge after it. */
export class ProfiledAsyncRun extends AsyncRun {
  /** The node that feeds this run's loop. */
  private feeder: { readonly node: Plan; readonly gauge: Gauge | undefined } | undefined;
  /** The probe of the query that a callback has just returned. */
  private returnedProbe: Probe | undefined;

  constructor(
    /** A source that a callback returned has none, unless it is a query. */
    private readonly probe: Probe | undefined,
    asWritten: boolean,
    /** The node whose steps this run's loop takes. */
    private readonly destination: Destination,
    depth?: number,
    /** The outermost run has none. Any other is asked for a result only to fill a table. */
    private readonly hasLoop: boolean = false,
  ) {
    super(asWritten, depth);
  }

  override apart(): AsyncRun {
    return new ProfiledAsyncRun(this.probe, this.asWritten, into(undefined), this.depth);
  }

  override openReturned<T>(call: Call, source: unknown, drainer?: Drainer): Iterable<T> {
    const plan = planIn(source);
    const probe = plan && this.probe?.returned(plan, call);
    if (!plan || !probe) return super.openReturned(call, source, drainer);
    if (!plan.call.context.isAsync) {
      checkEnds(plan, drainer);
      return super.openReturned(call, new ProfiledRun(probe, plan.isAsWritten, into(undefined)).open(plan), drainer);
    }
    this.returnedProbe = probe;
    try {
      const cursor = super.openReturned<T>(call, source, drainer) as unknown as Cursor;
      // A bare source has been opened with no run of its own.
      const bare = cursor instanceof Reader ? undefined : probe.gauge(plan, into(undefined));
      return (bare ? gaugedCursor(cursor, bare) : cursor) as never;
    } finally {
      this.returnedProbe = undefined;
    }
  }

  protected override child(plan: AnyNode, depth: number): AsyncRun {
    const asWritten = this.asWritten || plan.isAsWritten;
    if (depth > this.depth) return new ProfiledAsyncRun(this.returnedProbe, asWritten, into(undefined), depth, true);
    return new ProfiledAsyncRun(this.probe, asWritten, this.destinationOf(plan), depth, true);
  }

  /** A plan that is iterated gets a last stage that does nothing, so that its own last node has an edge too. */
  protected override planned<Node extends AnyNode>(written: Node, pulls: boolean): Node {
    const plan = super.planned(written, pulls);
    if (pulls) return stage({ ...plan.call }, plan as Plan, new Marker(Fact.None)) as Node;
    return withGaugedSteps(plan, this.destination.gauge);
  }

  protected override fuses(): boolean {
    return false;
  }

  protected override cursorOf(written: Plan, consumer: AnyNode | undefined): Awaitable<Cursor> {
    const gauge = this.probe?.gauge(written, this.destination);
    const node = withGaugedSteps(written, gauge);
    this.feeder = { node, gauge };
    if (!gauge) return super.cursorOf(node, consumer);
    const opening = gauge.work(() => super.cursorOf(node, consumer));
    if (!isThenable(opening)) return gaugedCursor(opening, gauge);
    gauge.asked?.();
    gauge.awaited?.();
    const opened = (): void => gauge.answered?.();
    opening.then(opened, opened);
    return opening.then((cursor) => gaugedCursor(cursor, gauge));
  }

  private destinationOf(plan: AnyNode): Destination {
    const { feeder, destination } = this;
    // A producer has no loop, so it opens its plans through the run that it feeds.
    if (feeder && (feeder.node === plan || (!feeder.node.input && feeder.node.others))) return into(feeder.gauge);
    return into(destination.gauge, this.hasLoop && 'result' in plan.op);
  }
}
