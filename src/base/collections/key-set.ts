import { isObject } from '../values/kinds';
import { checkRoomForKey, MAX_KEYS } from '../values/limits';
import { ABSENT, type Equality, KeyTable } from './key-table';

/** Distinct keys. Primitives go in a native Set, which is smaller than a table and adds in one look-up. */
export class KeySet<K> {
  private readonly primitives = new Set<K>();
  private table: KeyTable<K> | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly comparer?: Equality<K>,
  ) {}

  get size(): number {
    return this.primitives.size + (this.table?.keys.length ?? 0);
  }

  has(key: K): boolean {
    if (this.comparer === undefined && !isObject(key)) return this.primitives.has(key);
    return this.table !== undefined && this.table.indexOf(key) !== ABSENT;
  }

  /** Returns whether the key is new. */
  add(key: K): boolean {
    if (this.comparer !== undefined || isObject(key)) return this.addToTable(key);
    const { primitives } = this;
    const { size } = primitives;
    if (size === MAX_KEYS && !primitives.has(key)) checkRoomForKey(this.name, size);
    return primitives.add(key).size > size;
  }

  private addToTable(key: K): boolean {
    const table = (this.table ??= new KeyTable(this.name, this.comparer, true));
    const { length } = table.keys;
    return table.add(key) === length;
  }
}
