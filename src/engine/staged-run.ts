import { checkDepth } from '../base/values/limits';
import { planOf } from '../operators/arguments/sources';
import { isPlainArray } from '../operators/sources/array';
import type { Call, Runner } from '../plan/call';
import { checkEnds, checkFinishes, drainerOfInput } from '../plan/measure';
import type { Plan, ResultPlan, StageNode, TerminalNode } from '../plan/node';
import type { DrainerName, Run } from '../plan/operator';
import { deferred, DeferredIterator } from '../plan/steps/iteration';
import { pump } from '../plan/steps/pump';
import { Outlet, pull } from './pull';

/** Runs a plan as it is written, with each stage's own generator. Every faster way must agree with this one. */
export class StagedRun implements Run, Runner {
  /** `depth` counts the stages of the queries that returned this one from a callback. */
  constructor(protected readonly depth: number) {}

  open<T>(plan: Plan<T>, drainedBy?: DrainerName): Iterable<T> {
    return deferred(() => this.elementsOf(plan, drainedBy));
  }

  openReturned<T>(call: Call, source: unknown, drainedBy?: DrainerName): Iterable<T> {
    if (isPlainArray(source)) return source as T[];
    const plan = planOf<T>(call, source);
    const depth = this.depth + plan.depth + 1;
    checkDepth(call.name, depth);
    checkEnds(plan, drainedBy);
    return this.nested(plan, depth).open(plan, drainedBy);
  }

  iterate(plan: Plan): Iterator<unknown> {
    return new DeferredIterator(() => this.open(plan));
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

  protected elementsOf<T>(plan: Plan<T>, drainedBy: DrainerName): Iterable<T> {
    if (plan.input === undefined) return plan.op.generate(this, drainedBy);
    const { input } = plan;
    const elements = deferred(() => this.elementsOf(input, drainerOfInput(plan, drainedBy)));
    return this.generatorOf(plan, elements, this, drainedBy);
  }

  protected generatorOf<T>(
    node: StageNode<T>,
    input: Iterable<unknown>,
    run: Run,
    drainedBy: DrainerName,
  ): Iterable<T> {
    checkFinishes(node);
    if (node.op.table) checkFinishes(node.op.table() as TerminalNode);
    if (node.op.generate) return node.op.generate(input, run, drainedBy);
    const outlet = new Outlet<T>();
    return pull(input, node.op.start(outlet, run, undefined), outlet);
  }
}
