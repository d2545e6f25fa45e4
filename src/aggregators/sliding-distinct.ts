import { type Equality, KeyTable } from '../collections/key-table';
import { RingBuffer } from '../collections/ring-buffer';
import { refusePromise } from '../reports/checks';
import { isMissing } from '../values/kinds';
import type { SlidingAccumulator } from './sliding';

/** So that a short window does not make a new table every few rows. */
const SPARE_KEYS = 16;

interface Tally {
  readonly value: unknown;
  rows: number;
}

/** Counts the different values in a window, by how many of its rows have each. */
export class SlidingDistinctCount implements SlidingAccumulator<number> {
  /** The tally of each row, or undefined for a gap. */
  private readonly window = new RingBuffer<Tally | undefined>(Infinity);
  private table: KeyTable<unknown>;
  /** By the number that the table gives to a value. */
  private tallies: Tally[] = [];
  private distinct = 0;

  constructor(private readonly equality: Equality) {
    this.table = new KeyTable('countDistinct', equality);
  }

  add(value: unknown): void {
    if (isMissing(value)) return this.window.push(undefined);
    refusePromise('countDistinct', value);
    const tally = (this.tallies[this.table.add(value)] ??= { value, rows: 0 });
    if (tally.rows++ === 0) this.distinct++;
    this.window.push(tally);
  }

  removeOldest(): void {
    const tally = this.window.shift();
    if (tally === undefined || --tally.rows > 0) return;
    this.distinct--;
    if (this.tallies.length > 2 * this.distinct + SPARE_KEYS) this.forgetDeparted();
  }

  result(): number {
    return this.distinct;
  }

  /** A table cannot lose a key, so a new one takes those that are still in the window. */
  private forgetDeparted(): void {
    const present = this.tallies.filter((tally) => tally.rows > 0);
    this.table = new KeyTable('countDistinct', this.equality);
    this.tallies = [];
    for (const tally of present) this.tallies[this.table.add(tally.value)] = tally;
  }
}
