import { isDate, isObject } from './kinds';
import { checkDepth } from './limits';
import { show } from './show';

/** Negative when `a` comes first, positive when `b` does, zero for a tie. */
export type Comparer<T> = (a: T, b: T) => number;

/** What `toSortKey` makes of a Date. */
interface Instant {
  readonly time: number;
}

const enum Rank {
  Missing,
  Boolean,
  NotANumber,
  Number,
  Date,
  String,
  Array,
}

/** Checks a key and reduces it to what `compareKeys` takes, so that `valueOf` runs once for it. */
function toSortKey(name: string, key: unknown, depth: number = 1): unknown {
  if (isObject(key)) {
    if (Array.isArray(key)) {
      checkDepth(name, depth, 'a key');
      const parts: unknown[] = [];
      for (let i = 0; i < key.length; i++) parts.push(toSortKey(name, key[i], depth + 1));
      return parts;
    }
    if (isDate(key)) return { time: +key } satisfies Instant;
    const value: unknown = key.valueOf?.();
    if (typeof value === 'number' || typeof value === 'bigint') return value;
  } else if (typeof key !== 'symbol' && typeof key !== 'function') {
    return key;
  }
  throw new TypeError(`${name}: ${show(key)} has no default order. Pass a comparer, (a, b) => number.`);
}

function rankOf(key: unknown): Rank {
  if (key === null || key === undefined) return Rank.Missing;
  if (typeof key === 'boolean') return Rank.Boolean;
  if (typeof key === 'string') return Rank.String;
  if (typeof key === 'object') return Array.isArray(key) ? Rank.Array : Rank.Date;
  return key === key ? Rank.Number : Rank.NotANumber;
}

/** The default order, over results of `toSortKey`. It is total. */
function compareKeys(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a < b ? -1 : a === b ? 0 : 1;
  }
  return a === b ? 0 : compareMixed(a, b);
}

function compareMixed(a: unknown, b: unknown): number {
  const rank = rankOf(a);
  if (rank !== rankOf(b)) return rank - rankOf(b);
  if (rank === Rank.Date) return compareKeys((a as Instant).time, (b as Instant).time);
  if (rank === Rank.Array) return compareArrays(a as unknown[], b as unknown[]);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

function compareArrays(a: unknown[], b: unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareKeys(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** One key's part in an order: the user's comparer or the default, in one direction. */
export class KeyOrder {
  constructor(
    private readonly name: string,
    readonly custom: Comparer<unknown> | undefined,
    readonly descending: boolean,
  ) {}

  /** Turns a selector's answer into what `compare` takes. */
  prepare(key: unknown): unknown {
    return typeof key === 'number' || this.custom ? key : toSortKey(this.name, key);
  }

  compare(a: unknown, b: unknown): number {
    const { custom } = this;
    const order = custom ? custom(a, b) || 0 : compareKeys(a, b);
    return this.descending ? -order : order;
  }
}
