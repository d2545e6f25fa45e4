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

/** Rows by series and by key. A series is sorted when it is first searched. Null and undefined match nothing. */
export class Timelines<U> {
  private readonly groups: Groups<unknown, Entry<U>>;
  private sorted: (Timeline<U> | undefined)[] | undefined = undefined;

  constructor(
    name: string,
    private readonly order: KeyOrder,
  ) {
    this.groups = new Groups(name, undefined);
  }

  add(series: unknown, key: unknown, row: U): void {
    if (!isMissing(series) && !isMissing(key)) this.groups.add(series, { key: this.order.prepare(key), row });
  }

  /** The row with the greatest key at or below `key`, and the last of ties. */
  latest(series: unknown, key: unknown): U | undefined {
    const { groups, order } = this;
    const index = isMissing(series) || isMissing(key) ? ABSENT : groups.table.indexOf(series);
    if (index === ABSENT) return undefined;
    const sorted = (this.sorted ??= new Array<Timeline<U> | undefined>(groups.lists.length));
    const { keys, entries } = (sorted[index] ??= this.sort(groups.lists[index]));
    const end = searchKeys(order, keys, 0, { key: order.prepare(key), afterTies: true });
    return end > 0 ? entries[end - 1].row : undefined;
  }

  private sort(unsorted: readonly Entry<U>[]): Timeline<U> {
    const entries = sortElements(unsorted, [{ order: this.order, keys: unsorted.map(({ key }) => key) }]);
    return { keys: entries.map(({ key }) => key), entries };
  }
}
