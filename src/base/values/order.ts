import { ours } from './blame';
import { primitiveOf } from './instances';
import { isDate, isMissing, isObject, isPlainObject } from './kinds';
import { checkDepth } from './limits';
import { instanceKey, SelfOrdered } from './self-order';
import { show } from './show';

/** Negative when `a` comes first, positive when `b` does, zero for a tie. */
export type Comparer<T> = (a: T, b: T) => number;

/** What `toSortKey` makes of a Date. */
interface Instant {
  readonly time: number;
}

export const enum Rank {
  Missing,
  Boolean,
  NotANumber,
  Number,
  Date,
  String,
  Array,
  SelfOrdered,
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
    const sortKey = instanceKey(name, key);
    if (sortKey !== undefined) return sortKey;
  } else if (typeof key !== 'symbol' && typeof key !== 'function') {
    return key;
  }
  const tuple = isObject(key) && isPlainObject(key) ? ', or make the key a tuple such as [row.a, row.b]' : '';
  throw ours(new TypeError(`${name}: ${show(key)} has no default order. Pass a comparer, (a, b) => number${tuple}.`));
}

export function rankOf(key: unknown): Rank {
  if (isMissing(key)) return Rank.Missing;
  if (typeof key === 'boolean') return Rank.Boolean;
  if (typeof key === 'string') return Rank.String;
  if (key instanceof SelfOrdered) return Rank.SelfOrdered;
  if (typeof key === 'object') return Array.isArray(key) ? Rank.Array : Rank.Date;
  return key === key ? Rank.Number : Rank.NotANumber;
}

/** The default order, over results of `toSortKey`. */
export function compareKeys(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a < b ? -1 : a === b ? 0 : 1;
  }
  return a === b ? 0 : compareMixed(a, b);
}

function isGap(rank: Rank): boolean {
  return rank === Rank.Missing || rank === Rank.NotANumber;
}

function compareMixed(a: unknown, b: unknown): number {
  const rank = rankOf(a);
  const otherRank = rankOf(b);
  const hasSelfOrdered = rank === Rank.SelfOrdered || otherRank === Rank.SelfOrdered;
  if (hasSelfOrdered && !isGap(rank) && !isGap(otherRank)) return compareSelfOrdered(a, b);
  if (rank !== otherRank) return rank - otherRank;
  if (rank === Rank.Date) return compareKeys((a as Instant).time, (b as Instant).time);
  if (rank === Rank.Array) return compareArrays(a as unknown[], b as unknown[]);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

function compareSelfOrdered(a: unknown, b: unknown): number {
  const left = a instanceof SelfOrdered ? a.against(b) : a;
  const right = b instanceof SelfOrdered ? b.against(a) : b;
  if (left instanceof SelfOrdered) return left.compare(right);
  return right instanceof SelfOrdered ? -right.compare(left) : compareKeys(left, right);
}

function compareArrays(a: unknown[], b: unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareKeys(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Undefined and NaN, and the likes of an invalid Date or a Decimal NaN. */
function hasNoPlace(key: unknown): boolean {
  if (!isObject(key)) return key === undefined || key !== key;
  const value = primitiveOf(key);
  return value !== value || value === 'NaN';
}

/** Reads a comparer's answer that is NaN, or no number. A key that it could not place is the lesser. */
function readOddAnswer(comparer: Comparer<unknown>, answer: unknown, a: unknown, b: unknown): number {
  // `a > b` is false for a lesser key and for a tie alike, and only the other way round tells which.
  const order = Number(answer) - Number(typeof answer === 'boolean' && comparer(b, a) > 0);
  return order || Number(hasNoPlace(b)) - Number(hasNoPlace(a));
}

function compareWith(comparer: Comparer<unknown>, a: unknown, b: unknown): number {
  const answer: unknown = comparer(a, b);
  return typeof answer === 'number' && !Number.isNaN(answer) ? answer : readOddAnswer(comparer, answer, a, b);
}

/** One key's part in an order: the user's comparer or the default, in one direction. */
export class KeyOrder {
  constructor(
    private readonly name: string,
    readonly custom: Comparer<unknown> | undefined,
    readonly descending: boolean,
    /** Where null and undefined go, in either direction. If it is set, `custom` never sees them. */
    readonly nulls: 'first' | 'last' | undefined = undefined,
  ) {}

  /** Turns a selector's answer into what `compare` takes. Numbers and strings stay as they are. */
  prepare(key: unknown): unknown {
    return typeof key === 'number' || this.custom ? key : toSortKey(this.name, key);
  }

  compare(a: unknown, b: unknown): number {
    if (typeof a !== 'number' || typeof b !== 'number' || this.custom !== undefined) return this.compareAny(a, b);
    const order = a - b;
    // Not for NaN, or for two infinities.
    if (Number.isNaN(order)) return this.compareAny(a, b);
    return this.descending ? -order : order;
  }

  private compareAny(a: unknown, b: unknown): number {
    const { custom, nulls } = this;
    if (nulls !== undefined && (isMissing(a) || isMissing(b))) {
      const missingLast = Number(isMissing(a)) - Number(isMissing(b));
      return nulls === 'last' ? missingLast : -missingLast;
    }
    const order = custom ? compareWith(custom, a, b) : compareKeys(a, b);
    return this.descending ? -order : order;
  }
}
