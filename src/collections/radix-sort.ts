import { MAX_KEYS } from '../values/limits';

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
const SIGN_BIT = 1 << 31;

/**
 * Encodes a column as unsigned words that sort as its keys do, the least significant first.
 * Gives `undefined` unless the keys are all numbers or all strings.
 */
export function toWords(keys: readonly unknown[]): Uint32Array[] | undefined {
  if (keys.every((key) => typeof key === 'number')) return numberWords(keys as number[]);
  if (keys.length < MAX_KEYS && keys.every((key) => typeof key === 'string')) {
    return [stringRanks(keys as string[])];
  }
  return undefined;
}

function numberWords(keys: readonly number[]): Uint32Array[] {
  const high = new Uint32Array(keys.length);
  if (keys.every((key) => (key | 0) === key)) {
    for (let i = 0; i < keys.length; i++) high[i] = keys[i] ^ SIGN_BIT;
    return [high];
  }
  const low = new Uint32Array(keys.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < keys.length; i++) {
    // NaN keeps the words 0, 0, below every number. Adding 0 turns -0 into 0.
    if (keys[i] !== keys[i]) continue;
    bits.setFloat64(0, keys[i] + 0);
    // The bits of negative floats rise as the floats fall.
    const flip = bits.getInt32(0) >> 31;
    high[i] = bits.getInt32(0) ^ (flip | SIGN_BIT);
    low[i] = bits.getInt32(4) ^ flip;
  }
  return [low, high];
}

/** Sorts each distinct string once, by the engine's own sort, which compares UTF-16 code units. */
function stringRanks(keys: readonly string[]): Uint32Array {
  const rankOf = new Map<string, number>();
  for (const key of keys) rankOf.set(key, 0);
  Array.from(rankOf.keys())
    .sort()
    .forEach((key, rank) => rankOf.set(key, rank));
  const ranks = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) ranks[i] = rankOf.get(keys[i]) as number;
  return ranks;
}

/** Reorders `rows` by `words[row]`, keeping ties as they are. */
export function radixSort(rows: Uint32Array, words: Uint32Array, descending: boolean): Uint32Array {
  const flip = descending ? DIGIT_MASK : 0;
  let differing = 0;
  for (let i = 1; i < words.length; i++) differing |= words[i] ^ words[0];
  let spare: Uint32Array = new Uint32Array(rows.length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((differing >>> shift) & DIGIT_MASK) === 0) continue;
    const starts = new Uint32Array(DIGIT_MASK + 2);
    for (let i = 0; i < words.length; i++) starts[(((words[i] >>> shift) & DIGIT_MASK) ^ flip) + 1]++;
    for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < rows.length; i++) {
      spare[starts[((words[rows[i]] >>> shift) & DIGIT_MASK) ^ flip]++] = rows[i];
    }
    [rows, spare] = [spare, rows];
  }
  return rows;
}
