import { type Memo, memoized } from '../../operators/memoize';
import type { Call } from '../../plan/call';
import type { PlanNode } from '../../plan/node';
import type { AsyncOperator, AsyncRun } from '../engine/async-run';
import type { Reader } from '../engine/reader';
import type { SignalOperator } from '../engine/signals';

export function memoize(call: Call, input: PlanNode, memo: Memo<Reader>): PlanNode {
  const pull = async (run: AsyncRun): Promise<void> => {
    try {
      memo.cursor ??= run.apart().read(input);
      memo.record(await memo.cursor.next());
    } catch (error) {
      memo.fail(error);
    }
    memo.pulling = undefined;
  };
  const op: AsyncOperator & SignalOperator = {
    runsApart: true,
    async *stream(run) {
      for (let position = 0; ; position++) {
        while (memo.needsPull(position)) await (memo.pulling ??= pull(run));
        if (position >= memo.items.length) return;
        yield memo.items[position];
      }
    },
  };
  return memoized(call, input, op);
}
