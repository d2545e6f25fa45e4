import { type Equality, ValueMap } from './value-map';

export interface Group {
  readonly key: unknown;
  readonly items: unknown[];
}

/** Elements by key, with the groups in first-seen order. */
export class Groups {
  readonly all: Group[] = [];
  private readonly itemsByKey: ValueMap<unknown[]>;

  constructor(name: string, comparer: Equality) {
    this.itemsByKey = new ValueMap(name, comparer);
  }

  /** The elements so far under a key, in an array that the caller adds to. */
  itemsFor(key: unknown): unknown[] {
    return this.itemsByKey.get(key) ?? this.itemsByKey.add(key, this.start(key));
  }

  find(key: unknown): unknown[] | undefined {
    return this.itemsByKey.get(key);
  }

  private start(key: unknown): unknown[] {
    const items: unknown[] = [];
    this.all.push({ key, items });
    return items;
  }
}
