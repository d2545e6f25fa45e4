import type { Groups } from '../base/collections/groups';
import { show } from '../base/values/show';
import { CONTEXT } from '../plan/shared';
import { INSPECT } from './calls';
import { Query, type QueryContext } from './query';

const SHOWN_ROWS = 5;
const GROUPS = Symbol('groups');

/**
 * The elements that share a key, as a counted and indexed query.
 *
 * @example
 * const group = from(['a', 'b']).groupBy((s) => s.length).first();
 * [group.key, group.count()]; // => [1, 2]
 */
export class Grouping<out K, out T> extends Query<T> {
  /** The key of the group's first element. */
  readonly key: K;

  /** @internal */
  constructor(items: readonly unknown[], context: QueryContext, key: K) {
    super(undefined, context, items);
    this.key = key;
  }

  /** @internal */
  override [INSPECT](): string {
    const rows = this.take(SHOWN_ROWS)
      .select((row) => show(row))
      .toArray();
    const unshown = this.count() - rows.length;
    return `Grouping(${show(this.key)}) [${[...rows, ...(unshown > 0 ? [`… ${unshown} more`] : [])].join(', ')}]`;
  }
}

/**
 * Groups that are found by key, and a query over them in first-seen order.
 *
 * @example
 * from([1, 2, 3]).toLookup((n) => n % 2).select((group) => group.key).toArray(); // => [1, 0]
 */
export class Lookup<out K, out T> extends Query<Grouping<K, T>> {
  /** How many keys it has. */
  readonly size: number;
  /** @internal */
  private readonly [GROUPS]: Groups<unknown, unknown>;

  /** @internal */
  constructor(items: readonly unknown[], context: QueryContext, groups: Groups<unknown, unknown>) {
    super(undefined, context, items);
    this[GROUPS] = groups;
    this.size = groups.lists.length;
  }

  /** @internal */
  override [INSPECT](): string {
    return `Lookup { keys: ${show(this[GROUPS].table.keys)} }`;
  }

  /**
   * Returns the elements with a key, which are none for an unknown key.
   *
   * Cost: O(1).
   * @example
   * from([1, 2, 3]).toLookup((n) => n % 2).get(7).toArray(); // => []
   */
  get(key: K): Query<T>;
  get<Parts extends unknown[]>(this: Lookup<Parts, T>, key: NoInfer<Parts[number][]>): Query<T>;
  get(key: unknown): Query<T> {
    return this[CONTEXT].factory.query(this[GROUPS].get(key) ?? []) as Query<T>;
  }

  /**
   * Tells whether any element has a key.
   *
   * Cost: O(1).
   * @example
   * from([1, 2, 3]).toLookup((n) => n % 2).has(0); // => true
   */
  has(key: K): boolean;
  has<Parts extends unknown[]>(this: Lookup<Parts, T>, key: NoInfer<Parts[number][]>): boolean;
  has(key: unknown): boolean {
    return this[GROUPS].get(key) !== undefined;
  }
}
