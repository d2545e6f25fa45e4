import { checkDepth } from '../base/values/limits';
import { planOf } from '../operators/arguments/sources';
import { isPlainArray } from '../operators/sources/array';
import type { Call } from '../plan/call';
import { checkEnds, checkFinishes, drainerOfInput } from '../plan/measure';
import type { ResultPlan, Plan, StageNode, TerminalNode } from '../plan/node';
import type { Drainer, Run } from '../plan/operator';
import { deferred } from '../plan/steps/iteration';
import { pump } from '../plan/steps/pump';
import { Outlet, pull } from './pull';

/** Runs a plan as it is written, with each stage's own generator. Every faster way must agree with this one. */
export class StagedRun implements Run {
  /** `depth` counts the stages of the queries that returned this one from a callback. */
  constructor(protected readonly depth: number) {}

  open<T>(plan: Plan<T>, drainer?: Drainer): Iterable<T> {
    return deferred(() => this.elementsOf(plan, drainer));
  }

  openReturned<T>(call: Call, source: unknown, drainer?: Drainer): Iterable<T> {
    if (isPlainArray(source)) return source as T[];
    const plan = planOf<T>(call, source);
    const depth = this.depth + plan.depth + 1;
    checkDepth(call.name, depth);
    checkEnds(plan, drainer);
    return this.nested(plan, depth).open(plan, drainer);
  }

  finish<R>(plan: ResultPlan<R>): R {
    if (plan.input !== undefined) {
      checkFinishes(plan);
      pump(this.elementsOf(plan.input, drainerOfInput(plan, undefined)), plan.op.start());
    }
    return plan.op.result();
  }

  /** The run for a plan that a callback returned. */
  protected nested(_plan: Plan, depth: number): Run {
    return new StagedRun(depth);
  }

  protected elementsOf<T>(plan: Plan<T>, drainer: Drainer): Iterable<T> {
    if (plan.input === undefined) return plan.op.generate(this, drainer);
    const { input } = plan;
    const elements = deferred(() => this.elementsOf(input, drainerOfInput(plan, drainer)));
    return this.generatorOf(plan, elements, this, drainer);
  }

  protected generatorOf<T>(node: StageNode<T>, input: Iterable<unknown>, run: Run, drainer: Drainer): Iterable<T> {
    checkFinishes(node);
    if (node.op.table) checkFinishes(node.op.table() as TerminalNode);
    if (node.op.generate) return node.op.generate(input, run, drainer);
    const outlet = new Outlet<T>();
    return pull(input, node.op.start(outlet, run, undefined), outlet);
  }
}
