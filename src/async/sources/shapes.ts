import { type Fields, isObject } from '../../base/values/kinds';

// Sources are known by their shape, since the library imports nothing from Node.

export function has(source: Fields, method: PropertyKey): boolean {
  return typeof source[method] === 'function';
}

export function isAsyncSource(source: unknown): source is Fields {
  if (!isObject(source)) return false;
  return (
    has(source, Symbol.asyncIterator) || isWebStream(source) || (has(source, 'next') && !has(source, Symbol.iterator))
  );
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
