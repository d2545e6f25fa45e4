import { runFor } from '../../../engine/fused-run';
import { Outlet, pull } from '../../../engine/pull';
import { StagedRun } from '../../../engine/staged-run';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { checkFinishes, drainerOfInput } from '../../../plan/measure';
import type { AnyNode, Plan, ResultPlan, StageNode } from '../../../plan/node';
import type { Drainer, Run } from '../../../plan/operator';
import { planIn } from '../../../plan/shared';
import { deferred, iterableOf } from '../../../plan/steps/iteration';
import { pump } from '../../../plan/steps/pump';
import { GaugedIterator, gaugeRests } from './gauged';
import { type Destination, into, type Probe } from './probe';

/** Runs the real stages one by one, with a gauge on the edge after each. */
export class ProfiledRun extends StagedRun {
  /** The probe of the query that a callback has just returned. A plain iterable has none. */
  private returnedProbe: Probe | undefined;

  constructor(
    private readonly probe: Probe,
    private readonly asWritten: boolean,
    /** Where the elements of the plans that it opens go. */
    private readonly destination: Destination,
    depth: number = 0,
  ) {
    super(depth);
  }

  override open<T>(plan: Plan<T>, drainer?: Drainer): Iterable<T> {
    return deferred(() => this.gauged(this.planned(plan, !this.destination.isTable), this.destination, drainer));
  }

  override openReturned<T>(call: Call, source: unknown, drainer?: Drainer): Iterable<T> {
    const plan = planIn(source);
    this.returnedProbe = plan && this.probe.returned(plan, call);
    return super.openReturned(call, source, drainer);
  }

  /** `destinationOf` gives the gauge of the terminal that the optimizer has left. */
  override finish<R>(written: ResultPlan<R>, destinationOf = (_terminal: AnyNode) => this.destination): R {
    const plan = this.planned(written, false);
    if (plan.input !== undefined) {
      checkFinishes(plan);
      pump(this.gauged(plan.input, destinationOf(plan), drainerOfInput(plan, undefined)), plan.op.start());
    }
    return plan.op.result();
  }

  protected override nested(plan: Plan, depth: number): Run {
    if (!this.returnedProbe) return runFor(plan, depth);
    return new ProfiledRun(this.returnedProbe, plan.isAsWritten, into(undefined), depth);
  }

  private planned<Node extends AnyNode>(plan: Node, mayStop: boolean): Node {
    return this.asWritten ? plan : this.probe.optimize(plan, mayStop);
  }

  private gauged<T>(node: Plan<T>, destination: Destination, drainer: Drainer): Iterable<T> {
    return iterableOf(() => {
      const gauge = this.probe.gauge(node, destination);
      const run = new ProfiledRun(this.probe, this.asWritten, into(gauge, 'table' in node.op), this.depth);
      const open = (): Iterator<T> => run.elementsFrom(node, drainer)[Symbol.iterator]();
      return gauge ? new GaugedIterator(gauge.work(open), gauge) : open();
    });
  }

  /** On the run that was made for this node. */
  private elementsFrom<T>(node: Plan<T>, drainer: Drainer): Iterable<T> {
    if (node.input === undefined) return node.op.generate(this, drainer);
    const input = this.gauged(node.input, into(this.destination.gauge), drainerOfInput(node, drainer));
    const isBySteps = !this.asWritten && node.has(Fact.Drains) && !node.has(Fact.Expands) && !node.others;
    return isBySteps ? this.stepsOver(node, input, drainer) : this.generatorOf(node, input, this, drainer);
  }

  /** A sort or a grouping does the work of a real run only in its steps. Its generator is far slower. */
  private stepsOver<T>(node: StageNode<T>, input: Iterable<unknown>, drainer: Drainer): Iterable<T> {
    checkFinishes(node);
    const outlet = new Outlet<T>();
    const head = node.op.start(outlet, this, undefined, drainer);
    if (this.destination.gauge) gaugeRests(head, outlet, this.destination.gauge);
    return pull(head.done ? [] : input, head, outlet);
  }
}
