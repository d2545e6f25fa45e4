import type { AnyNode } from '../plan/node';
import type { Pump } from '../plan/steps/pump';
import type { RowLoop } from '../plan/steps/ready-rows';
import type { Sink } from '../plan/steps/step';

// All that the engine knows of the compiler. `compile.ts` hands one in; without it, every run takes the fused loop.

/** Takes elements through steps, for a reader that pulls. */
export interface Pusher<T> {
  /** Returns whether more is wanted. */
  push(element: T): boolean;
  /** Pushes from `start` on, until an element comes out. Returns the position to go on from, or false if no more is wanted. */
  seek(items: ArrayLike<T>, start: number): number | false;
}

export interface LoopCompiler {
  /** As `pumpFor` of the fused loop. `mayStop` says whether a step might want no more before the end. */
  pumpFor(elements: Iterable<unknown>, head: Sink<unknown>, mayStop: boolean): Pump;
  /** For steps that end in `outlet`, if a compiled loop might repay its cost. */
  pusher<T>(elements: Iterable<T>, head: Sink<T>, outlet: { readonly isFull: boolean }): Pusher<T> | undefined;
  /** For an async run: counts so many more rows that these steps have taken, and gives their loop once it is hot. */
  rowLoopFor(head: Sink<unknown>, rows: number): RowLoop | undefined;
  /** Which loop an optimized plan would get, in words, unless it is the fused loop for good. */
  describe(plan: AnyNode): string | undefined;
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
