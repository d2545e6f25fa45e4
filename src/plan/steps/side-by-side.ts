import { NOTHING, type Nothing } from '../../base/values/nothing';
import { closeAll, nextOf } from './iteration';

/** Several sequences that are read side by side, each opened when it is first wanted. */
export class SideBySide<T> {
  private readonly open: (Iterator<T> | undefined)[] = [];
  private readonly ended: boolean[] = [];

  constructor(private readonly sequences: readonly Iterable<T>[]) {}

  /** The next element of one of them, or NOTHING from its end on. */
  next(index: number): T | Nothing {
    if (this.ended[index]) return NOTHING;
    const iterator = this.open[index] ?? this.sequences[index][Symbol.iterator]();
    // One that ends or throws is not to be closed.
    this.open[index] = undefined;
    this.ended[index] = true;
    const result = nextOf('from', iterator);
    if (result.done) return NOTHING;
    this.open[index] = iterator;
    this.ended[index] = false;
    return result.value;
  }

  close(): void {
    closeAll(this.open.splice(0), false);
  }

  /** Closes them after an error, and returns that: it outranks any from closing. */
  abandon(error: unknown): unknown {
    closeAll(this.open.splice(0), true);
    return error;
  }
}
