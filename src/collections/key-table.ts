import type { EqualityComparer } from '../values/comparers';
import { valueEquals } from '../values/equality';
import { valueHash } from '../values/hash';
import { hasContents } from '../values/kinds';
import { checkRoomForKey } from '../values/limits';

export type Equality = EqualityComparer<unknown> | undefined;

export interface Entry<V> {
  readonly key: unknown;
  value: V;
  /** The next entry with the same hash. */
  next: Entry<V> | undefined;
}

/** A key and its elements. */
export type Group = Omit<Entry<unknown[]>, 'next'>;

/** The table behind every set, group and join operator. */
export class KeyTable<V> {
  /** In first-seen order. */
  readonly entries: Entry<V>[] = [];
  /** The latest entry with each hash. Without a comparer, a key that is compared by identity is its own hash. */
  private readonly byHash = new Map<unknown, Entry<V>>();

  constructor(
    private readonly name: string,
    protected readonly comparer: Equality,
  ) {}

  /** With `initial`, a key that is new gets an entry with that value. */
  find(key: unknown): Entry<V> | undefined;
  find(key: unknown, initial: () => V): Entry<V>;
  find(key: unknown, initial?: () => V): Entry<V> | undefined {
    const { comparer, byHash } = this;
    const hash = comparer ? (comparer.hash(key) ?? 0) : hasContents(key) ? valueHash(key) : key;
    const latest = byHash.get(hash);
    let entry = latest;
    while (entry && (comparer || entry.key !== key) && !areEqual(comparer, entry.key, key)) entry = entry.next;
    if (!entry && initial) byHash.set(hash, (entry = this.enter(key, initial(), latest)));
    return entry;
  }

  protected enter(key: unknown, value: V, next: Entry<V> | undefined): Entry<V> {
    const entry = { key, value, next };
    checkRoomForKey(this.name, this.entries.push(entry) - 1);
    return entry;
  }
}

let Table = KeyTable;

/** For `lazinq/fast`. */
export function installKeyTable(Kind: typeof KeyTable): void {
  Table = Kind;
}

export function keyTable<V>(name: string, comparer: Equality): KeyTable<V> {
  return new Table(name, comparer);
}

export function areEqual(comparer: Equality, a: unknown, b: unknown): boolean {
  return comparer ? comparer.equals(a, b) : valueEquals(a, b);
}
