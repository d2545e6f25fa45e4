import { isNothing, NOTHING, type Nothing } from '../base/values/nothing';
import type { Selector } from './callbacks';

/**
 * A sequence that can be read by position, as long as it was when the run started.
 * A position that its source has lost since then reads as NOTHING.
 */
export class View<T = unknown> implements Iterable<T> {
  constructor(
    readonly length: number,
    /** An array to index, or a function to call. */
    readonly base: ArrayLike<T> | ((position: number) => T | Nothing),
    readonly start: number = 0,
    readonly stride: number = 1,
  ) {}

  at(index: number): T | Nothing {
    const { base } = this;
    const position = this.start + index * this.stride;
    if (typeof base === 'function') return base(position);
    return position < base.length ? base[position] : NOTHING;
  }

  /** `length` elements, from `start`, `stride` apart. */
  part(start: number, length: number, stride: number = 1): View<T> {
    // A stride that reaches no second element may overflow, and 0 * Infinity is NaN.
    return new View(length, this.base, this.start + start * this.stride, length > 1 ? this.stride * stride : 1);
  }

  /** An endless view has no end to start from. */
  reversed(): View<T> | undefined {
    return this.length < Infinity ? this.part(this.length - 1, this.length, -1) : undefined;
  }

  map<R>(project: Selector<T, R>): View<R> {
    return new View<R>(this.length, (index) => {
      const element = this.at(index);
      return isNothing(element) ? element : project(element, index);
    });
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.length; i++) {
      const element = this.at(i);
      if (!isNothing(element)) yield element;
    }
  }
}
