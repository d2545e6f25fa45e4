import { Concat, isConcat } from '../operators/stages/combine/concat';
import { type Distinct, isDistinct } from '../operators/stages/sets/distinct';
import { Kind } from '../plan/kind';
import { type Plan, producer } from '../plan/node';
import type { Rule } from './rule';

/** The parts of a concatenation, without each `distinct` that the one after it makes needless. */
class UnionParts extends Concat<unknown> {
  readonly note = 'shares one set with the unions before it';

  constructor(
    readonly replaces: Plan,
    plans: readonly Plan[],
    private readonly distinct: Distinct<unknown, unknown>,
  ) {
    super(replaces.call, plans);
  }

  override parts(): Iterable<Plan> {
    return this.nestedParts();
  }

  protected override partsOf(plan: Plan): readonly Plan[] | undefined {
    return isNeedless(plan, this.distinct) ? [plan.input as Plan] : super.partsOf(plan);
  }
}

function isNeedless({ op }: Plan, later: Distinct<unknown, unknown>): boolean {
  return isDistinct(op) && op.givenKey === later.givenKey && op.comparer === later.comparer;
}

export const mergeUnions: Rule = {
  name: 'merge-unions',
  why: 'the last union drops every duplicate, so those before it need no sets of their own',
  inChain: Kind.Concat,
  apply(node) {
    const { op, input } = node;
    if (!isDistinct(op) || input === undefined || !isConcat(input.op)) return undefined;
    const { plans } = input.op;
    if (!plans.some((plan) => isNeedless(plan, op))) return undefined;
    return node.withInput(producer(input.call, new UnionParts(input, plans, op), plans));
  },
};
