import { type Fields, isObject, isPlainObject } from '../values/kinds';
import { PartRows } from './part-rows';

/** A key with more parts is hashed by its contents. */
const MAX_PARTS = 8;

// A row's kind is the number of its layout for a record, and negative for a tuple or a list of names.
const tupleKind = (length: number): number => -1 - length;
const namesKind = (length: number): number => tupleKind(MAX_PARTS + 1 + length);

/** The records that have one set of names. Their values are read in the order of `names`. */
interface Layout {
  readonly names: readonly string[];
  readonly number: number;
}

/** Tuples and records with no object in them, such as `{ year, city }`. Each is one row of a table. */
export class FlatKeys {
  private readonly rows: PartRows = new PartRows(this.name);
  /** The values of the record that is being looked up. */
  private readonly row: unknown[] = [];
  private readonly layouts: Layout[] = [];
  /** Records mostly come from one selector, so the next has the names of the last. */
  private latest: Layout | undefined = undefined;

  constructor(private readonly name: string) {}

  /** The key's number, or `undefined` if it is not flat. A new key gets `ifNew`, and is kept unless that is ABSENT. */
  numberOf(key: object, ifNew: number): number | undefined {
    if (Array.isArray(key)) return this.find(tupleKind(key.length), key, ifNew);
    if (!isPlainObject(key)) return undefined;
    const found = this.latest && this.follow(this.latest, key as Fields, ifNew);
    if (found !== undefined) return found;
    const names = Object.keys(key);
    const number = this.find(namesKind(names.length), [...names].sort(), this.layouts.length);
    if (number === undefined) return undefined;
    const layout = (this.latest = this.layouts[number] ??= { names, number });
    return this.find(
      number,
      layout.names.map((name) => (key as Fields)[name]),
      ifNew,
    );
  }

  private find(kind: number, parts: readonly unknown[], ifNew: number): number | undefined {
    if (parts.length > MAX_PARTS) return undefined;
    for (let i = 0; i < parts.length; i++) if (isObject(parts[i])) return undefined;
    return this.rows.numberOf(kind, parts, parts.length, ifNew);
  }

  /** `find` with no array made, unless the record has other names than the layout, or in another order. */
  private follow({ names, number }: Layout, record: Fields, ifNew: number): number | undefined {
    const { row } = this;
    let i = 0;
    for (const name in record) {
      const value = record[name];
      if (name !== names[i] || isObject(value) || !Object.prototype.hasOwnProperty.call(record, name)) return undefined;
      row[i++] = value;
    }
    return i === names.length ? this.rows.numberOf(number, row, i, ifNew) : undefined;
  }
}
