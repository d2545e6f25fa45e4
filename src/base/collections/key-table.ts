import { contentsComparedBy, type EqualityComparer, hashWith, isByIdentity } from '../values/comparers';
import { valueEquals } from '../values/equality';
import { Hasher, outlineHash } from '../values/hash';
import { hasContents, isObject } from '../values/kinds';
import { checkRoomForKey } from '../values/limits';
import { FlatKeys } from './flat-keys';
import { ABSENT } from './part-rows';

export type Equality<K = unknown> = EqualityComparer<K> | undefined;

export { ABSENT };

/** All its bits are set. */
const MAX_SMALL_INTEGER = 0xfff;
const FIRST_SMALL_END = 16;

const itself = (key: unknown): unknown => key;

function isSmallInteger(key: unknown): key is number {
  return typeof key === 'number' && (key & MAX_SMALL_INTEGER) === key;
}

/**
 * The table behind groups, joins and the sets that a native Set cannot hold. It numbers distinct keys from 0, in the order that it first sees them.
 * Each kind of key has a place of its own, made when first needed, and no key equals one in another place.
 */
export class KeyTable<K> {
  readonly keys: K[] = [];
  /** Ids, years and codes, which an array finds several times as fast as a Map. */
  private small: (number | undefined)[] | undefined = undefined;
  /** `small` has the integers below this. An array costs as much as its greatest key, so it grows only with use. */
  private smallEnd = FIRST_SMALL_END;
  private usesPastSmallEnd = 0;
  /** The keys that a Map compares rightly. */
  private native: Map<K, number> | undefined = undefined;
  private flat: FlatKeys | undefined = undefined;
  /** All others, by their hash. */
  private hashed: Map<unknown, number[]> | undefined = undefined;
  private hasher: Hasher | undefined = undefined;
  /** The keys' outlines, made once a large key was sought in vain, so that the next is turned away at a glance. */
  private outlines: Set<number> | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly comparer?: Equality<K>,
    /** A set does not give its keys back, so it has `undefined` in `keys` for those that it can find without them. */
    private readonly isSet: boolean = false,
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
    if (!isSmallInteger(key) || (key >= this.smallEnd && !this.widensTo(key))) return this.findNative(key, adds);
    const small = (this.small ??= []);
    return small[key] ?? (adds ? (small[key] = this.enter(key)) : ABSENT);
  }

  private widensTo(integer: number): boolean {
    this.usesPastSmallEnd++;
    if (integer > 2 * this.usesPastSmallEnd) return false;
    this.smallEnd = 2 * integer;
    const small = (this.small ??= []);
    this.native?.forEach((index, key) => {
      if (isSmallInteger(key) && key < this.smallEnd) small[key] = index;
    });
    return true;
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
      if (isByIdentity(comparer)) return this.findNative(key, adds);
      const contentsOf = contentsComparedBy(comparer);
      return contentsOf
        ? this.findByContents(key, adds, contentsOf)
        : this.findHashed(key, hashWith(comparer, key), adds);
    }
    const { length } = this.keys;
    const index = (this.flat ??= new FlatKeys(this.name)).numberOf(key as object, adds ? length : ABSENT);
    if (index !== undefined) return index === length ? this.enter(this.isSet ? (undefined as K) : key) : index;
    return hasContents(key) ? this.findByContents(key, adds, itself) : this.findNative(key, adds);
  }

  private findByContents(key: K, adds: boolean, contentsOf: (key: K) => unknown): number {
    const contents = contentsOf(key);
    if (!adds && this.outlines?.has(outlineHash(contents)) === false) return ABSENT;
    const hasher = (this.hasher ??= new Hasher());
    const { length } = this.keys;
    const index = this.findHashed(key, hasher.hash(contents), adds);
    if (index === length) {
      // Only a key that the table holds is sure not to change. One that is merely sought may be a reused buffer.
      hasher.keep();
      this.outlines?.add(outlineHash(contents));
    } else if (index === ABSENT && hasher.wasCostly) {
      this.outlines ??= new Set(this.keys.map((held) => outlineHash(contentsOf(held))));
    }
    return index;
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
