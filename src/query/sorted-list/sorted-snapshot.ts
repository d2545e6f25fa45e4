import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Bookmark } from './change-log';
import { PositionMap } from './position-map';
import { SortedCursor } from './sorted-cursor';
import type { SortedStore } from './sorted-store';

/** Reads a store by the positions that its elements had when this was made. It copies nothing. */
export class SortedSnapshot<T> {
  private readonly cursor: SortedCursor<T>;
  private readonly bookmark: Bookmark;
  private readonly version: number;
  private readonly length: number;
  private moves: PositionMap | undefined = undefined;

  constructor(private readonly store: SortedStore<T>) {
    this.cursor = new SortedCursor(store);
    this.bookmark = store.changes.open();
    this.version = store.version;
    this.length = store.length;
  }

  /** NOTHING for an element that has been deleted. */
  read(position: number): T | Nothing {
    return this.version === this.store.version ? this.cursor.read(position) : this.readMoved(position);
  }

  private readMoved(old: number): T | Nothing {
    const moves = (this.moves ??= new PositionMap(this.length));
    this.bookmark.replay(moves);
    const position = moves.positionOf(old);
    return position === undefined ? NOTHING : this.cursor.read(position);
  }
}
