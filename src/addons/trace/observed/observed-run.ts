import { runFor } from '../../../engine/fused-run';
import { Outlet, pull } from '../../../engine/pull';
import { StagedRun } from '../../../engine/staged-run';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { checkFinishes, drainerOfInput } from '../../../plan/measure';
import type { AnyNode, Plan, ResultPlan } from '../../../plan/node';
import type { DrainerName, Run } from '../../../plan/operator';
import { planIn } from '../../../plan/shared';
import { deferred } from '../../../plan/steps/iteration';
import { pump } from '../../../plan/steps/pump';
import { type Destination, type EndWatcher, into, type Probe, type Watch, workOf } from './probe';
import { watchedElements, watchRests } from './watched';

/** Runs the real stages one by one, with a watch on the edge after each. */
export class ObservedRun extends StagedRun {
  /** The probe of the source that a callback has just returned, if that is observed. */
  private returnedProbe: Probe | undefined;

  constructor(
    private readonly probe: Probe,
    private readonly asWritten: boolean,
    /** Gives the watch on what this run's elements go to. */
    private readonly watchOwner: EndWatcher = () => undefined,
    private readonly role: Destination['role'] = 'input',
    depth: number = 0,
  ) {
    super(depth);
  }

  override open<T>(plan: Plan<T>, drainedBy?: DrainerName): Iterable<T> {
    const { role } = this;
    return deferred(() => this.watched(this.planned(plan, role !== 'table'), into(this.watchOwner(), role), drainedBy));
  }

  override openReturned<T>(call: Call, source: unknown, drainedBy?: DrainerName): Iterable<T> {
    const plan = planIn(source);
    this.returnedProbe = this.probe.returned ? plan && this.probe.returned(plan, call) : this.probe;
    return super.openReturned(call, source, drainedBy);
  }

  override finish<R>(written: ResultPlan<R>): R {
    const plan = this.planned(written, false);
    if (plan.input !== undefined) {
      checkFinishes(plan);
      pump(this.watched(plan.input, into(this.watchOwner(plan)), drainerOfInput(plan, undefined)), plan.op.start());
    }
    return plan.op.result();
  }

  protected override nested(plan: Plan, depth: number): Run {
    if (!this.returnedProbe) return runFor(plan, depth);
    return new ObservedRun(this.returnedProbe, this.asWritten || plan.isAsWritten, undefined, 'input', depth);
  }

  private planned<Node extends AnyNode>(plan: Node, mayStop: boolean): Node {
    return this.asWritten ? plan : this.probe.optimize(plan, mayStop);
  }

  private watched<T>(node: Plan<T>, destination: Destination, drainedBy: DrainerName): Iterable<T> {
    return deferred(() => {
      const watch = this.probe.watch(node, destination);
      const role = 'table' in node.op ? 'table' : 'second source';
      const run = new ObservedRun(this.probe, this.asWritten, () => watch, role, this.depth);
      const elements = workOf(watch, () => run.elementsFrom(node, watch, drainedBy));
      return watch ? watchedElements(elements, watch) : elements;
    });
  }

  /** On the run that was made for this node. */
  private elementsFrom<T>(node: Plan<T>, watch: Watch | undefined, drainedBy: DrainerName): Iterable<T> {
    if (node.input === undefined) return node.op.generate(this, drainedBy);
    const input = this.watched(node.input, into(watch), drainerOfInput(node, drainedBy));
    const onlyDrains = node.has(Fact.Drains) && !node.has(Fact.Expands) && !node.secondSources;
    if (!onlyDrains || this.asWritten || !this.probe.drainsBySteps)
      return this.generatorOf(node, input, this, drainedBy);
    checkFinishes(node);
    const outlet = new Outlet<T>();
    const head = node.op.start(outlet, this, undefined, drainedBy);
    if (watch) watchRests(head, outlet, watch);
    return pull(head.done ? [] : input, head, outlet);
  }
}
