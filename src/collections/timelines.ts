import { isInvalid } from '../values/bounds';
import { checkKind } from '../values/key-kinds';
import { isMissing } from '../values/kinds';
import type { KeyOrder } from '../values/order';
import { Groups } from './groups';
import { searchKeys } from './key-search';
import { ABSENT } from './key-table';
import { sortElements } from './sorting';

interface Entry<U> {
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
  ) {
    this.groups = new Groups(name, undefined);
  }

  add(series: unknown, key: unknown, row: U): void {
    const prepared = this.matchable(series, key);
    if (prepared !== undefined) this.groups.add(series, { key: prepared, row });
  }

  /** The row with the greatest key at or below `key`, and the last of ties. */
  latest(series: unknown, key: unknown): U | undefined {
    const { groups, order } = this;
    const prepared = this.matchable(series, key);
    const index = prepared === undefined ? ABSENT : groups.table.indexOf(series);
    if (index === ABSENT) return undefined;
    const sorted = (this.sorted ??= new Array<Timeline<U> | undefined>(groups.lists.length));
    const { keys, entries } = (sorted[index] ??= this.sort(groups.lists[index]));
    const end = searchKeys(order, keys, 0, { key: prepared, afterTies: true });
    if (order.custom === undefined) checkKind(this.name, prepared, end > 0 ? keys[end - 1] : undefined, keys.at(end));
    return end > 0 ? entries[end - 1].row : undefined;
  }

  /** The key prepared, or undefined for a row that matches nothing. */
  private matchable(series: unknown, key: unknown): unknown {
    if (isMissing(series) || isMissing(key) || isInvalid(key)) return undefined;
    const prepared = this.order.prepare(key);
    // Only now does a Decimal's NaN show.
    return Number.isNaN(prepared) ? undefined : prepared;
  }

  private sort(unsorted: readonly Entry<U>[]): Timeline<U> {
    const entries = sortElements(unsorted, [{ order: this.order, keys: unsorted.map(({ key }) => key) }]);
    return { keys: entries.map(({ key }) => key), entries };
  }
}
