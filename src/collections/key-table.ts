import { type EqualityComparer, hashWith, isByIdentity } from '../values/comparers';
import { valueEquals } from '../values/equality';
import { valueHash } from '../values/hash';
import { hasContents, isObject } from '../values/kinds';
import { checkRoomForKey } from '../values/limits';
import { FlatKeys } from './flat-keys';

export type Equality<K = unknown> = EqualityComparer<K> | undefined;

export const ABSENT = -1;

/** All its bits are set. */
const MAX_SMALL_INTEGER = 0xfff;

/**
 * The table behind groups, joins and the sets that a native Set cannot hold. It numbers distinct keys from 0, in the order that it first sees them.
 * Each kind of key has a place of its own, made when first needed, and no key equals one in another place.
 */
export class KeyTable<K> {
  readonly keys: K[] = [];
  /** Ids, years and codes, which an array finds several times as fast as a Map. */
  private small: (number | undefined)[] | undefined = undefined;
  /** The keys that a Map compares rightly. */
  private native: Map<K, number> | undefined = undefined;
  private flat: FlatKeys | undefined = undefined;
  /** All others, by their hash. */
  private hashed: Map<unknown, number[]> | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly comparer?: Equality<K>,
  ) {}

  /** The key's number, or ABSENT. */
  indexOf(key: K): number {
    if (typeof key !== 'string' || this.comparer !== undefined) return this.find(key, false);
    return this.native?.get(key) ?? ABSENT;
  }

  /** The key's number, which for a new key is the count of those before it. */
  add(key: K): number {
    if (typeof key !== 'string' || this.comparer !== undefined) return this.find(key, true);
    return this.native?.get(key) ?? this.enterNative(key);
  }

  private find(key: K, adds: boolean): number {
    if (this.comparer !== undefined || isObject(key)) return this.findCompared(key, adds);
    if (typeof key !== 'number' || (key & MAX_SMALL_INTEGER) !== key) return this.findNative(key, adds);
    const small = (this.small ??= []);
    return small[key] ?? (adds ? (small[key] = this.enter(key)) : ABSENT);
  }

  private findNative(key: K, adds: boolean): number {
    return this.native?.get(key) ?? (adds ? this.enterNative(key) : ABSENT);
  }

  private enterNative(key: K): number {
    const index = this.enter(key);
    (this.native ??= new Map<K, number>()).set(key, index);
    return index;
  }

  private findCompared(key: K, adds: boolean): number {
    const { comparer } = this;
    if (comparer !== undefined) {
      return isByIdentity(comparer) ? this.findNative(key, adds) : this.findHashed(key, hashWith(comparer, key), adds);
    }
    const slot = (this.flat ??= new FlatKeys()).slotOf(key as object, adds);
    if (slot !== undefined) return slot.index ?? (adds ? (slot.index = this.enter(key)) : ABSENT);
    return hasContents(key) ? this.findHashed(key, valueHash(key), adds) : this.findNative(key, adds);
  }

  private findHashed(key: K, hash: unknown, adds: boolean): number {
    const hashed = (this.hashed ??= new Map<unknown, number[]>());
    const candidates = hashed.get(hash);
    for (const index of candidates ?? []) if (areEqual(this.comparer, this.keys[index], key)) return index;
    if (!adds) return ABSENT;
    const index = this.enter(key);
    if (candidates === undefined) hashed.set(hash, [index]);
    else candidates.push(index);
    return index;
  }

  private enter(key: K): number {
    checkRoomForKey(this.name, this.keys.length);
    return this.keys.push(key) - 1;
  }
}

export function areEqual<K>(comparer: Equality<K>, a: K, b: K): boolean {
  return comparer ? comparer.equals(a, b) : valueEquals(a, b);
}
