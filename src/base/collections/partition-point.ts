/**
 * The first position from `low` to `high` at which `isPast` holds, given that it then holds for all later ones.
 * It is `high` if there is none. An endless stretch is first cut down by doubling.
 */
export function partitionPoint(low: number, high: number, isPast: (position: number) => boolean): number {
  for (let reach = 1; high === Infinity; reach *= 2) {
    const probe = low + reach - 1;
    if (probe > Number.MAX_SAFE_INTEGER) return Infinity;
    if (isPast(probe)) high = probe;
    else low = probe + 1;
  }
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
