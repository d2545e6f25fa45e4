import { KeyTable } from '../collections/key-table';
import { RingBuffer } from '../collections/ring-buffer';
import type { Fields } from '../values/kinds';
import { checkRoom } from '../values/limits';
import { refusePromise } from './checks';
import type { CheckedColumns } from './columns';
import type { ColumnState } from './types';

interface HeldRow {
  readonly annotated: Fields;
  isComplete: boolean;
}

interface Partition {
  readonly states: readonly ColumnState<unknown, unknown>[];
  /** Its rows that still lack a value, once there has been one. */
  waiting: RingBuffer<HeldRow> | undefined;
}

/** One run of `annotate`. Without partitions, every row has the key `undefined`. */
export class Annotator {
  private readonly keys: KeyTable<unknown>;
  private readonly partitions: Partition[] = [];
  /** In input order, from the first row that lacks a value. */
  private readonly held = new RingBuffer<HeldRow>(Infinity);
  private readonly ready: Fields[] = [];

  constructor(
    private readonly name: string,
    private readonly checked: CheckedColumns,
  ) {
    this.keys = new KeyTable(name);
  }

  /** Takes in a row, and returns the rows that are now ready. The next call writes over that array. */
  add(row: unknown, partitionKey: unknown): readonly Fields[] {
    const { ready, held } = this;
    if (this.checked.lookahead === 0) {
      ready[0] = this.annotateNow(row, partitionKey);
      return ready;
    }
    this.hold(row, this.partitionOf(partitionKey));
    let count = 0;
    while (held.at(0)?.isComplete) ready[count++] = (held.shift() as HeldRow).annotated;
    if (ready.length > count) ready.length = count;
    return ready;
  }

  /** What `add` does where no column looks ahead: one row in, and that row out. */
  annotateNow(row: unknown, partitionKey: unknown): Fields {
    const { names } = this.checked;
    const { states } = this.partitionOf(partitionKey);
    const annotated = this.blankFor(row);
    for (let i = 0; i < names.length; i++) annotated[names[i]] = states[i].advance(row);
    return annotated;
  }

  /** Once the input has ended: the rows that were still held, in an array of their own. */
  finish(): Fields[] {
    const { names } = this.checked;
    for (const { states, waiting } of this.partitions) {
      states.forEach((state, i) => {
        state.finalValues?.().forEach((value, position) => {
          (waiting?.at(position) as HeldRow).annotated[names[i]] = value;
        });
      });
    }
    return Array.from(this.held, ({ annotated }) => annotated);
  }

  private hold(row: unknown, partition: Partition): void {
    const { names, columns, lookahead } = this.checked;
    const waiting = (partition.waiting ??= new RingBuffer(Infinity));
    const latest: HeldRow = { annotated: this.blankFor(row), isComplete: false };
    checkRoom(this.name, this.held.length);
    this.held.push(latest);
    waiting.push(latest);
    for (let i = 0; i < names.length; i++) {
      const value = partition.states[i].advance(row);
      const position = waiting.length - 1 - columns[i].lookahead;
      if (position >= 0) (waiting.at(position) as HeldRow).annotated[names[i]] = value;
    }
    if (waiting.length > lookahead) (waiting.shift() as HeldRow).isComplete = true;
  }

  private blankFor(row: unknown): Fields {
    const annotated: Fields = { ...this.checked.blank };
    annotated.row = row;
    return annotated;
  }

  private partitionOf(key: unknown): Partition {
    const { partitions } = this;
    const index = this.keys.add(key);
    if (index === partitions.length) {
      refusePromise(this.name, key);
      partitions.push({ states: this.checked.columns.map((column) => column.open()), waiting: undefined });
    }
    return partitions[index];
  }
}
