import { isInvalid } from '../values/bounds';
import { distanceBetween } from '../values/distance';
import { checkKind } from '../values/key-kinds';
import { isMissing } from '../values/kinds';
import type { KeyOrder } from '../values/order';
import { Groups } from './groups';
import { searchKeys } from './key-search';
import { ABSENT } from './key-table';
import { sortElements } from './sorting';

/** Which row of a series goes with a key. */
export interface Matching {
  readonly direction: 'backward' | 'forward' | 'nearest';
  readonly tolerance: number | bigint | undefined;
  readonly strict: boolean;
}

interface Entry<U> {
  readonly prepared: unknown;
  /** As its selector gave it, to measure distances by. */
  readonly key: unknown;
  readonly row: U;
}

interface Timeline<U> {
  readonly keys: readonly unknown[];
  readonly entries: readonly Entry<U>[];
}

/** Rows by series and by key. A series is sorted when it is first searched. */
export class Timelines<U> {
  private readonly groups: Groups<unknown, Entry<U>>;
  private sorted: (Timeline<U> | undefined)[] | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly order: KeyOrder,
    private readonly matching: Matching,
  ) {
    this.groups = new Groups(name, undefined);
  }

  add(series: unknown, key: unknown, row: U): void {
    const prepared = this.matchable(series, key);
    if (prepared !== undefined) this.groups.add(series, { prepared, key, row });
  }

  match(series: unknown, key: unknown): U | undefined {
    const { groups, name } = this;
    const { direction, tolerance, strict } = this.matching;
    const prepared = this.matchable(series, key);
    const index = prepared === undefined ? ABSENT : groups.table.indexOf(series);
    if (index === ABSENT) return undefined;
    const sorted = (this.sorted ??= new Array<Timeline<U> | undefined>(groups.lists.length));
    const { keys, entries } = (sorted[index] ??= this.sort(groups.lists[index]));
    const end = direction === 'forward' ? 0 : this.search(keys, prepared, !strict);
    const before = end > 0 ? entries[end - 1] : undefined;
    const after = direction === 'backward' ? undefined : entries.at(this.search(keys, prepared, strict));
    const isAfterNearer =
      before && after && distanceBetween(name, key, after.key) < distanceBetween(name, key, before.key);
    const found = isAfterNearer ? after : (before ?? after);
    return found && tolerance !== undefined && distanceBetween(name, key, found.key) > tolerance
      ? undefined
      : found?.row;
  }

  private search(keys: readonly unknown[], key: unknown, afterTies: boolean): number {
    const { order } = this;
    const place = searchKeys(order, keys, 0, { key, afterTies });
    if (order.custom === undefined) checkKind(this.name, key, place > 0 ? keys[place - 1] : undefined, keys.at(place));
    return place;
  }

  /** The key prepared, or undefined for a row that matches nothing. */
  private matchable(series: unknown, key: unknown): unknown {
    if (isMissing(series) || isMissing(key) || isInvalid(key)) return undefined;
    const prepared = this.order.prepare(key);
    // Only now does a Decimal's NaN show.
    return Number.isNaN(prepared) ? undefined : prepared;
  }

  private sort(unsorted: readonly Entry<U>[]): Timeline<U> {
    const entries = sortElements(unsorted, [{ order: this.order, keys: unsorted.map(({ prepared }) => prepared) }]);
    return { keys: entries.map(({ prepared }) => prepared), entries };
  }
}
