import type { EqualityComparer } from '../values/comparers';
import { valueEquals } from '../values/equality';
import { isObject } from '../values/kinds';
import { checkRoomForKey } from '../values/limits';
import { KeyReader } from './key-reader';

export type Equality = EqualityComparer<unknown> | undefined;

interface Entry<V> {
  readonly key: unknown;
  readonly value: V;
  /** The next entry with the same hash. */
  readonly next: Entry<V> | undefined;
}

/** Ids, years and codes: an array finds these several times as fast as a Map. */
function isSmallIndex(key: unknown): key is number {
  return typeof key === 'number' && (key & 0xfff) === key;
}

/** The table behind every set, group and join operator. Its values are never `undefined`. */
export class ValueMap<V> {
  private readonly indexed: (V | undefined)[] = [];
  private readonly direct = new Map<unknown, V>();
  private readonly hashed = new Map<unknown, Entry<V>>();
  private readonly reader = new KeyReader();

  constructor(
    private readonly name: string,
    private readonly comparer: Equality,
  ) {}

  get(key: unknown): V | undefined {
    const hash = this.hashOf(key);
    if (hash === undefined) return isSmallIndex(key) ? this.indexed[key] : this.direct.get(key);
    for (let entry = this.hashed.get(hash); entry; entry = entry.next) {
      if (this.reader.isSpelledLike(entry.key) || areEqual(this.comparer, entry.key, key)) return entry.value;
    }
    return undefined;
  }

  /** The key must be new. */
  add(key: unknown, value: V): V {
    checkRoomForKey(this.name, this.direct.size + this.hashed.size);
    const hash = this.hashOf(key);
    if (hash !== undefined) this.hashed.set(hash, { key, value, next: this.hashed.get(hash) });
    else if (isSmallIndex(key)) this.indexed[key] = value;
    else this.direct.set(key, value);
    return value;
  }

  /** Keys that a native Map compares rightly have none. */
  private hashOf(key: unknown): unknown {
    if (this.comparer) return this.comparer.hash(key) ?? 0;
    return isObject(key) ? this.reader.hash(key) : undefined;
  }
}

export function areEqual(comparer: Equality, a: unknown, b: unknown): boolean {
  return comparer ? comparer.equals(a, b) : valueEquals(a, b);
}
