import { hasContents } from '../values/kinds';
import { checkRoomForKey, MAX_KEYS } from '../values/limits';
import { type Equality, keyTable } from './key-table';

export interface KeySet {
  has(key: unknown): boolean;
  /** Returns whether the key is new. */
  add(key: unknown): boolean;
}

/** Keys that a native Set compares rightly go in one: it is smaller than a table, and adds in one look-up. */
export function keySet(name: string, comparer: Equality): KeySet {
  const native = new Set<unknown>();
  const table = keyTable<number>(name, comparer);
  return {
    has: (key) => (comparer || hasContents(key) ? table.find(key) !== undefined : native.has(key)),
    add(key) {
      if (comparer || hasContents(key)) return table.find(key, zero).value++ === 0;
      const { size } = native;
      if (size === MAX_KEYS && !native.has(key)) checkRoomForKey(name, size);
      return native.add(key).size > size;
    },
  };
}

export function zero(): number {
  return 0;
}
