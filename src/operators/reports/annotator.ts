import { KeyTable } from '../../base/collections/key-table';
import { inColumn } from '../../base/values/blame';
import type { Fields } from '../../base/values/kinds';
import { checkRoom } from '../../base/values/limits';
import { refusePromise } from './checks';
import type { CheckedColumns } from './columns';
import type { ColumnState } from './types';

interface HeldRow {
  readonly annotated: Fields;
  /** How many columns have yet to give it a value. */
  lacking: number;
  next: HeldRow | undefined;
  nextInPartition: HeldRow | undefined;
}

interface Partition {
  readonly states: readonly ColumnState<unknown, unknown>[];
  /** For each column, the earliest row that lacks its value. A column gives its values in the order of the rows. */
  readonly unfilled: (HeldRow | undefined)[];
  latest: HeldRow | undefined;
  rows: number;
}

/** One run of `annotate`. Without partitions, every row has the key `undefined`. */
export class Annotator {
  private readonly keys: KeyTable<unknown>;
  private readonly partitions: Partition[] = [];
  /** The partition of the key `undefined`, which is found with no look-up. */
  private keyless: Partition | undefined = undefined;
  /** The ends of the list of held rows. It is in input order, from the first row that lacks a value. */
  private earliest: HeldRow | undefined = undefined;
  private latest: HeldRow | undefined = undefined;
  private held = 0;
  /** Adding fields in turn is quicker than copying the blank record, but fails for a name such as `__proto__`. */
  private readonly canAddFields: boolean;

  constructor(
    private readonly name: string,
    private readonly checked: CheckedColumns,
  ) {
    this.keys = new KeyTable(name);
    this.canAddFields = !checked.names.some((field) => field in Object.prototype);
  }

  /** Takes in a row, and returns the rows that are now ready. */
  add(row: unknown, partitionKey: unknown): Fields[] {
    if (this.checked.lookahead === 0) return [this.annotateNow(row, partitionKey)];
    const partition = this.partitionOf(partitionKey);
    const held = this.hold(row, partition);
    const { names, columns } = this.checked;
    for (let i = 0; i < names.length; i++) {
      const state = partition.states[i];
      partition.unfilled[i] ??= held;
      try {
        const value = state.advance(row);
        if (state.settledValues) for (const settled of state.settledValues()) this.fill(partition, i, settled);
        else if (partition.rows > columns[i].lookahead) this.fill(partition, i, value);
      } catch (error) {
        throw inColumn(error, names[i]);
      }
    }
    return this.release(0);
  }

  /** What `add` does where no column looks ahead: one row in, and that row out. */
  annotateNow(row: unknown, partitionKey: unknown): Fields {
    const { names } = this.checked;
    const { states } = this.partitionOf(partitionKey);
    const annotated: Fields = this.canAddFields ? { row } : this.blankFor(row);
    for (let i = 0; i < names.length; i++) {
      try {
        annotated[names[i]] = states[i].advance(row);
      } catch (error) {
        throw inColumn(error, names[i]);
      }
    }
    return annotated;
  }

  /** Once the input has ended: the rows that were still held. */
  finish(): Fields[] {
    for (const partition of this.partitions) {
      partition.states.forEach((state, i) => {
        try {
          for (const value of state.finalValues?.() ?? []) this.fill(partition, i, value);
        } catch (error) {
          throw inColumn(error, this.checked.names[i]);
        }
      });
    }
    return this.release(Infinity);
  }

  private hold(row: unknown, partition: Partition): HeldRow {
    checkRoom(this.name, this.held++);
    const lacking = this.checked.names.length;
    const held: HeldRow = { annotated: this.blankFor(row), lacking, next: undefined, nextInPartition: undefined };
    if (this.earliest && this.latest) this.latest.next = held;
    if (partition.latest) partition.latest.nextInPartition = held;
    this.earliest ??= held;
    this.latest = partition.latest = held;
    partition.rows++;
    return held;
  }

  private fill({ unfilled }: Partition, column: number, value: unknown): void {
    const held = unfilled[column] as HeldRow;
    held.annotated[this.checked.names[column]] = value;
    held.lacking--;
    unfilled[column] = held.nextInPartition;
  }

  /** Lets go of the earliest rows, up to the first that lacks more values than `mayLack`. */
  private release(mayLack: number): Fields[] {
    const ready: Fields[] = [];
    for (let held = this.earliest; held && held.lacking <= mayLack; held = this.earliest) {
      ready.push(held.annotated);
      this.earliest = held.next;
      // A partition that goes quiet keeps its latest row, which must not keep all the rows after it.
      held.next = undefined;
    }
    this.held -= ready.length;
    return ready;
  }

  private blankFor(row: unknown): Fields {
    const annotated: Fields = { ...this.checked.blank };
    annotated.row = row;
    return annotated;
  }

  private partitionOf(key: unknown): Partition {
    return key === undefined ? (this.keyless ??= this.lookUp(key)) : this.lookUp(key);
  }

  private lookUp(key: unknown): Partition {
    const { partitions } = this;
    const index = this.keys.add(key);
    if (index === partitions.length) {
      refusePromise(this.name, key);
      const states = this.checked.columns.map((column, i) => {
        try {
          return column.open();
        } catch (error) {
          throw inColumn(error, this.checked.names[i]);
        }
      });
      partitions.push({ states, unfilled: [], latest: undefined, rows: 0 });
    }
    return partitions[index];
  }
}
