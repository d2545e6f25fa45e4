import type { Equality } from '../../base/collections/key-table';
import { KeyOrder } from '../../base/values/order';
import { SortedStore } from '../../query/sorted-list/sorted-store';
import type { SlidingAccumulator } from './sliding';
import { type Tally, WindowTallies } from './window-tallies';

interface Occurrence {
  readonly value: unknown;
  readonly arrival: number;
  /** The next row that has an equal value. */
  next: Occurrence | undefined;
}

/** The rows of the window that have one value. */
interface Candidate {
  readonly rows: number;
  readonly oldest: Occurrence;
  readonly newest: Occurrence;
}

function compareCandidates(a: unknown, b: unknown): number {
  const [first, second] = [a as Candidate, b as Candidate];
  return second.rows - first.rows || first.oldest.arrival - second.oldest.arrival;
}

/** Keeps the values of a window ranked: the most frequent first, and among those the one with the oldest row. */
export class SlidingMode implements SlidingAccumulator {
  private readonly tallies: WindowTallies;
  private readonly candidates = new Map<Tally, Candidate>();
  private readonly ranking = new SortedStore<unknown>(new KeyOrder('mode', compareCandidates, false));
  private arrived = 0;

  constructor(equality: Equality) {
    this.tallies = new WindowTallies('mode', equality);
  }

  add(value: unknown): void {
    const tally = this.tallies.add(value);
    if (tally === undefined) return;
    const newest: Occurrence = { value, arrival: this.arrived++, next: undefined };
    const former = this.withdraw(tally);
    if (former !== undefined) former.newest.next = newest;
    this.enter(tally, former?.oldest ?? newest, newest);
  }

  removeOldest(): void {
    const tally = this.tallies.removeOldest();
    if (tally === undefined) return;
    const { oldest, newest } = this.withdraw(tally) as Candidate;
    if (oldest.next === undefined) this.candidates.delete(tally);
    else this.enter(tally, oldest.next, newest);
  }

  result(): unknown {
    const { ranking } = this;
    return ranking.length > 0 ? ranking.elementAt(ranking.start) : undefined;
  }

  private enter(tally: Tally, oldest: Occurrence, newest: Occurrence): void {
    const candidate: Candidate = { rows: tally.rows, oldest, newest };
    this.candidates.set(tally, candidate);
    this.ranking.insert(this.ranking.find({ key: candidate, afterTies: true }), candidate, oldest.value);
  }

  private withdraw(tally: Tally): Candidate | undefined {
    const candidate = this.candidates.get(tally);
    if (candidate !== undefined) this.ranking.remove(this.ranking.find({ key: candidate, afterTies: false }));
    return candidate;
  }
}
