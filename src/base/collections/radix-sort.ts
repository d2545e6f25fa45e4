const SIGN_BIT = 1 << 31;
const float = new DataView(new ArrayBuffer(8));
const starts = new Int32Array(257);

// A number or a string is spelled as unsigned words that sort as it does, the most significant first.

export function numberWord(key: number, place: number): number {
  // NaN is spelled 0, 0, below every number. Adding 0 turns -0 into 0.
  if (key !== key) return 0;
  float.setFloat64(0, key + 0);
  // The bits of negative floats rise as the floats fall.
  const flip = float.getInt32(0) >> 31;
  return place === 0 ? float.getInt32(0) ^ (flip | SIGN_BIT) : float.getInt32(4) ^ flip;
}

/** Two code units, with 0 for those past the end. */
export function stringWord(key: string, place: number): number {
  const at = place * 2;
  return at >= key.length ? 0 : (key.charCodeAt(at) << 16) | (at + 1 < key.length ? key.charCodeAt(at + 1) : 0);
}

/** Reorders `rows` by `words[row]`, a byte at a time, keeping ties as they are. `spare` is at least as long. */
export function radixSort(rows: Int32Array, words: Int32Array, spare: Int32Array): void {
  let differing = 0;
  for (let i = 1; i < rows.length; i++) differing |= words[rows[i]] ^ words[rows[0]];
  for (let shift = 0; shift < 32; shift += 8) {
    if (((differing >>> shift) & 255) === 0) continue;
    starts.fill(0);
    for (let i = 0; i < rows.length; i++) starts[((words[(spare[i] = rows[i])] >>> shift) & 255) + 1]++;
    for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
    for (let i = 0; i < rows.length; i++) rows[starts[(words[spare[i]] >>> shift) & 255]++] = spare[i];
  }
}
