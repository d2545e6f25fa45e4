import { Groups } from '../../../base/collections/groups';
import type { Equality } from '../../../base/collections/key-table';
import { append } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, type ResultPlan, terminal } from '../../../plan/node';
import type { Run } from '../../../plan/operator';
import { Collector } from '../../../plan/steps/collector';
import type { KeyFilter } from './match';

/** The held side of a join, by key. A null or undefined key matches nothing. */
export class JoinTable<U, K> {
  private readonly groups: Groups<K, U>;
  /** For a full join: every row, with the list that it is in, and the lists that were found. */
  private readonly ledger: { rows: [row: U, list: U[] | undefined][]; found: Set<U[] | undefined> } | undefined;

  constructor(
    private readonly name: string,
    comparer: Equality<K>,
    notesUnmatched: boolean,
    private readonly filter: KeyFilter | undefined,
  ) {
    this.groups = new Groups(name, comparer);
    this.ledger = notesUnmatched ? { rows: [], found: new Set() } : undefined;
  }

  add(key: K, row: U): void {
    if (this.filter?.(key) === false) return;
    const list = key === null || key === undefined ? undefined : this.groups.add(key, row);
    if (this.ledger !== undefined) append(this.name, this.ledger.rows, [row, list]);
  }

  matches(key: K): U[] | undefined {
    const list = key === null || key === undefined ? undefined : this.groups.get(key);
    if (this.ledger !== undefined && list !== undefined) this.ledger.found.add(list);
    return list;
  }

  /** The rows that no key has matched, in their own order, if it notes them. */
  unmatched(): U[] {
    const { ledger } = this;
    return ledger ? ledger.rows.filter(([, list]) => !ledger.found.has(list)).map(([row]) => row) : [];
  }
}

/** The side of a join that is read in full, before the other streams past it. */
export class HeldSide<U, K> {
  constructor(
    readonly call: Call,
    readonly plan: Plan<U>,
    private readonly keyOf: KeySelector<U, K>,
    readonly comparer: Equality<K>,
    readonly notesUnmatched: boolean,
  ) {}

  /** For a generator. */
  read(run: Run, filter: KeyFilter | undefined): JoinTable<U, K> {
    const { keyOf } = this;
    const table = this.newTable(filter);
    for (const row of run.open(this.plan, this.call.name)) table.add(keyOf(row), row);
    return table;
  }

  /** The same work for the loops. */
  table(filter: KeyFilter | undefined): ResultPlan<JoinTable<U, K>> {
    return terminal(this.call, this.plan, new JoinTableBuilder(this.keyOf, this.newTable(filter)));
  }

  private newTable(filter: KeyFilter | undefined): JoinTable<U, K> {
    return new JoinTable(this.call.name, this.comparer, this.notesUnmatched, filter);
  }
}

class JoinTableBuilder<U, K> extends Collector<U, JoinTable<U, K>, K> {
  readonly facts = Fact.Drains;

  constructor(
    keyOf: KeySelector<U, K>,
    private readonly table: JoinTable<U, K>,
  ) {
    super(keyOf, false);
  }

  accept(row: U, key: K): Nothing {
    this.table.add(key, row);
    return NOTHING;
  }

  result(): JoinTable<U, K> {
    return this.table;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(row: U): boolean {
    this.table.add(this.ask(row), row);
    return true;
  }
}
