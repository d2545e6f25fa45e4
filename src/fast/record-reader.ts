import { hashText, identityHash, mix } from '../values/hash';
import { type Fields, isObject, isPlainObject } from '../values/kinds';

/** A hash this short stays a small integer in every engine. */
const HASH_BITS = 0x3fffffff;

/**
 * Hashes one table's flat records, such as `{ year, city }`. They mostly come from one selector,
 * so it remembers the fields of the last: the next has the same names, and a match needs no walk.
 */
export class RecordReader {
  private readonly names: string[] = [];
  private readonly nameHashes: number[] = [];
  private readonly values: unknown[] = [];
  /** How many fields the last record had. */
  private fields = 0;

  /** Only a plain object with no object in it has a hash. */
  hash(key: Fields): number | undefined {
    const { names, nameHashes, values } = this;
    if (Array.isArray(key) || !isPlainObject(key)) return undefined;
    let hash = 0;
    let i = 0;
    for (const name in key) {
      if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
      const value = key[name];
      if (isObject(value)) return undefined;
      if (i === names.length || names[i] !== name) nameHashes[i] = hashText((names[i] = name));
      values[i] = value;
      // A sum, since the order of the fields must not matter.
      hash = (hash + mix(nameHashes[i++], identityHash(value))) | 0;
    }
    this.fields = i;
    return hash & HASH_BITS;
  }

  /** Whether a record has the last one's fields, in the same order. If not, it may still be equal. */
  isSpelledLike(other: unknown): boolean {
    const { names, values, fields } = this;
    let i = 0;
    for (const name in other as Fields) {
      if (i === fields || names[i] !== name || values[i++] !== (other as Fields)[name]) return false;
    }
    return i === fields;
  }
}
