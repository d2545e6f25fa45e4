/** Follows the changes to a list, by position. */
export interface Follower {
  inserted(position: number): void;
  removed(start: number, end: number): void;
}

const PAGE_LENGTH = 1024;

/** Pages link only forwards, so one that no reader still needs is garbage. */
interface Page {
  /** Pairs of a position and a count, which is negative for a removal. */
  readonly entries: number[];
  next: Page | undefined;
}

/** How far a reader has got in a log. */
export class Bookmark {
  private index: number;

  constructor(private page: Page) {
    this.index = page.entries.length;
  }

  /** Tells of each change since the last call. */
  replay(follower: Follower): void {
    for (;;) {
      const { entries, next } = this.page;
      for (let i = this.index; i < entries.length; i += 2) {
        if (entries[i + 1] > 0) follower.inserted(entries[i]);
        else follower.removed(entries[i], entries[i] - entries[i + 1]);
      }
      this.index = next ? 0 : entries.length;
      if (!next) return;
      this.page = next;
    }
  }
}

/**
 * Where a list changed, for readers that are part-way through it. It has positions and no keys, since the key of an
 * element that was deleted may since have been changed. It does not refer to its readers, who may never finish.
 */
export class ChangeLog {
  private readers = 0;
  private page: Page = { entries: [], next: undefined };

  get isRead(): boolean {
    return this.readers > 0;
  }

  open(): Bookmark {
    this.readers++;
    return new Bookmark(this.page);
  }

  close(): void {
    this.readers--;
  }

  /** `count` is 1 for an insertion, and minus the number of elements for a removal. */
  record(position: number, count: number): void {
    if (this.page.entries.length === PAGE_LENGTH) {
      const next: Page = { entries: [], next: undefined };
      this.page.next = next;
      this.page = next;
    }
    this.page.entries.push(position, count);
  }
}
