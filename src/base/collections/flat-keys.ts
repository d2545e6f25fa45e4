import { sameValueZero } from '../values/equality';
import { type Fields, isObject, isPlainObject } from '../values/kinds';

/** A key with more parts is hashed, since each part may cost a branch. */
const MAX_PARTS = 8;

/** The keys that start with the same parts. */
class Branch {
  /** The number of the key that ends here. */
  index: number | undefined = undefined;
  // Most branches have one child, which needs no Map.
  private firstPart: unknown = undefined;
  private firstChild: Branch | undefined = undefined;
  private otherChildren: Map<unknown, Branch> | undefined = undefined;

  child(part: unknown, adds: boolean): Branch {
    const known = this.otherChildren?.get(part);
    if (known !== undefined) return known;
    if (this.firstChild !== undefined && sameValueZero(this.firstPart, part)) return this.firstChild;
    return adds ? this.grow(part) : NOWHERE;
  }

  private grow(part: unknown): Branch {
    const child = new Branch();
    if (this.firstChild === undefined) {
      this.firstPart = part;
      this.firstChild = child;
    } else {
      (this.otherChildren ??= new Map()).set(part, child);
    }
    return child;
  }
}

/** Where a look-up ends that finds nothing. */
const NOWHERE = new Branch();

/** The records that have one set of names. Their values are read in the order of `names`. */
interface Layout {
  readonly names: readonly string[];
  readonly root: Branch;
}

/** Tuples and records with no object in them, such as `{ year, city }`, found part by part with no hashing. */
export class FlatKeys {
  private readonly tuples = new Branch();
  /** Finds a layout's number by its sorted names. */
  private readonly names = new Branch();
  private readonly layouts: Layout[] = [];
  /** Records mostly come from one selector, so the next has the names of the last. */
  private latest: Layout | undefined = undefined;

  /** Where the key's number is kept, or `undefined` if it is not flat. */
  slotOf(key: object, adds: boolean): { index: number | undefined } | undefined {
    if (Array.isArray(key)) return descend(this.tuples, key, adds);
    return isPlainObject(key) ? this.slotOfRecord(key as Fields, adds) : undefined;
  }

  private slotOfRecord(record: Fields, adds: boolean): Branch | undefined {
    const { latest } = this;
    const slot = latest && follow(latest, record, adds);
    if (slot !== undefined) return slot;
    const names = Object.keys(record);
    if (names.length > MAX_PARTS) return undefined;
    const layout = (this.latest = this.layoutOf(names));
    const values = layout.names.map((name) => record[name]);
    return descend(layout.root, values, adds);
  }

  private layoutOf(names: string[]): Layout {
    const slot = descend(this.names, [...names].sort(), true) as Branch;
    slot.index ??= this.layouts.push({ names, root: new Branch() }) - 1;
    return this.layouts[slot.index];
  }
}

function descend(root: Branch, parts: readonly unknown[], adds: boolean): Branch | undefined {
  if (parts.length > MAX_PARTS) return undefined;
  for (let i = 0; i < parts.length; i++) if (isObject(parts[i])) return undefined;
  let branch = root;
  for (let i = 0; i < parts.length; i++) branch = branch.child(parts[i], adds);
  return branch;
}

/** Descends by a record's values with no array made, unless it has other names than the layout, or in another order. */
function follow({ names, root }: Layout, record: Fields, adds: boolean): Branch | undefined {
  let branch = root;
  let i = 0;
  for (const name in record) {
    const value = record[name];
    if (name !== names[i++] || isObject(value) || !Object.prototype.hasOwnProperty.call(record, name)) return undefined;
    branch = branch.child(value, adds);
  }
  return i === names.length ? branch : undefined;
}
