import { DERIVED_DEPTH } from '../values/limits';
import type { Call } from './call';
import { Fact } from './fact';
import type { Answer, Described, Producer, Stage, Terminal } from './operator';

const FROM_INPUT = Fact.AsWritten | Fact.Sorted | Fact.Searches | Fact.InvitesRules | Fact.Endless;

/** An operator in its place in a query. Nodes are immutable, and shared between the queries built on them. */
export class PlanNode<Op extends Described, Input extends Plan | undefined> {
  /** Those that its operator states, and those that hold for the plan up to it. */
  readonly facts: Fact;
  /** The calls on the longest path to a source. A run of concatenations counts as one. */
  readonly depth: number;

  constructor(
    readonly call: Call,
    readonly input: Input,
    readonly op: Op,
    /** The plans that it opens by itself. */
    readonly others: readonly Plan[] | undefined,
    /** `op.facts`, read by the caller, where V8 knows the operator's class. */
    facts: Fact,
  ) {
    let depth = 0;
    if (input !== undefined) {
      const mayEnd = (facts & (Fact.Stops | Fact.Drains)) !== 0;
      facts |= input.facts & (mayEnd ? FROM_INPUT & ~Fact.Endless : FROM_INPUT);
      depth = input.call === call ? input.depth : input.depth + ownDepth(facts);
    }
    this.facts = others === undefined ? facts : facts | factsFrom(others);
    this.depth = others === undefined ? depth : Math.max(depth, depthOver(others, facts));
  }

  has(fact: Fact): boolean {
    return (this.facts & fact) !== 0;
  }

  /** The same operator on another input. */
  over(input: Plan): this {
    return input === this.input ? this : (new PlanNode(this.call, input, this.op, this.others, this.op.facts) as this);
  }
}

function factsFrom(others: readonly Plan[]): Fact {
  return others.some((other) => other.has(Fact.AsWritten)) ? Fact.AsWritten : Fact.None;
}

function ownDepth(facts: Fact): number {
  return facts & Fact.Derived ? DERIVED_DEPTH : 1;
}

function depthOver(others: readonly Plan[], facts: Fact): number {
  let depth = 0;
  for (const other of others) {
    depth = Math.max(depth, other.depth + (facts & other.facts & Fact.Concatenates ? 0 : ownDepth(facts)));
  }
  return depth;
}

export type ProducerNode<T = unknown> = PlanNode<Producer<T>, undefined>;
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias could not refer to Plan
export interface StageNode<T = unknown> extends PlanNode<Stage<unknown, T>, Plan> {}
export type TerminalNode<R = unknown> = PlanNode<Terminal<unknown, R>, Plan>;

/** A plan that gives elements. */
export type Plan<T = unknown> = ProducerNode<T> | StageNode<T>;
/** A plan that gives a result. */
export type Ending<R = unknown> = TerminalNode<R> | PlanNode<Answer<R>, undefined>;
export type AnyNode = Plan | Ending;

export function producer<T>(call: Call, op: Producer<T>, others?: readonly Plan[]): ProducerNode<T> {
  return new PlanNode(call, undefined, op, others, op.facts);
}

export function stage<In, Out, Table>(
  call: Call,
  input: Plan<In>,
  op: Stage<In, Out, Table>,
  others?: readonly Plan[],
): StageNode<Out> {
  return new PlanNode(call, input, op, others, op.facts);
}

export function terminal<In, R>(call: Call, input: Plan<In>, op: Terminal<In, R>): TerminalNode<R> {
  return new PlanNode(call, input, op, undefined, op.facts);
}

export function answer<R>(call: Call, op: Answer<R>): Ending<R> {
  return new PlanNode(call, undefined, op, undefined, op.facts);
}

export function endlessIfAny(plans: readonly Plan[]): Fact {
  return plans.some((plan) => plan.has(Fact.Endless)) ? Fact.Endless : Fact.None;
}
