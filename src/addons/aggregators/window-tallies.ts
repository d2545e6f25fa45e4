import { type Equality, KeyTable } from '../../base/collections/key-table';
import { RingBuffer } from '../../base/collections/ring-buffer';
import { isMissing } from '../../base/values/kinds';
import { refusePromise } from '../../operators/reports/checks';

/** So that a short window does not make a new table every few rows. */
const SPARE_KEYS = 16;

export interface Tally {
  readonly value: unknown;
  rows: number;
}

/** The different values in a window, and how many of its rows have each. */
export class WindowTallies {
  /** The tally of each row, or undefined for a gap. */
  private readonly window = new RingBuffer<Tally | undefined>(Infinity);
  private table: KeyTable<unknown>;
  /** By the number that the table gives to a value. */
  private tallies: Tally[] = [];
  distinct = 0;

  constructor(
    private readonly name: string,
    private readonly equality: Equality,
  ) {
    this.table = new KeyTable(name, equality);
  }

  /** Returns the tally that went up, or undefined for a gap. */
  add(value: unknown): Tally | undefined {
    refusePromise(this.name, value);
    const tally = isMissing(value) ? undefined : (this.tallies[this.table.add(value)] ??= { value, rows: 0 });
    if (tally !== undefined && tally.rows++ === 0) this.distinct++;
    this.window.push(tally);
    return tally;
  }

  /** Returns the tally that went down, or undefined for a gap. */
  removeOldest(): Tally | undefined {
    const tally = this.window.shift();
    if (tally === undefined || --tally.rows > 0) return tally;
    this.distinct--;
    if (this.tallies.length > 2 * this.distinct + SPARE_KEYS) this.forgetDeparted();
    return tally;
  }

  /** A table cannot lose a key, so a new one takes those that are still in the window. */
  private forgetDeparted(): void {
    const present = this.tallies.filter((tally) => tally.rows > 0);
    this.table = new KeyTable(this.name, this.equality);
    this.tallies = [];
    for (const tally of present) this.tallies[this.table.add(tally.value)] = tally;
  }
}
