import { fusedLoops, type Loops } from '../fast/loops';
import { canSeek, pull, Seeker } from '../fast/pull';
import type { Step } from '../plan/step';
import type { View } from '../plan/view';
import { NOTHING } from '../values/nothing';
import { hashOf, hasShapes, readsOf, shapeOf, stepsFrom } from './loop-key';
import { Gives, loopText, Reads } from './loop-text';

type Loop = (source: Iterable<unknown>, head: Step) => unknown;

/** What is known of one kind of run. It holds no callback, element or text of the user's. */
interface Entry {
  readonly reads: Reads;
  readonly pulls: boolean;
  readonly shapes: readonly number[];
  /** Elements that the fused loop has read for it. */
  read: number;
  loop: Loop | undefined;
}

export interface Thresholds {
  /** A source known to be shorter does not repay the look-up. */
  readonly minLength: number;
  /** Elements that earlier runs must have read. Compiling and warming up cost about as much. */
  readonly minRead: number;
}

const MAX_ENTRIES = 512;
/** The engine stops inlining well before this. */
const MAX_STEPS = 24;

/** Gives each query that has done enough work a loop of its own. */
export class Compiler implements Loops {
  /** Runs that took a compiled loop. */
  compiledRuns = 0;
  readonly entries = new Map<number, Entry>();
  private serial = 0;
  private refused = false;

  constructor(private readonly thresholds: Thresholds = { minLength: fusedLoops.minLength, minRead: 200_000 }) {}

  get minLength(): number {
    return this.thresholds.minLength;
  }

  pump(source: Iterable<unknown>, head: Step): void {
    const entry = this.entryFor(source, head, false);
    const loop = entry && this.loopFor(entry, source, head);
    if (loop) return void loop(source, head);
    head.read = 0;
    fusedLoops.pump(source, head);
    if (entry) entry.read += head.read;
  }

  pull(source: Iterable<unknown>, head: Step): Iterable<unknown> {
    const entry = this.entryFor(source, head, true);
    const loop = entry && this.loopFor(entry, source, head);
    if (!loop) return pull(source, head, entry);
    const elements = loop(source, head);
    return canSeek(source, head) ? new Seeker(elements as () => unknown) : (elements as Iterable<unknown>);
  }

  describe(source: Iterable<unknown>, head: Step, pulls: boolean): string {
    const entry = this.entryFor(source, head, pulls);
    if (!entry) return 'the fused loop';
    return entry.read < this.thresholds.minRead
      ? 'the fused loop, until it is hot enough to compile'
      : 'a compiled loop';
  }

  private entryFor(source: Iterable<unknown>, head: Step, pulls: boolean): Entry | undefined {
    const reads = readsOf(source);
    const isShort = reads !== Reads.Iterable && (source as View).length < this.thresholds.minLength;
    if (isShort || this.refused) return undefined;
    const hash = hashOf(source, head, reads, pulls);
    const known = this.entries.get(hash);
    if (known?.reads === reads && known.pulls === pulls && hasShapes(known.shapes, head)) return known;
    const shapes = stepsFrom(head).map(shapeOf);
    if (shapes.length > MAX_STEPS) return undefined;
    if (this.entries.size === MAX_ENTRIES) this.entries.delete(this.entries.keys().next().value as number);
    const entry = { reads, pulls, shapes, read: 0, loop: undefined };
    this.entries.set(hash, entry);
    return entry;
  }

  private loopFor(entry: Entry, source: Iterable<unknown>, head: Step): Loop | undefined {
    if (entry.read < this.thresholds.minRead) return undefined;
    const gives = !entry.pulls ? Gives.Nothing : canSeek(source, head) ? Gives.BySeeking : Gives.ByYield;
    entry.loop ??= this.compile(loopText(entry.reads, gives, stepsFrom(head), this.serial++));
    if (entry.loop) this.compiledRuns++;
    return entry.loop;
  }

  private compile(text: string): Loop | undefined {
    try {
      return (new Function('NOTHING', text) as (nothing: symbol) => Loop)(NOTHING);
    } catch {
      // The host forbids making code from text. It is not asked again.
      this.refused = true;
      return undefined;
    }
  }
}
