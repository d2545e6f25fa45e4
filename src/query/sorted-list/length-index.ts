/** Where an element is, or would go, in a list of chunks. */
export interface Place {
  readonly chunk: number;
  readonly offset: number;
}

/** Turns positions into places and back in O(log chunks). It is a Fenwick tree over the chunks' lengths. */
export class LengthIndex {
  /** Node `i`, from 1, sums the `i & -i` chunks that end with chunk `i - 1`. */
  private readonly sums: Uint32Array;

  constructor(chunks: readonly { readonly length: number }[]) {
    const sums = new Uint32Array(chunks.length + 1);
    for (let node = 1; node < sums.length; node++) {
      sums[node] += chunks[node - 1].length;
      const parent = node + (node & -node);
      if (parent < sums.length) sums[parent] += sums[node];
    }
    this.sums = sums;
  }

  resize(chunk: number, change: number): void {
    const { sums } = this;
    for (let node = chunk + 1; node < sums.length; node += node & -node) sums[node] += change;
  }

  startOf(chunk: number): number {
    let start = 0;
    for (let node = chunk; node > 0; node -= node & -node) start += this.sums[node];
    return start;
  }

  placeOf(position: number): Place {
    const { sums } = this;
    let chunk = 0;
    let offset = position;
    for (let stride = 1 << (31 - Math.clz32(sums.length)); stride > 0; stride >>= 1) {
      const node = chunk + stride;
      if (node < sums.length && sums[node] <= offset) {
        chunk = node;
        offset -= sums[node];
      }
    }
    return { chunk, offset };
  }
}
