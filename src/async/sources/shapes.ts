import { type Fields, isObject, isObservable } from '../../base/values/kinds';

// Sources are known by their shape, since the library imports nothing from Node.

export function has(source: Fields, method: PropertyKey): boolean {
  return typeof source[method] === 'function';
}

export function isAsyncSource(source: unknown): source is Fields {
  if (!isObject(source)) return false;
  if (has(source, Symbol.asyncIterator) || isWebStream(source)) return true;
  return has(source, 'next') && !has(source, Symbol.iterator) && !isObservable(source);
}

export function isWebStream(source: Fields): boolean {
  return has(source, 'getReader');
}

export function isNodeStream(source: Fields): boolean {
  return has(source, 'on') && has(source, 'pipe') && has(source, 'destroy');
}

export function isReadline(source: Fields): boolean {
  return has(source, 'on') && has(source, 'question');
}

/** A child process that can be iterated, as execa's can. */
export function isSubprocess(source: Fields): boolean {
  return has(source, 'on') && has(source, 'kill');
}

export function isStream(source: Fields): boolean {
  return isWebStream(source) || isNodeStream(source) || isReadline(source);
}

/** A database cursor or an open directory: it has one position, however many iterators it makes. */
export function isHandle(source: Fields): boolean {
  return has(source, 'close') && (has(source, 'next') || has(source, 'read'));
}

/** Whether its `then` is that of `Promise`, in any realm. That of a subclass may be its own. */
export function hasBuiltInThen({ then }: PromiseLike<unknown>): boolean {
  return (
    then === Promise.prototype.then ||
    /^function then\(\) \{\s*\[native code\]/.test(Function.prototype.toString.call(then))
  );
}

/** One that has to be told to run, as those of Kysely do. */
export function isQueryBuilder(source: unknown): boolean {
  return isObject(source) && has(source, 'execute') && has(source, 'compile') && !has(source, Symbol.iterator);
}
