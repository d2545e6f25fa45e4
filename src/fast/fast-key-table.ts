import { type Entry, KeyTable } from '../collections/key-table';
import { valueEquals } from '../values/equality';
import { isObject } from '../values/kinds';
import { RecordReader } from './record-reader';

/** Ids, years and codes: an array finds these several times as fast as a Map. */
function isSmallIndex(key: unknown): key is number {
  return typeof key === 'number' && (key & 0xfff) === key;
}

/** Gives small integers, other primitives and flat records each a place of their own. No key equals one in another place. */
export class FastKeyTable<V> extends KeyTable<V> {
  private readonly byIndex: (Entry<V> | undefined)[] = [];
  private readonly byPrimitive = new Map<unknown, Entry<V>>();
  private readonly byRecordHash = new Map<number, Entry<V>>();
  private readonly reader = new RecordReader();

  override find(key: unknown): Entry<V> | undefined;
  override find(key: unknown, initial: () => V): Entry<V>;
  override find(key: unknown, initial?: () => V): Entry<V> | undefined {
    if (this.comparer === undefined) {
      if (isSmallIndex(key))
        return this.byIndex[key] ?? (initial && (this.byIndex[key] = this.enter(key, initial(), undefined)));
      if (!isObject(key)) return this.findPrimitive(key, initial);
      const hash = this.reader.hash(key);
      if (hash !== undefined) return this.findRecord(key, hash, initial);
    }
    return super.find(key, initial as () => V);
  }

  private findPrimitive(key: unknown, initial: (() => V) | undefined): Entry<V> | undefined {
    let entry = this.byPrimitive.get(key);
    if (!entry && initial) this.byPrimitive.set(key, (entry = this.enter(key, initial(), undefined)));
    return entry;
  }

  private findRecord(key: object, hash: number, initial: (() => V) | undefined): Entry<V> | undefined {
    const latest = this.byRecordHash.get(hash);
    let entry = latest;
    while (entry && !this.reader.isSpelledLike(entry.key) && !valueEquals(entry.key, key)) entry = entry.next;
    if (!entry && initial) this.byRecordHash.set(hash, (entry = this.enter(key, initial(), latest)));
    return entry;
  }
}
