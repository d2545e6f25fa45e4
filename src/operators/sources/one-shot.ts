import { ours } from '../../base/values/blame';
import { QueryError } from '../../base/values/errors';
import { isThenable } from '../../base/values/kinds';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, producer } from '../../plan/node';
import type { Op, Producer } from '../../plan/operator';
import { iterableOf, nextOf } from '../../plan/steps/iteration';
import { sourceTitle } from './array';

/** A source that may hold something open before any run has started on it. */
export interface Discardable extends Op {
  /** Closes it, unless a run has it or it can be read again. */
  discard?(): unknown;
}

const claimed = new WeakSet<object>();

export function consumed({ name, context }: Call): QueryError {
  const entry = context.isAsync ? 'fromAsync' : 'from';
  return ours(
    new QueryError(
      'SOURCE_CONSUMED',
      `${name}: the source can be read only once. To read it again use memoize(), or ${entry}(() => ...).`,
    ),
  );
}

export function isClaimed(source: object): boolean {
  return claimed.has(source);
}

/** Notes that a run has started on an iterator or stream, and refuses a second. */
export function claim(call: Call, source: object): void {
  if (claimed.has(source)) throw consumed(call);
  claimed.add(source);
}

function open(call: Call, source: Iterator<unknown> & Partial<Iterable<unknown>>): Iterator<unknown> {
  const iterator = source[Symbol.iterator]?.();
  // An iterable that merely has a method named `next` makes a new iterator each time.
  if (iterator && iterator !== source) return iterator;
  claim(call, source);
  return (
    iterator ?? {
      next() {
        const result = nextOf(call.name, source);
        // A promise is never `done`, so the run would not end.
        if (isThenable(result)) throw ours(new TypeError(`${call.name}: the iterator is async. Use fromAsync().`));
        return result;
      },
      return: source.return?.bind(source),
    }
  );
}

export function oneShotSource(call: Call, source: Iterator<unknown>): Plan {
  const op: Producer<unknown> & Discardable = {
    facts: Fact.None,
    generate: () => iterableOf(() => open(call, source)),
    discard: () => isClaimed(source) || open(call, source).return?.(),
    title: () => sourceTitle(source),
  };
  return producer(call, op);
}
