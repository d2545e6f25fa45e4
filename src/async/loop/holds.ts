import type { AnyNode } from '../../plan/node';
import type { Op } from '../../plan/operator';
import type { Cursor } from '../../plan/steps/cursor';
import type { AsyncRun } from './async-run';
import type { Closable } from './scope';

/** A source that may give elements before its turn, or an operator that answers for such sources. */
export interface Holdable extends Op {
  /** Keeps what comes from now on. `run` closes what this opens, unless it is read. */
  hold?(run: AsyncRun): void;
}

/** Looks after a source from the start of a run until the run gets to it. */
export abstract class Hold implements Closable {
  constructor(
    protected readonly run: AsyncRun,
    private readonly key: object,
  ) {
    run.holds.set(key, this);
    run.members.add(this);
  }

  /** Ends the hold. If it had to open the source, that cursor is now the caller's to close. */
  release(): Cursor | undefined {
    this.run.holds.delete(this.key);
    this.run.members.delete(this);
    return undefined;
  }

  close(): void {
    this.release();
  }
}

/** Holds every source of a plan, so that none loses elements while another is read. */
export function holdSources(run: AsyncRun, plan: AnyNode): void {
  // A set visits what is added on the way, and a shared branch only once.
  const branches = new Set([plan]);
  for (const branch of branches) {
    for (let node: AnyNode | undefined = branch; node; node = node.input) {
      const op: Holdable = node.op;
      if (op.hold) op.hold(run);
      else for (const other of node.secondSources ?? []) branches.add(other);
    }
  }
}
