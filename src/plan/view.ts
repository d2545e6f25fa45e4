import { NOTHING } from '../values/nothing';

type Read = (position: number) => unknown;

/**
 * A sequence that can be read by position, as long as it was when the run started.
 * A position that its source has lost since then reads as NOTHING.
 */
export class View implements Iterable<unknown> {
  constructor(
    readonly length: number,
    /** An array to index, or a function to call. */
    readonly base: ArrayLike<unknown> | Read,
    readonly start: number = 0,
    readonly stride: number = 1,
  ) {}

  at(index: number): unknown {
    const { base } = this;
    const position = this.start + index * this.stride;
    if (typeof base === 'function') return base(position);
    return position < base.length ? base[position] : NOTHING;
  }

  /** `length` elements, from `start`, `stride` apart. */
  part(start: number, length: number, stride: number = 1): View {
    return new View(length, this.base, this.start + start * this.stride, this.stride * stride);
  }

  /** An endless view has no end to start from. */
  reversed(): View | undefined {
    return this.length < Infinity ? this.part(this.length - 1, this.length, -1) : undefined;
  }

  map(project: (element: unknown, index: number) => unknown): View {
    return new View(this.length, (index) => {
      const element = this.at(index);
      return element === NOTHING ? element : project(element, index);
    });
  }

  *[Symbol.iterator](): Iterator<unknown> {
    for (let i = 0; i < this.length; i++) {
      const element = this.at(i);
      if (element !== NOTHING) yield element;
    }
  }
}
