function middleOf(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

function sortRange(values: number[], low: number, high: number): void {
  const sorted = Float64Array.from(values.slice(low, high + 1)).sort();
  for (let i = low; i <= high; i++) values[i] = sorted[i - low];
}

/**
 * Quickselect: moves the value that a sort would put at `position` there, with none greater before it and none
 * less after it. The values hold no NaN.
 */
export function placeAt(values: number[], position: number): void {
  let low = 0;
  let high = values.length - 1;
  // An input that keeps giving bad pivots is sorted in the end, so none takes quadratic time.
  let roundsLeft = 2 * Math.log2(values.length) + 4;
  while (low < high) {
    if (roundsLeft-- < 0) return sortRange(values, low, high);
    const pivot = middleOf(values[low], values[(low + high) >>> 1], values[high]);
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < position) low = left;
    if (position < left) high = right;
  }
}

export function leastFrom(values: readonly number[], start: number): number {
  let least = values[start];
  for (let i = start + 1; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

/** Removes one of a value that is there, and fills its place with the last. */
export function removeFrom(values: number[], value: number): void {
  values[values.findIndex((held) => Object.is(held, value))] = values[values.length - 1];
  values.pop();
}
