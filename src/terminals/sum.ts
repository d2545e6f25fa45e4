import { projected } from '../operators/select';
import { deciderArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { Does, type Step, step, type Tally } from '../plan/step';
import { NOTHING } from '../values/nothing';
import { show } from '../values/show';
import { noElements } from './element';

export const EMPTY_MEND = 'To allow that use defaultIfEmpty(), or check any() first.';

/** For the aggregates whose selector is optional. */
export function valuesOf(call: Call, input: PlanNode, selector: unknown): PlanNode {
  return selector === undefined ? input : projected(call, input, deciderArg(call, selector, 'the selector'));
}

class Total implements Tally {
  total = 0;
  /** How many numbers went into `total`. */
  count = 0;
  bigTotal: bigint | undefined = undefined;

  constructor(
    readonly call: Call,
    readonly addsBigints: boolean,
  ) {}
}

function addOther(_element: unknown, value: unknown, { carry }: Step): unknown {
  const tally = carry as Total;
  if (typeof value === 'bigint' && tally.addsBigints) {
    tally.bigTotal = (tally.bigTotal ?? 0n) + value;
  } else if (value !== null && value !== undefined) {
    throw new TypeError(
      `${tally.call.name}: ${show(value)} is not a number. Convert it in a selector, such as x => Number(x).`,
    );
  }
  return NOTHING;
}

function tallied(input: PlanNode, selector: unknown, tally: Total, result: () => unknown): PlanNode {
  return new PlanNode(tally.call, valuesOf(tally.call, input, selector), Fact.Drains, {
    steps: () => step(undefined, addOther, Does.Sum, tally),
    result,
  });
}

export function sum(call: Call, input: PlanNode, selector: unknown): PlanNode {
  const tally = new Total(call, true);
  return tallied(input, selector, tally, () => {
    if (tally.bigTotal === undefined || tally.count === 0) return tally.bigTotal ?? tally.total;
    throw new TypeError(
      `sum: cannot add the bigint ${show(tally.bigTotal)} to the number ${tally.total}. Convert one kind in a selector.`,
    );
  });
}

export function average(call: Call, input: PlanNode, selector: unknown): PlanNode {
  const tally = new Total(call, false);
  return tallied(input, selector, tally, () => {
    if (tally.count === 0) throw noElements(call, EMPTY_MEND, 'there are no numbers');
    return tally.total / tally.count;
  });
}
