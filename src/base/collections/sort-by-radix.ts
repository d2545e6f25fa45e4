import { isMissing } from '../values/kinds';
import { type Column, insertionSort, rowComparer } from './columns';
import { numberWord, radixSort, stringWord } from './radix-sort';

/** Below this, setting up a radix sort costs more than it saves. */
export const MIN_RADIX_ROWS = 64;

/** Rows from `start` to `end`, which are tied in every word before `place` of the key in `column`. */
type Tie = [start: number, end: number, column: number, place: number];

/** Sorts by the first word of the first key, and then each stretch of ties by the next word. */
export function sortByRadix(length: number, columns: readonly Column[]): Int32Array {
  const compare = rowComparer(columns);
  const [rows, words, spare] = [0, 1, 2].map(() => new Int32Array(length));
  for (let i = 0; i < length; i++) rows[i] = i;
  const ties: Tie[] = [[0, length, 0, 0]];
  for (let tie; (tie = ties.pop());) {
    const [start, end, column, place] = tie;
    const tied = rows.subarray(start, end);
    const places = spell(tied, words, columns[column], place);
    if (places === 0) {
      const gaps = setMissingApart(tied, words, spare, columns[column]);
      if (gaps === undefined) {
        tied.sort(compare);
      } else {
        const [from, to] = gaps;
        if (column < columns.length - 1) ties.push([start + from, start + to, column + 1, 0]);
        if (to - from < tied.length)
          ties.push(from === 0 ? [start + to, end, column, place] : [start, start + from, column, place]);
      }
      continue;
    }
    radixSort(tied, words, spare);
    const isLastPlace = place + 1 >= places;
    if (isLastPlace && column === columns.length - 1) continue;
    for (let from = start, to = start + 1; to <= end; to++) {
      if (to < end && words[rows[to]] === words[rows[from]]) continue;
      if (to - from < MIN_RADIX_ROWS) insertionSort(rows, from, to, columns);
      else ties.push(isLastPlace ? [from, to, column + 1, 0] : [from, to, column, place + 1]);
      from = to;
    }
  }
  return rows;
}

/** Writes each row's word, and returns how many places their keys have. 0 unless all are numbers, or all strings. */
function spell(rows: Int32Array, words: Int32Array, { order, keys }: Column, place: number): number {
  const areNumbers = typeof keys[rows[0]] === 'number';
  const flip = order.descending ? -1 : 0;
  let longest = 0;
  if (order.custom) return 0;
  for (let i = 0; i < rows.length; i++) {
    const key = keys[rows[i]];
    if (areNumbers && typeof key === 'number') {
      words[rows[i]] = numberWord(key, place) ^ flip;
    } else if (!areNumbers && typeof key === 'string') {
      words[rows[i]] = stringWord(key, place) ^ flip;
      longest = Math.max(longest, key.length);
    } else {
      return 0;
    }
  }
  if (areNumbers) return 2;
  // Past their ends, strings can differ only in trailing zeros, so the last word is the length.
  if (place * 2 >= longest) for (const row of rows) words[row] = (keys[row] as string).length ^ flip;
  return Math.ceil(longest / 2) + 1;
}

/** Moves the rows with a null or undefined key to their end of the order, and returns where they are, if there are any. */
function setMissingApart(
  rows: Int32Array,
  words: Int32Array,
  spare: Int32Array,
  { order, keys }: Column,
): [from: number, to: number] | undefined {
  if (order.custom) return undefined;
  const comeFirst = order.compare(null, 0) < 0;
  let missing = 0;
  for (const row of rows) {
    if (isMissing(keys[row])) missing++;
    words[row] = isMissing(keys[row]) === comeFirst ? 0 : 1;
  }
  if (missing === 0) return undefined;
  radixSort(rows, words, spare);
  return comeFirst ? [0, missing] : [rows.length - missing, rows.length];
}
