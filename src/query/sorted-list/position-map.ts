import type { Follower } from './change-log';

/**
 * Says where the elements of a list have gone since some moment. It is a tree over their old positions, which is split
 * only where the list has changed. An element that was added later counts with the old one after it.
 */
export class PositionMap implements Follower {
  /** How many elements this stretch has now. */
  private size: number;
  private isGone = false;
  private halves: [PositionMap, PositionMap] | undefined = undefined;

  constructor(private readonly oldSize: number) {
    this.size = oldSize;
  }

  /** Undefined for an element that was removed. */
  positionOf(old: number): number | undefined {
    if (this.isGone) return undefined;
    if (this.halves === undefined) return old + this.size - this.oldSize;
    const [front, back] = this.halves;
    if (old < front.oldSize) return front.positionOf(old);
    const position = back.positionOf(old - front.oldSize);
    return position === undefined ? undefined : front.size + position;
  }

  inserted(position: number): void {
    if (position >= this.size) return;
    if (this.oldSize > 1) {
      const [front, back] = this.split();
      if (position < front.size) front.inserted(position);
      else back.inserted(position - front.size);
    }
    this.size++;
  }

  removed(start: number, end: number): void {
    const count = Math.min(end, this.size) - Math.max(start, 0);
    if (count <= 0) return;
    if (count === this.size || (this.oldSize === 1 && end >= this.size)) {
      this.isGone = true;
      this.halves = undefined;
    } else if (this.oldSize > 1) {
      const [front, back] = this.split();
      back.removed(start - front.size, end - front.size);
      front.removed(start, end);
    }
    this.size -= count;
  }

  private split(): [PositionMap, PositionMap] {
    const half = this.oldSize >> 1;
    return (this.halves ??= [new PositionMap(half), new PositionMap(this.oldSize - half)]);
  }
}
