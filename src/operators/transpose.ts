import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { Does, step } from '../plan/step';
import { NOTHING } from '../values/nothing';

export function transpose(call: Call, input: PlanNode): PlanNode {
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
    steps(run) {
      const columns: unknown[][] = [];
      let column = 0;
      const openRow = (row: unknown): unknown => {
        column = 0;
        return run.openReturned(call, row);
      };
      const place = (cell: unknown): unknown => {
        (columns[column++] ??= []).push(cell);
        return NOTHING;
      };
      return step(undefined, openRow, Does.Expand).followedBy(step(undefined, place).finallyGives(() => columns));
    },
  });
}
