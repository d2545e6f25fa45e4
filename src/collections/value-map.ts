import type { EqualityComparer } from '../values/comparers';
import { isComposite, valueEquals } from '../values/equality';
import { valueHash } from '../values/hash';
import { checkRoomForKey } from '../values/limits';

export type Equality = EqualityComparer<unknown> | undefined;

interface Entry<V> {
  readonly key: unknown;
  readonly value: V;
  /** The next entry with the same hash. */
  readonly next: Entry<V> | undefined;
}

/** The table behind every set, group and join operator. Its values are never `undefined`. */
export class ValueMap<V> {
  private readonly direct = new Map<unknown, V>();
  private readonly hashed = new Map<unknown, Entry<V>>();

  constructor(
    private readonly name: string,
    private readonly comparer: Equality,
  ) {}

  get(key: unknown): V | undefined {
    return this.needsHash(key) ? this.getHashed(key) : this.direct.get(key);
  }

  /** The key must be new. */
  add(key: unknown, value: V): V {
    checkRoomForKey(this.name, this.direct.size + this.hashed.size);
    if (this.needsHash(key)) {
      const hash = this.hash(key);
      this.hashed.set(hash, { key, value, next: this.hashed.get(hash) });
    } else {
      this.direct.set(key, value);
    }
    return value;
  }

  private needsHash(key: unknown): boolean {
    return this.comparer !== undefined || (typeof key === 'object' && isComposite(key));
  }

  private hash(key: unknown): unknown {
    // 30 bits stay a small integer in every engine.
    return this.comparer ? this.comparer.hash(key) : valueHash(key) & 0x3fffffff;
  }

  private getHashed(key: unknown): V | undefined {
    for (let entry = this.hashed.get(this.hash(key)); entry; entry = entry.next) {
      if (areEqual(this.comparer, entry.key, key)) return entry.value;
    }
    return undefined;
  }
}

export function areEqual(comparer: Equality, a: unknown, b: unknown): boolean {
  return comparer ? comparer.equals(a, b) : valueEquals(a, b);
}
