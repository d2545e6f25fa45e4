import { append } from '../values/limits';
import { ABSENT, type Equality, KeyTable } from './key-table';

/** Lists of items by key, in the order that the keys first came. */
export class Groups<K, T> {
  readonly table: KeyTable<K>;
  readonly lists: T[][] = [];

  constructor(
    private readonly name: string,
    comparer: Equality<K>,
  ) {
    this.table = new KeyTable(name, comparer);
  }

  /** Returns the list that the item went into. */
  add(key: K, item: T): T[] {
    const { lists } = this;
    const index = this.table.add(key);
    if (index === lists.length) lists.push([item]);
    else append(this.name, lists[index], item);
    return lists[index];
  }

  get(key: K): T[] | undefined {
    const index = this.table.indexOf(key);
    return index === ABSENT ? undefined : this.lists[index];
  }

  map<R>(make: (key: K, items: T[]) => R): R[] {
    const { keys } = this.table;
    return this.lists.map((items, index) => make(keys[index], items));
  }
}
