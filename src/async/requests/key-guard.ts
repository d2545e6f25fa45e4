import type { KeyRange } from '../../base/values/bounds';
import { checkKind } from '../../base/values/key-kinds';
import type { KeyOrder } from '../../base/values/order';

/** What was wrong with a key that a source gave. */
export interface KeyFaults {
  outOfOrder(key: unknown, earlier: unknown): Error;
  outOfBounds(key: unknown): Error;
}

/** Returns a function that takes the keys of one read in turn, and throws unless they are in order and in the ranges. */
export function keyGuard(
  order: KeyOrder,
  ranges: readonly KeyRange[],
  reverse: boolean,
  faults: KeyFaults,
): (key: unknown) => void {
  let previous: { readonly key: unknown; readonly prepared: unknown } | undefined;
  return (key) => {
    const prepared = order.prepare(key);
    if (previous && order.compare(previous.prepared, prepared) * (reverse ? -1 : 1) > 0)
      throw faults.outOfOrder(key, previous.key);
    previous = { key, prepared };
    for (const range of ranges) {
      if (!range.startsAfter(prepared) && !range.endsBefore(prepared)) continue;
      // A bound of another kind than the keys is the likelier cause.
      for (const bound of range.bounds) checkKind(bound.name, bound.key, prepared, undefined);
      throw faults.outOfBounds(key);
    }
  };
}
