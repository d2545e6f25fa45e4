import { ours } from '../../base/values/blame';
import { QueryError } from '../../base/values/errors';
import type { Fields } from '../../base/values/kinds';
import { claim, consumed, isClaimed } from '../../operators/sources/one-shot';
import type { Call } from '../../plan/call';
import type { Cursor } from '../../plan/steps/cursor';
import { ignore } from '../loop/scope';
import { earlyErrorOf } from './early-errors';
import { has, isHandle, isNodeStream, isStream, isWebStream } from './shapes';

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  /** Of HTTP messages, only the request that a server gets has a method. */
  readonly method?: unknown;
  socket?: unknown;
  destroy(): void;
  listenerCount?(event: 'data'): number;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
}

interface Readline extends AsyncIterable<unknown> {
  readonly closed?: boolean;
  close?(): void;
}

/** By its reader, whose `cancel` also ends a pending read, and which every browser has. */
function webCursor(stream: ReadableStream<unknown>): Cursor {
  const reader = stream.getReader();
  const unlock = (): void => reader.releaseLock();
  const next = async (): Promise<IteratorResult<unknown>> => {
    let result;
    try {
      return (result = (await reader.read()) as IteratorResult<unknown>);
    } finally {
      if (!result || result.done) unlock();
    }
  };
  return { next, return: () => reader.cancel().finally(unlock) };
}

function destroy(stream: NodeStream): void {
  // A request would take its socket with it, which the response still needs. Node's `pipeline` parts them this way.
  if (typeof stream.method === 'string' && Object.hasOwn(stream, 'socket')) stream.socket = null;
  stream.destroy();
}

/** For a stream that has other readers, to whom it is left if the run never gets to it. */
function sharedCursor(stream: NodeStream, iterator: AsyncIterator<unknown>): Cursor {
  return {
    next: () => iterator.next(),
    return() {
      destroy(stream);
      return iterator.return?.();
    },
    interrupt: () => destroy(stream),
    leave: () => iterator.return?.(),
  };
}

function nodeCursor(call: Call, stream: NodeStream): Cursor {
  if (stream.readableEnded) throw consumed(call);
  const shared = stream.listenerCount?.('data') ? stream.iterator?.({ destroyOnReturn: false }) : undefined;
  if (shared) return sharedCursor(stream, shared);
  const iterator = stream[Symbol.asyncIterator]();
  return { next: () => iterator.next(), return: () => iterator.return?.(), interrupt: () => destroy(stream) };
}

function linesCursor(call: Call, lines: Readline): Cursor {
  // Its iterator would wait for ever.
  if (lines.closed) {
    const message = `${call.name}: the readline interface has closed. Make it when a run starts, with fromAsync(() => ...).`;
    throw ours(new QueryError('SOURCE_CONSUMED', message));
  }
  const iterator = lines[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    return() {
      lines.close?.();
      return iterator.return?.();
    },
  };
}

function streamCursor(call: Call, stream: Fields): Cursor {
  if (isWebStream(stream)) return webCursor(stream as never);
  const failure = earlyErrorOf(stream);
  if (!failure) return (isNodeStream(stream) ? nodeCursor : linesCursor)(call, stream as never);
  if (isNodeStream(stream)) destroy(stream as never);
  else (stream as unknown as Readline).close?.();
  throw failure.reason;
}

/** For a source that its generator closes in a `finally`, which `return()` reaches neither before the first `next()` nor during one. */
function generatorCursor(source: Fields, generator: AsyncGenerator): Cursor {
  let started = false;
  const close = async (): Promise<unknown> => (source.close as () => unknown)();
  return {
    next() {
      started = true;
      return generator.next();
    },
    return() {
      if (!started && isHandle(source)) return close();
      // It may be shared, so whether it closes is left to its generator.
      if (!started) generator.next().catch(ignore);
      return generator.return(undefined);
    },
    interrupt() {
      if (started && isHandle(source)) close().catch(ignore);
    },
  };
}

/** Opens an async iterable or iterator, and refuses a second run over one that cannot start again. */
export function openCursor(call: Call, source: Fields): Cursor {
  if (isStream(source)) {
    if (isClaimed(source)) throw consumed(call);
    // One that fails to open, as a locked stream does, has not been read.
    const opened = streamCursor(call, source);
    claim(call, source);
    return opened;
  }
  const cursor = (source as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]?.() ?? (source as unknown as Cursor);
  // A database cursor may make a new iterator each time, and still be read only once.
  claim(call, has(source, 'next') ? source : cursor);
  // By its `throw`, since a generator that was transpiled has no tag.
  const isGenerator = (cursor as unknown) !== source && has(cursor as unknown as Fields, 'throw');
  return isGenerator && has(source, 'close') ? generatorCursor(source, cursor as AsyncGenerator) : cursor;
}

/** Closes a source that can be read only once, and that no run has started on. */
export function discardSource(call: Call, source: Fields): unknown {
  if (isClaimed(source) || !(isStream(source) || isHandle(source) || has(source, 'next'))) return undefined;
  let cursor: Cursor;
  try {
    cursor = openCursor(call, source);
  } catch {
    // It has ended or failed, or is another reader's.
    return undefined;
  }
  cursor.interrupt?.();
  return cursor.return?.();
}
