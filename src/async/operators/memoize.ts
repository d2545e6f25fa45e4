import { Memo } from '../../operators/memoize';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import type { Plan } from '../../plan/node';
import { type AsyncProducer, type AsyncRun, streamed } from '../engine/async-run';
import { Bell } from '../engine/bell';
import type { Reader } from '../engine/reader';
import type { Signalling } from '../engine/signals';

export class AsyncMemo extends Memo<unknown, Reader> {
  /** The readers that wait for the pull in progress. One that leaves takes itself out. */
  readonly waiting = new Set<Bell>();
}

export function memoize(call: Call, input: Plan, memo: AsyncMemo): Plan {
  const pull = async (run: AsyncRun): Promise<void> => {
    memo.isPulling = true;
    try {
      memo.cursor ??= run.apart().read(input);
      memo.record(await memo.cursor.next());
    } catch (error) {
      memo.fail(error);
    }
    memo.isPulling = false;
    for (const bell of memo.waiting) bell.ring();
    memo.waiting.clear();
  };
  const op: AsyncProducer & Signalling = {
    facts: input.facts & Fact.Endless,
    title: () => 'memoize()',
    runsApart: true,
    async *stream(run) {
      const bell: Bell = new Bell(run, () => memo.waiting.delete(bell));
      for (let position = 0; ; position++) {
        while (memo.needsPull(position)) {
          const pulled = bell.wait();
          memo.waiting.add(bell);
          if (!memo.isPulling) bell.ringAfter(pull(run));
          await pulled;
        }
        if (position >= memo.cached.length) return;
        yield memo.cached[position];
      }
    },
  };
  return streamed(call, op, [input]);
}
