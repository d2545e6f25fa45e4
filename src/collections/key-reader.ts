import { hashText, identityHash, mix, valueHash } from '../values/hash';
import { type Fields, isDate, isObject, isPlainObject } from '../values/kinds';

/** 29 bits and a mark stay a small integer in every engine. */
const HASH_BITS = 0x1fffffff;
/** Marks the hash of a flat record, so that a bucket with one holds nothing else. */
const FLAT = 0x20000000;

/**
 * Hashes one table's object keys. Most are flat records from one selector, such as `{ year, city }`,
 * so it remembers the fields of the last: the next has the same names, and a match needs no walk.
 */
export class KeyReader {
  private readonly names: string[] = [];
  private readonly nameHashes: number[] = [];
  private readonly values: unknown[] = [];
  /** How many fields the last key had, or -1 if it was no flat record. */
  private fields = -1;

  /** An object that is equal only to itself has no hash. */
  hash(key: Fields): number | undefined {
    const { names, nameHashes, values } = this;
    this.fields = -1;
    if (Array.isArray(key)) return valueHash(key) & HASH_BITS;
    if (!isPlainObject(key)) return isDate(key) ? valueHash(key) & HASH_BITS : undefined;
    let hash = 0;
    let i = 0;
    for (const name in key) {
      if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
      const value = key[name];
      if (isObject(value)) return valueHash(key) & HASH_BITS;
      if (i === names.length || names[i] !== name) nameHashes[i] = hashText((names[i] = name));
      values[i] = value;
      // A sum, since the order of the fields must not matter.
      hash = (hash + mix(nameHashes[i++], identityHash(value))) | 0;
    }
    this.fields = i;
    return (hash & HASH_BITS) | FLAT;
  }

  /** Whether a key from the last one's bucket has the same fields in the same order. If not, it may still be equal. */
  isSpelledLike(other: unknown): boolean {
    const { names, values, fields } = this;
    if (fields < 0) return false;
    let i = 0;
    for (const name in other as Fields) {
      if (i === fields || names[i] !== name || values[i++] !== (other as Fields)[name]) return false;
    }
    return i === fields;
  }
}
