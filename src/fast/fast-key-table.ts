import { type Entry, KeyTable } from '../collections/key-table';
import { isObject } from '../values/kinds';
import { FlatKeys } from './flat-keys';

/** All its bits are set. */
export const MAX_INDEX = 0xfff;

/** Ids, years and codes: an array finds these several times as fast as a Map. */
function isSmallIndex(key: unknown): key is number {
  return typeof key === 'number' && (key & MAX_INDEX) === key;
}

/** Gives small integers and flat keys each a place of their own. No key equals one in another place. */
export class FastKeyTable<V> extends KeyTable<V> {
  /** It stays empty if there is a comparer. A compiled loop reads it too. */
  readonly byIndex: (Entry<V> | undefined)[] = [];
  private flat: FlatKeys<V> | undefined = undefined;

  override find(key: unknown): Entry<V> | undefined;
  override find(key: unknown, initial: () => V): Entry<V>;
  override find(key: unknown, initial?: () => V): Entry<V> | undefined {
    if (this.comparer === undefined) {
      if (isSmallIndex(key))
        return this.byIndex[key] ?? (initial && (this.byIndex[key] = this.enter(key, initial(), undefined)));
      if (isObject(key) && (this.flat ??= new FlatKeys()).read(key)) {
        return this.flat.find(key) ?? (initial && this.flat.add(this.enter(key, initial(), undefined)));
      }
    }
    return super.find(key, initial as () => V);
  }
}
