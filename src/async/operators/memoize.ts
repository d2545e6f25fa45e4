import { Memo } from '../../operators/stages/control/memoize';
import type { Call } from '../../plan/call';
import { endlessIfAny, type Plan } from '../../plan/node';
import { type AsyncProducer, type AsyncRun, streamed } from '../loop/async-run';
import { Bell } from '../loop/bell';
import { type Holdable, holdSources } from '../loop/holds';
import type { Reader } from '../loop/reader';
import type { Signalling } from '../loop/signals';

export class AsyncMemo extends Memo<unknown, Reader> {
  /** The readers that wait for the pull in progress. One that leaves takes itself out. */
  readonly waiting = new Set<Bell>();
  /** The run that fills it, which knows whether its failure was an abort. */
  filler: AsyncRun | undefined;

  /** Closes the sources that were opened ahead of a turn that will not come. */
  closeHolds(): void {
    for (const hold of this.filler?.holds.values() ?? []) hold.close();
  }

  override dispose(): Reader | undefined {
    this.closeHolds();
    return super.dispose();
  }
}

export function memoize(call: Call, input: Plan, memo: AsyncMemo): Plan {
  const pull = async (run: AsyncRun): Promise<void> => {
    memo.isPulling = true;
    try {
      memo.filler ??= run.apart();
      memo.cursor ??= memo.filler.read(input);
      memo.record(await memo.cursor.next());
    } catch (error) {
      memo.fail(error);
    }
    if (!memo.cursor) memo.closeHolds();
    memo.isPulling = false;
    for (const bell of memo.waiting) bell.ring();
    memo.waiting.clear();
  };
  const needsPull = (run: AsyncRun, position: number): boolean => {
    const { failure, filler } = memo;
    if (failure && filler?.abortReasons?.has(failure.error)) run.noteAbort(failure.error);
    return memo.needsPull(position);
  };
  const op: AsyncProducer & Signalling & Holdable = {
    facts: endlessIfAny([input]),
    title: () => 'memoize()',
    heldNow: ({ rowsIn }) => rowsIn,
    runsApart: true,
    hold(run) {
      // Its sources are the cache's, and outlive the run.
      if (!memo.filler && !memo.failure) holdSources((memo.filler = run.apart()), input);
    },
    async *stream(run) {
      const bell: Bell = new Bell(run, () => memo.waiting.delete(bell));
      for (let position = 0; ; position++) {
        while (needsPull(run, position)) {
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
