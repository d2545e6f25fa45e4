import { ours } from './blame';
import { isDate, isMissing, isObject } from './kinds';
import { type Comparer, KeyOrder } from './order';
import { show } from './show';

/** Limits on a key, by its value whichever the direction. All that are given apply, and `undefined` is no limit. */
export interface Bounds<K> {
  readonly gt?: NonNullable<K> | undefined;
  readonly gte?: NonNullable<K> | undefined;
  readonly lt?: NonNullable<K> | undefined;
  readonly lte?: NonNullable<K> | undefined;
}

/** How keys are sorted. Null and undefined keys are always the lowest. They never reach the comparer, nor does NaN. */
export interface SortOptions<K> {
  readonly direction?: 'asc' | 'desc' | undefined;
  readonly comparer?: Comparer<NonNullable<K>> | undefined;
}

/** The options of `assumeSorted`. */
export interface AssumeSortedOptions<K> extends SortOptions<K> {
  /** How far a key may be behind the greatest before it, in milliseconds for instants. The elements are then put in order. */
  readonly slack?: number | bigint | undefined;
}

/** NaN or an invalid Date. */
export function isInvalid(key: unknown): boolean {
  return key !== key || (isObject(key) && isDate(key) && Number.isNaN(+key));
}

/** NaN would pass for a tie, so a bound of the wrong kind would take in every key. */
function cannotCompare(name: string, a: unknown, b: unknown): TypeError {
  const keys = `${show(a)} (${typeof a}) and ${show(b)} (${typeof b})`;
  return ours(
    new TypeError(`${name}: the comparer gives NaN for ${keys}. Convert one, as with new Date(key) or Number(key).`),
  );
}

/** Left to a comparer such as `a - b`, null keys would lie among the others, where no range could leave them out. */
function withNullsLowest(name: string, comparer: Comparer<NonNullable<unknown>>): Comparer<unknown> {
  return (a, b) => {
    if (isMissing(a)) return isMissing(b) ? 0 : -1;
    if (isMissing(b)) return 1;
    const order = comparer(a, b);
    if (order !== order && typeof a !== typeof b) throw cannotCompare(name, a, b);
    return order;
  };
}

/** A comparer such as `a - b` would tie NaN with every key, so here NaN and an invalid Date count as undefined. */
class ComparerOrder extends KeyOrder {
  override prepare(key: unknown): unknown {
    return isInvalid(key) ? undefined : key;
  }
}

/** The order that checked options describe. */
export function keyOrderOf(name: string, { direction, comparer }: SortOptions<unknown>): KeyOrder {
  const descending = direction === 'desc';
  return comparer
    ? new ComparerOrder(name, withNullsLowest(name, comparer), descending)
    : new KeyOrder(name, undefined, descending);
}

/** A gap in a sorted sequence: just before the run of a prepared key, or just after it. */
export interface Edge {
  readonly key: unknown;
  readonly afterTies: boolean;
}

/** An edge that a user gave to the operator `name`. */
export interface NamedEdge extends Edge {
  readonly name: string;
}

export function liesBefore(order: KeyOrder, key: unknown, edge: Edge): boolean {
  const side = order.compare(key, edge.key);
  return edge.afterTies ? side <= 0 : side < 0;
}

/** Where a range starts, or ends, given the exclusive and the inclusive bound on that side. */
function tighterEdge(
  order: KeyOrder,
  open: Edge | undefined,
  closed: Edge | undefined,
  isStart: boolean,
): Edge | undefined {
  if (!open || !closed) return open ?? closed;
  return liesBefore(order, closed.key, open) === isStart ? open : closed;
}

/**
 * The stretch of a sorted sequence that checked bounds pick, in an order from `keyOrderOf`. Bounds that
 * cross put the end before the start, so a key can be outside on both counts.
 */
export class KeyRange {
  /** Undefined when the range runs from the start of the sequence. */
  readonly start: Edge | undefined;
  /** Undefined when the range runs to the end of the sequence. */
  readonly end: Edge | undefined;
  /** Those whose kind must be that of the keys: all, or none under a comparer, which may take any kind. */
  readonly bounds: NamedEdge[] = [];

  constructor(
    name: string,
    private readonly order: KeyOrder,
    readonly given: Bounds<unknown>,
  ) {
    const { gt, gte, lt, lte } = given;
    const ascending = !order.descending;
    const high = tighterEdge(order, this.edgeAt(name, lt, !ascending), this.edgeAt(name, lte, ascending), !ascending);
    const stated = tighterEdge(order, this.edgeAt(name, gt, ascending), this.edgeAt(name, gte, !ascending), ascending);
    // An upper bound alone must still leave out the null keys.
    const low = stated ?? (high && { name, key: null, afterTies: ascending });
    this.start = ascending ? low : high;
    this.end = ascending ? high : low;
  }

  /** Along a sorted sequence: true, and then false. */
  startsAfter(preparedKey: unknown): boolean {
    return this.start !== undefined && liesBefore(this.order, preparedKey, this.start);
  }

  /** Along a sorted sequence: false, and then true. */
  endsBefore(preparedKey: unknown): boolean {
    return this.end !== undefined && !liesBefore(this.order, preparedKey, this.end);
  }

  private edgeAt(name: string, bound: unknown, afterTies: boolean): Edge | undefined {
    if (bound === undefined) return undefined;
    const edge = { name, key: this.order.prepare(bound), afterTies };
    if (this.order.custom === undefined) this.bounds.push(edge);
    return edge;
  }
}
