import { isObject } from '../values/kinds';
import { checkRoomForKey, MAX_KEYS } from '../values/limits';
import { type Equality, ValueMap } from './value-map';

/** The keys of a `ValueMap`, with primitives in a native Set, which is smaller and needs one look-up to add. */
export class ValueSet {
  private readonly primitives = new Set<unknown>();
  private others: ValueMap<true> | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly comparer: Equality,
  ) {}

  has(key: unknown): boolean {
    return this.comparer || isObject(key) ? this.others?.get(key) === true : this.primitives.has(key);
  }

  addIfNew(key: unknown): boolean {
    const { name, comparer, primitives } = this;
    if (comparer || isObject(key))
      return !this.has(key) && (this.others ??= new ValueMap(name, comparer)).add(key, true);
    const { size } = primitives;
    if (size === MAX_KEYS && !primitives.has(key)) checkRoomForKey(name, size);
    return primitives.add(key).size > size;
  }
}
