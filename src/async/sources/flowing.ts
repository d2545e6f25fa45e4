import type { Fields } from '../../base/values/kinds';
import { isClaimed } from '../../operators/sources/one-shot';
import type { Call } from '../../plan/call';
import type { Cursor } from '../../plan/steps/cursor';
import type { AsyncRun } from '../loop/async-run';
import { Hold } from '../loop/holds';
import { ignore } from '../loop/scope';
import { earlyErrorOf } from './early-errors';
import { isNodeStream, isReadline, isSubprocess } from './shapes';
import { openCursor } from './streams';

interface Emitter {
  readonly readableFlowing?: boolean | null;
  listenerCount?(event: 'data'): number;
  on(event: 'resume', listener: () => void): void;
  removeListener?(event: 'resume', listener: () => void): void;
}

/** Many iterators listen only from their first `next()`, so that is asked for now. */
function started(cursor: Cursor): Cursor {
  let first: Promise<IteratorResult<unknown>> | undefined = Promise.resolve(cursor.next());
  first.catch(ignore);
  return {
    next() {
      const result = first ?? cursor.next();
      first = undefined;
      return result;
    },
    return: () => cursor.return?.(),
    interrupt: () => cursor.interrupt?.(),
    leave: cursor.leave,
  };
}

/** Opens a source as soon as it flows. Its iterator then keeps the elements, and pauses it when they pile up. */
class FlowHold extends Hold {
  private cursor: Cursor | undefined;

  constructor(
    run: AsyncRun,
    private readonly call: Call,
    private readonly source: Fields & Emitter,
  ) {
    super(run, source);
    if (!isNodeStream(source) || source.readableFlowing || source.listenerCount?.('data')) this.open();
    // Others can set a stream flowing, as Node does to the output of a child process that has exited.
    else source.on('resume', this.open);
  }

  override release(): Cursor | undefined {
    super.release();
    this.source.removeListener?.('resume', this.open);
    return this.cursor;
  }

  override close(): void {
    const cursor = this.release();
    if (!cursor?.leave) cursor?.interrupt?.();
    // Not waited for, since its first read may never be answered.
    Promise.resolve(cursor?.leave ? cursor.leave() : cursor?.return?.()).catch(ignore);
  }

  private readonly open = (): void => {
    if (this.cursor || isClaimed(this.source) || earlyErrorOf(this.source)) return;
    try {
      this.cursor = started(openCursor(this.call, this.source));
    } catch {
      // The run meets the same error if it gets to this source.
    }
  };
}

/** Holds a source of a kind that can give elements with nobody reading. Any other waits for its turn. */
export function holdIfFlowing(run: AsyncRun, call: Call, source: Fields): void {
  const mayFlow = isReadline(source) || isNodeStream(source) || isSubprocess(source);
  if (mayFlow && !run.holds.has(source)) new FlowHold(run, call, source as Fields & Emitter);
}
