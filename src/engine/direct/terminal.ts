import { atCallerOf } from '../../base/values/blame';
import type { Fields } from '../../base/values/kinds';
import { isLoneDefault } from '../../operators/terminals/absence';
import { type ArrayQuery, isUnary, type MaybeArrayQuery, type Unary } from './pipeline';

/** A terminal on the direct path. Both functions get the arguments of the `Query` method. */
export interface DirectTerminal {
  /** If not, the engine runs the query, and so it is the engine that refuses every bad argument. */
  canRun(query: MaybeArrayQuery, first?: unknown, second?: unknown, third?: unknown): query is ArrayQuery;
  /** The calling method's signature says what comes back. */
  run<R>(query: ArrayQuery, first?: unknown, second?: unknown, third?: unknown): R;
}

export function directTerminal(
  canRun: (query: MaybeArrayQuery, first: unknown, second: unknown, third: unknown) => boolean,
  run: (query: ArrayQuery, first: never, second: never, third: never) => unknown,
): DirectTerminal {
  return { canRun, run } as DirectTerminal;
}

export function isOptionalUnary(callback: unknown): callback is Unary | undefined {
  return callback === undefined || isUnary(callback);
}

/** The form of a terminal that takes `(callback?, default?)`, or a default alone. */
export function orDefault(
  { canRun }: DirectTerminal,
  run: (query: ArrayQuery, callback: Unary | undefined, fallback: unknown) => unknown,
): DirectTerminal {
  return directTerminal(
    (query, first, second, third) => canRun(query, isLoneDefault(first, second) ? undefined : first, third),
    // With a second call of `isLoneDefault`, V8 would have no room left to inline the loop.
    (query, first, second) =>
      typeof first === 'function'
        ? run(query, first, second)
        : run(query, undefined, second === undefined ? first : second),
  );
}

/** Starts the stack of an error of ours at the user's call of the method `name`. */
export function atCallOf(query: ArrayQuery, name: string, error: unknown): unknown {
  return atCallerOf((query as unknown as Fields)[name], error);
}
