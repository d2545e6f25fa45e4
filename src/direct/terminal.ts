import { isLoneDefault } from '../terminals/absence';
import { isUnary, type Pipeline, type Unary } from './pipeline';

/** A terminal on the direct path. Both functions get the arguments of the `Query` method. */
export interface DirectTerminal {
  /** If not, the engine runs the query, and so it is the engine that refuses every bad argument. */
  takes(pipeline: Pipeline | undefined, first?: unknown, second?: unknown, third?: unknown): pipeline is Pipeline;
  /** The calling method's signature says what comes back. */
  run<R>(pipeline: Pipeline, first?: unknown, second?: unknown, third?: unknown): R;
}

export function directTerminal(
  takes: (pipeline: Pipeline | undefined, first: unknown, second: unknown, third: unknown) => boolean,
  run: (pipeline: Pipeline, first: never, second: never, third: never) => unknown,
): DirectTerminal {
  return { takes, run } as DirectTerminal;
}

export function isOptionalUnary(callback: unknown): callback is Unary | undefined {
  return callback === undefined || isUnary(callback);
}

/** The form of a terminal that takes `(callback?, default?)`, or a default alone. */
export function orDefault(
  { takes }: DirectTerminal,
  run: (pipeline: Pipeline, callback: Unary | undefined, fallback: unknown) => unknown,
): DirectTerminal {
  return directTerminal(
    (pipeline, first, second, third) => takes(pipeline, isLoneDefault(first, second) ? undefined : first, third),
    (pipeline, first, second) =>
      isLoneDefault(first, second) ? run(pipeline, undefined, first) : run(pipeline, first, second),
  );
}
