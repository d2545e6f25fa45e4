import { isObject } from '../../base/values/kinds';
import type { Abort } from '../loop/scope';
import { isNodeStream, isReadline } from './shapes';

interface Emitter {
  once(event: 'error', listener: (error: unknown) => void): void;
}

/** The emitters that are listened to, each with its error once it has failed. */
const failures = new WeakMap<object, Abort | undefined>();

/** An emitter that fails before a run gets to it would end the process, and many do not remember that they failed. */
export function holdEarlyError(source: unknown): void {
  if (!isObject(source) || failures.has(source) || !(isNodeStream(source) || isReadline(source))) return;
  failures.set(source, undefined);
  (source as unknown as Emitter).once('error', (reason) => failures.set(source, { reason }));
}

export function earlyErrorOf(source: object): Abort | undefined {
  return failures.get(source);
}
