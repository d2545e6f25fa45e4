import type { Sink } from '../plan/step';

// All that the engine knows of the compiler. `compile.ts` hands one in; without it, every run takes the fused loop.

/** Takes elements one at a time, and says whether it wants more. */
export type Pusher<T> = Pick<Sink<T>, 'push'>;

export interface LoopCompiler {
  /** Does what `pump` does. `mayStop` says whether a step might want no more before the end. */
  pump<T>(elements: Iterable<T>, head: Sink<T>, mayStop: boolean): boolean;
  /** Stands in for `head`, in a run that is iterated. */
  pusher<T>(elements: Iterable<T>, head: Sink<T>): Pusher<T>;
  /** Which loop these steps would get for `length` elements, in words. */
  describe(length: number | undefined, head: Sink<unknown>): string;
}

let loaded: LoopCompiler | undefined;
let isAllowed = true;

export function useCompiler(compiler: LoopCompiler): void {
  loaded = compiler;
}

export function allowCompiling(allowed: boolean): void {
  isAllowed = allowed;
}

export function activeCompiler(): LoopCompiler | undefined {
  return isAllowed ? loaded : undefined;
}
