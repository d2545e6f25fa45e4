import type { Call } from '../../plan/call';
import { claim, consumed } from '../../sources/one-shot';
import { QueryError } from '../../values/errors';
import type { Fields } from '../../values/kinds';
import type { Cursor } from '../engine/loop';
import { ignore } from '../engine/scope';

// Known by their shape, since the library imports nothing from Node.

/** A Node stream, or a readline interface. */
interface Emitter extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  readonly closed?: boolean;
  once(event: string, listener: () => void): void;
  destroy?(): void;
  close?(): void;
}

function has(source: Fields, method: PropertyKey): boolean {
  return typeof source[method] === 'function';
}

export function isAsyncSource(source: Fields): boolean {
  return (
    has(source, Symbol.asyncIterator) ||
    has(source, 'getReader') ||
    (has(source, 'next') && !has(source, Symbol.iterator))
  );
}

function isNodeStream(source: Fields): boolean {
  return has(source, 'on') && has(source, 'pipe') && has(source, 'destroy');
}

/** A Node stream that fails before a run gets to it would end the process. It keeps the error for that run. */
export function holdEarlyError(source: Fields): void {
  if (isNodeStream(source)) (source as unknown as Emitter).once('error', ignore);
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

function nodeCursor(call: Call, stream: Emitter): Cursor {
  if (stream.readableEnded) throw consumed(call);
  const iterator = stream[Symbol.asyncIterator]();
  return { next: () => iterator.next(), return: () => iterator.return?.(), interrupt: () => stream.destroy?.() };
}

function linesCursor(call: Call, lines: Emitter): Cursor {
  // Its iterator would wait for ever.
  if (lines.closed) {
    const message = `${call.name}: the readline interface has closed. Make it when a run starts, with fromAsync(() => ...).`;
    throw new QueryError('SOURCE_CONSUMED', message);
  }
  const iterator = lines[Symbol.asyncIterator]();
  return { next: () => iterator.next(), return: () => (lines.close?.(), iterator.return?.()) };
}

/** Opens an async iterable or iterator, and refuses a second run over one that cannot start again. */
export function openCursor(call: Call, source: Fields): Cursor {
  const isWeb = has(source, 'getReader');
  const isNode = isNodeStream(source);
  const isLines = has(source, 'on') && has(source, 'question');
  if (isWeb || isNode || isLines) {
    claim(call, source);
    if (isWeb) return webCursor(source as never);
    return (isNode ? nodeCursor : linesCursor)(call, source as never);
  }
  const cursor = (source as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]?.() ?? (source as unknown as Cursor);
  // A database cursor may make a new iterator each time, and still be read only once.
  claim(call, has(source, 'next') ? source : cursor);
  return cursor;
}
