import type { Column } from '../../../base/collections/columns';
import { sortElements, sortOnDemand } from '../../../base/collections/sorting';
import { append } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { KeyOrder } from '../../../base/values/order';
import { showCall } from '../../../base/values/show';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Kind } from '../../../plan/kind';
import type { Op, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { REORDERS } from './reverse';

export interface SortKey<T> {
  readonly call: Call;
  /** Without one, an element is its own key. */
  readonly selector: KeySelector<T, unknown> | undefined;
  readonly order: KeyOrder;
}

/** An `orderBy` with all the `thenBy` calls after it. */
export class Sort<T> implements Stage<T, T> {
  constructor(readonly keys: readonly SortKey<T>[]) {}

  *generate(input: Iterable<T>): Generator<T> {
    const rows: { element: T; keys: unknown[] }[] = [];
    for (const element of input) {
      const keys = this.keys.map(({ selector, order }) => order.prepare(selector ? selector(element) : element));
      append(this.name, rows, { element, keys });
    }
    rows.sort((a, b) => this.keys.reduce((found, { order }, i) => found || order.compare(a.keys[i], b.keys[i]), 0));
    for (const { element } of rows) yield element;
  }

  readonly facts = REORDERS;
  readonly kind = Kind.Sort;

  get name(): string {
    return this.keys[0].call.name;
  }

  title(): string {
    return Array.from(new Set(this.keys.map(({ call }) => call)), showCall).join('.');
  }

  start(next: Sink<T>): Sink<T> {
    return this.steps(next, sortElements);
  }

  steps(next: Sink<T>, sort: Sorter): Sink<T> {
    const { keys } = this;
    const last = keys.length - 1;
    const columns = new Array<Column>(keys.length);
    for (let i = 0; i <= last; i++) columns[i] = { order: keys[i].order, keys: [] };
    let head: Sink<T> = new SortStep(next, keys[last], columns, sort);
    for (let i = last - 1; i >= 0; i--) head = new ColumnStep(head, keys[i].selector, columns[i]);
    return head;
  }
}

export function isSort(op: Op): op is Sort<unknown> {
  return op.kind === Kind.Sort;
}

/** A sort for a reader that may stop early. */
export class SortOnDemand<T> implements Stage<T, T> {
  readonly facts = REORDERS;
  readonly note = 'sorts only as far as it is read';

  constructor(private readonly sort: Sort<T>) {}

  title(): string {
    return this.sort.title();
  }

  start(next: Sink<T>): Sink<T> {
    return this.sort.steps(next, sortOnDemand);
  }
}

type Sorter = <T>(elements: readonly T[], columns: readonly Column[]) => Iterable<T>;

/** Notes one key of each element. */
class ColumnStep<T> extends Step<T, T, unknown> {
  constructor(
    next: Sink<T>,
    selector: KeySelector<T, unknown> | undefined,
    private readonly column: Column,
  ) {
    super(next, selector);
  }

  accept(element: T, key: unknown): T {
    note(this.column, key);
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.next.push(this.accept(element, this.ask(element)));
  }
}

/** Notes the last key of each element, and holds the element. */
class SortStep<T> extends Step<T, T, unknown> {
  private readonly held: T[] = [];
  private readonly name: string;
  private readonly column: Column;

  constructor(
    next: Sink<T>,
    { selector, call }: SortKey<T>,
    private readonly columns: readonly Column[],
    private readonly sort: Sorter,
  ) {
    super(next, selector);
    this.name = call.name;
    this.column = columns[columns.length - 1];
  }

  accept(element: T, key: unknown): Nothing {
    append(this.name, this.held, element);
    note(this.column, key);
    return NOTHING;
  }

  override rest(): Iterable<T> {
    return this.sort(this.held, this.columns);
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element, this.ask(element));
    return true;
  }

  // This step is often a loop's first, and then its own loop saves a call for each element.
  override pushAll(items: ArrayLike<T>): boolean {
    for (let i = 0; i < items.length; i++) this.push(items[i]);
    return true;
  }
}

function note({ order, keys }: Column, key: unknown): void {
  keys[keys.length] = order.prepare(key);
}
