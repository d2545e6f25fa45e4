import { DEFINED_OPERATOR_DEPTH } from '../base/values/limits';
import type { Call } from './call';
import { Fact } from './fact';
import { Kind } from './kind';
import type { Immediate, Op, Producer, Stage, TerminalOp } from './operator';

/** An operator in its place in a query. Nodes are immutable, and shared between the queries built on them. */
export class PlanNode<O extends Op, Input extends Plan | undefined> {
  /** Every fact, and every kind, of this node and of those before it in its chain. */
  readonly chainFacts: Fact;
  readonly chainKinds: Kind;
  /** The plan that ends here is known never to end. */
  readonly isEndless: boolean;
  /** Some part of that plan is an `unoptimized()`. */
  readonly isAsWritten: boolean;
  /** The calls on the longest path to a source. A run of concatenations counts as one. */
  readonly depth: number;

  constructor(
    readonly call: Call,
    readonly input: Input,
    readonly op: O,
    /** The plans that it opens by itself. */
    readonly secondSources: readonly Plan[] | undefined,
    /** Those of `op`, read by the caller, where V8 knows the operator's class. */
    readonly facts: Fact,
    kind: Kind = Kind.Other,
  ) {
    const mayEnd = (facts & (Fact.Stops | Fact.Drains)) !== 0;
    this.chainFacts = input === undefined ? facts : input.chainFacts | facts;
    this.chainKinds = input === undefined ? kind : input.chainKinds | kind;
    this.isEndless = (facts & Fact.NeverEnds) !== 0 || (input !== undefined && input.isEndless && !mayEnd);
    this.isAsWritten =
      kind === Kind.Unoptimized ||
      input?.isAsWritten === true ||
      (secondSources !== undefined && secondSources.some(isAsWritten));
    const depth = input === undefined ? 0 : input.call === call ? input.depth : input.depth + ownDepth(facts);
    this.depth = secondSources === undefined ? depth : Math.max(depth, depthOver(secondSources, facts, kind));
  }

  /** Whether its own operator states any of these facts. */
  has(fact: Fact): boolean {
    return (this.facts & fact) !== 0;
  }

  /** Whether it, or a node before it in its chain, is of any of these kinds. */
  chainHas(kind: Kind): boolean {
    return (this.chainKinds & kind) !== 0;
  }

  /** The same operator on another input. */
  withInput(input: Plan): this {
    const { call, op, secondSources, facts } = this;
    return input === this.input ? this : (new PlanNode(call, input, op, secondSources, facts, op.kind) as this);
  }
}

function isAsWritten(plan: Plan): boolean {
  return plan.isAsWritten;
}

function ownDepth(facts: Fact): number {
  return facts & Fact.UserDefined ? DEFINED_OPERATOR_DEPTH : 1;
}

function depthOver(secondSources: readonly Plan[], facts: Fact, kind: Kind): number {
  let depth = 0;
  for (const other of secondSources) {
    const joinsRun = kind === Kind.Concat && other.op.kind === Kind.Concat;
    depth = Math.max(depth, other.depth + (joinsRun ? 0 : ownDepth(facts)));
  }
  return depth;
}

export type ProducerNode<T = unknown> = PlanNode<Producer<T>, undefined>;
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias could not refer to Plan
export interface StageNode<T = unknown> extends PlanNode<Stage<unknown, T>, Plan> {}
export type TerminalNode<R = unknown> = PlanNode<TerminalOp<unknown, R>, Plan>;

/** A plan that gives elements. */
export type Plan<T = unknown> = ProducerNode<T> | StageNode<T>;
/** A plan that gives a result. */
export type ResultPlan<R = unknown> = TerminalNode<R> | PlanNode<Immediate<R>, undefined>;
export type AnyNode = Plan | ResultPlan;

export function producer<T>(call: Call, op: Producer<T>, secondSources?: readonly Plan[]): ProducerNode<T> {
  return new PlanNode(call, undefined, op, secondSources, op.facts, op.kind);
}

export function stage<In, Out, Table>(
  call: Call,
  input: Plan<In>,
  op: Stage<In, Out, Table>,
  secondSources?: readonly Plan[],
): StageNode<Out> {
  return new PlanNode(call, input, op, secondSources, op.facts, op.kind);
}

export function terminal<In, R>(call: Call, input: Plan<In>, op: TerminalOp<In, R>): TerminalNode<R> {
  return new PlanNode(call, input, op, undefined, op.facts, op.kind);
}

export function immediate<R>(call: Call, op: Immediate<R>): ResultPlan<R> {
  return new PlanNode(call, undefined, op, undefined, op.facts, op.kind);
}

/** Whether it ends in a terminal or an immediate. Any other plan is iterated. */
export function givesResult(plan: AnyNode): plan is ResultPlan {
  return 'result' in plan.op;
}

export function endlessIfAny(plans: readonly Plan[]): Fact {
  return plans.some((plan) => plan.isEndless) ? Fact.NeverEnds : Fact.None;
}
