import { isObject } from '../../base/values/kinds';
import type { AnyNode } from '../../plan/node';
import type { Op } from '../../plan/operator';

export interface Signalling extends Op {
  readonly signal?: AbortSignal;
  /** It reads its input in a run that outlives its readers, so the signals before it are not theirs. */
  readonly runsApart?: boolean;
}

/** The signals given anywhere along a chain, each of which aborts all of it. A second source has its own. */
export function signalsOf(plan: AnyNode): AbortSignal[] {
  const signals = new Set<AbortSignal>();
  for (let node: AnyNode | undefined = plan; node; node = node.call.input) {
    const { signal, runsApart }: Signalling = node.op;
    if (runsApart) break;
    if (signal) signals.add(signal);
  }
  return Array.from(signals);
}

/**
 * Whether an error says that work was called off, and not that it failed. Node wraps a signal's reason in an
 * `AbortError`, so a timeout shows only in the cause. `ownReasons` are those of the run's own signals.
 */
export function isCancellation(error: unknown, ownReasons: ReadonlySet<unknown> | undefined): boolean {
  const aborts = new Set<unknown>();
  let reason = error;
  while (!ownReasons?.has(reason)) {
    if (!isObject(reason) || aborts.has(reason)) return aborts.size > 0;
    if (reason.name !== 'AbortError') return aborts.size > 0 && reason.name !== 'TimeoutError';
    aborts.add(reason);
    reason = reason.cause;
  }
  return true;
}

/** Each signal has one listener for all the runs that share it, since Node warns of a leak at the eleventh. */
const listeners = new WeakMap<AbortSignal, { readonly callbacks: Set<() => void>; tellAll(): void }>();

export function listenTo(signal: AbortSignal, callback: () => void): void {
  let shared = listeners.get(signal);
  if (shared === undefined) {
    const callbacks = new Set<() => void>();
    shared = { callbacks, tellAll: () => callbacks.forEach((tell) => tell()) };
    listeners.set(signal, shared);
    signal.addEventListener('abort', shared.tellAll);
  }
  shared.callbacks.add(callback);
}

export function stopListening(signal: AbortSignal, callback: () => void): void {
  const shared = listeners.get(signal);
  if (!shared?.callbacks.delete(callback) || shared.callbacks.size > 0) return;
  listeners.delete(signal);
  signal.removeEventListener('abort', shared.tellAll);
}
