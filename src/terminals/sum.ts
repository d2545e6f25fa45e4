import { valuesOf } from '../operators/select';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { Does, step, type Tally } from '../plan/step';
import { NOTHING } from '../values/nothing';
import { show } from '../values/show';
import { noElements } from './element';

export const EMPTY_MEND = 'To allow that use defaultIfEmpty(), or any() first.';

function tallied(
  call: Call,
  input: PlanNode,
  selector: unknown,
  addsBigints: boolean,
  result: (numbers: Tally, bigTotal: bigint | undefined) => unknown,
): PlanNode {
  const tally: Tally = { total: 0, count: 0 };
  let bigTotal: bigint | undefined;
  const addOther = (value: unknown): unknown => {
    if (typeof value === 'bigint' && addsBigints) {
      bigTotal = (bigTotal ?? 0n) + value;
    } else if (value !== null && value !== undefined) {
      throw new TypeError(
        `${call.name}: ${show(value)} is not a number. Convert it in a selector, such as x => Number(x).`,
      );
    }
    return NOTHING;
  };
  return new PlanNode(call, valuesOf(call, input, selector), Fact.Drains, {
    steps: () => step(undefined, addOther, Does.Sum, tally),
    outcome: () => result(tally, bigTotal),
  });
}

export function sum(call: Call, input: PlanNode, selector: unknown): PlanNode {
  return tallied(call, input, selector, true, ({ total, count }, bigTotal) => {
    if (bigTotal === undefined || count === 0) return bigTotal ?? total;
    throw new TypeError(
      `sum: cannot add the bigint ${show(bigTotal)} to the number ${total}. Convert it in a selector.`,
    );
  });
}

export function average(call: Call, input: PlanNode, selector: unknown): PlanNode {
  return tallied(call, input, selector, false, ({ total, count }) => {
    if (count === 0) throw noElements(call, EMPTY_MEND, 'there are no numbers');
    return total / count;
  });
}
