import type { Entry } from '../collections/key-table';
import { valueEquals } from '../values/equality';
import { hashText, identityHash, mix } from '../values/hash';
import { type Fields, isObject, isPlainObject } from '../values/kinds';
import { RecentTexts } from './recent-texts';

/** A power of two, as the number of buckets always is. */
const FIRST_BUCKETS = 16;

interface Held<V> {
  readonly hash: number;
  /** Of a record that has come again, to know it by the next time. */
  spelling: unknown[] | undefined;
  readonly entry: Entry<V>;
  next: Held<V> | undefined;
}

/**
 * One table's flat keys: tuples and records with no object in them, such as `{ year, city }`.
 * Records mostly come from one selector, so the next has the names of the last, and a match needs no walk.
 * `read` a key first: `find` and `add` are about that key.
 */
export class FlatKeys<V> {
  private hash = 0;
  /** A record's names and values in turn, in its own order, as far as `spelled`. */
  private readonly spelling: unknown[] = [];
  private spelled = 0;
  private readonly nameHashes: number[] = [];
  private texts: RecentTexts | undefined = undefined;
  private buckets = new Array<Held<V> | undefined>(FIRST_BUCKETS);
  private count = 0;

  /** Returns whether the key is flat. */
  read(key: Fields): boolean {
    if (Array.isArray(key)) return this.readTuple(key);
    // Reading a field first tells V8 the key's shape, and so its prototype without a call.
    const isLiteral = key.constructor === Object && Object.getPrototypeOf(key) === Object.prototype;
    return (isLiteral || isPlainObject(key)) && this.readRecord(key);
  }

  find(key: Fields): Entry<V> | undefined {
    const { buckets, hash } = this;
    for (let held = buckets[hash & (buckets.length - 1)]; held !== undefined; held = held.next) {
      if (held.hash !== hash) continue;
      if (held.spelling !== undefined && this.isSpelled(held.spelling)) return held.entry;
      if (!valueEquals(held.entry.key, key)) continue;
      if (this.spelled > 0) held.spelling ??= this.spelling.slice(0, this.spelled);
      return held.entry;
    }
    return undefined;
  }

  add(entry: Entry<V>): Entry<V> {
    const { buckets } = this;
    if (++this.count * 2 > buckets.length) {
      this.buckets = new Array<Held<V> | undefined>(buckets.length * 4);
      for (let held of buckets) while (held) held = this.place(held);
    }
    this.place({ hash: this.hash, spelling: undefined, entry, next: undefined });
    return entry;
  }

  /** Returns the one that used to come after it. */
  private place(held: Held<V>): Held<V> | undefined {
    const { next } = held;
    const bucket = held.hash & (this.buckets.length - 1);
    held.next = this.buckets[bucket];
    this.buckets[bucket] = held;
    return next;
  }

  private readTuple(key: unknown[]): boolean {
    let hash = 1;
    for (let i = 0; i < key.length; i++) {
      const value = key[i];
      if (isObject(value)) return false;
      hash = mix(hash + i, this.hashOf(value));
    }
    return this.finishReading(hash, 0);
  }

  private readRecord(key: Fields): boolean {
    const { spelling, nameHashes } = this;
    let hash = 0;
    let i = 0;
    for (const name in key) {
      if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
      const value = key[name];
      if (isObject(value)) return false;
      if (2 * i === spelling.length || spelling[2 * i] !== name) nameHashes[i] = hashText((spelling[2 * i] = name));
      spelling[2 * i + 1] = value;
      // A sum, since the order of the fields must not matter.
      hash = (hash + mix(nameHashes[i++], this.hashOf(value))) | 0;
    }
    return this.finishReading(hash, i);
  }

  private hashOf(value: unknown): number {
    return typeof value === 'string' ? (this.texts ??= new RecentTexts()).hash(value) : identityHash(value);
  }

  private finishReading(hash: number, fields: number): true {
    // 30 bits are a small integer in every engine.
    this.hash = hash >> 2;
    this.spelled = 2 * fields;
    return true;
  }

  /** If not, the two may still be equal: their fields may come in another order, or hold NaN. */
  private isSpelled(other: unknown[]): boolean {
    const { spelling, spelled } = this;
    if (other.length !== spelled) return false;
    for (let i = 0; i < spelled; i++) if (spelling[i] !== other[i]) return false;
    return true;
  }
}
