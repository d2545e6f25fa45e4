import type { Abort, Scope } from './scope';

/**
 * Lets a stage sleep until one of several things happens. `Promise.race` would do, but it leaves a
 * reaction on each promise that loses, so a silent source would make memory grow.
 */
export class Bell {
  /** The stage's reader has left. */
  closed = false;
  failure: Abort | undefined;
  private wake: (() => void) | undefined;

  /** `cleanUp` runs when the stage ends, however it does. */
  constructor(scope: Scope, cleanUp?: (abort: Abort | undefined) => void) {
    scope.members.add({
      close: (abort) => {
        this.closed = true;
        cleanUp?.(abort);
      },
    });
  }

  wait(): Promise<void> {
    if (this.failure) throw this.failure.reason;
    return new Promise((resolve) => (this.wake = resolve));
  }

  /** Ends the present wait when `work` is done. An error that `work` meets then has the waiter in its stack. */
  ringAfter(work: Promise<void>): void {
    void work.then(this.wake);
  }

  ring(): void {
    this.wake?.();
    this.wake = undefined;
  }

  /** Makes the stage throw once it has nothing left to give. */
  readonly fail = (reason: unknown): void => {
    this.failure ??= { reason };
    this.ring();
  };
}
