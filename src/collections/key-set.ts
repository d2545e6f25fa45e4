import { isObject } from '../values/kinds';
import { checkRoomForKey, MAX_KEYS } from '../values/limits';
import { type Equality, keyTable } from './key-table';

/** Tells whether a key is new to it. It then remembers the key, if `adds` is set. */
export type KeySet = (key: unknown, adds: boolean) => boolean;

/** Primitives go in a native Set, which is much smaller than a table and needs one look-up to add. */
export function keySet(name: string, comparer: Equality): KeySet {
  const primitives = new Set<unknown>();
  const others = keyTable<number>(name, comparer);
  return (key, adds) => {
    if (comparer || isObject(key)) return adds ? others.find(key, zero).value++ === 0 : !others.find(key);
    const { size } = primitives;
    if (!adds) return !primitives.has(key);
    if (size === MAX_KEYS && !primitives.has(key)) checkRoomForKey(name, size);
    return primitives.add(key).size > size;
  };
}

export function zero(): number {
  return 0;
}
