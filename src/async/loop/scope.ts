/** Why a run ends before its time: an error, or a signal's reason. */
export interface Abort {
  readonly reason: unknown;
}

export interface Closable {
  close(abort: Abort | undefined): unknown;
}

/** For the errors that nobody is left to hear, or that an earlier error outranks. */
export function ignore(): void {}

export function abandoned(): Error {
  return new Error('The run was closed before this read.');
}

const MAX_NESTING = 100;
let nesting = 0;

/** Passes a call down a chain of readers, on a fresh stack once the chain gets deep. */
export function descend<T>(call: () => T): T | Promise<T> {
  if (nesting > MAX_NESTING) return Promise.resolve().then(call);
  nesting++;
  try {
    return call();
  } finally {
    nesting--;
  }
}

/**
 * All that one loop has open. Closing goes through scopes and not through generators, because an
 * async generator makes `return()` wait for a pending `next()`, which a silent source never answers.
 */
export class Scope {
  closed = false;
  readonly members = new Set<Closable>();
  /** The reasons of the signals that have ended runs below this one. */
  abortReasons: Set<unknown> | undefined;
  private releasing: Promise<void> | undefined;

  noteAbort(reason: unknown): void {
    (this.abortReasons ??= new Set()).add(reason);
  }

  /** Call after each wait, so that no callback runs for a reader that has left. */
  checkOpen(): void {
    if (this.closed) throw abandoned();
  }

  /** Closes the members. Unless it is aborting, it also waits for those that are being closed already. */
  release(abort?: Abort): Promise<void> | undefined {
    if (this.members.size > 0 || abort) this.releasing = this.closeMembers(abort, this.releasing);
    return this.releasing;
  }

  /** Newest first, and each after the last is done unless aborting. The first error wins. */
  private async closeMembers(abort: Abort | undefined, earlier: Promise<void> | undefined): Promise<void> {
    const errors: unknown[] = [];
    if (earlier && !abort) await earlier.catch((error) => errors.push(error));
    for (const member of Array.from(this.members).reverse()) {
      if (!this.members.delete(member)) continue;
      const closing = new Promise((resolve) => resolve(descend(() => member.close(abort))));
      if (abort) closing.catch(ignore);
      else await closing.catch((error) => errors.push(error));
    }
    if (errors.length > 0) throw errors[0];
  }
}
