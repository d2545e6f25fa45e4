import { without } from '../plan/measure';
import type { Sink } from '../plan/step';
import { append } from '../values/limits';
import { isNothing, NOTHING, type Nothing } from '../values/nothing';
import { ALL, type Pipeline, pipelineOver, type Range, type Unary } from './pipeline';
import { reach } from './reach';
import { readRemainder } from './to-plan';

/** One run of a pipeline. It makes the calls that the optimized plan would make, in the same order. */
export class Cursor {
  /** The positions of the array that it has yet to read. */
  position = 0;
  private end = ALL;
  /** How many elements have passed. It gives those from the `skipped` one on, until there are `enough`. */
  private passed = 0;
  private skipped = 0;
  private enough = ALL;

  constructor(private pipeline: Pipeline) {
    if (pipeline.range !== undefined) this.limitTo(pipeline.range);
  }

  /** The next element, or NOTHING at the end or at the position `pause`. */
  next(pause: number = ALL): unknown | Nothing {
    const { pipeline } = this;
    const end = this.end < pause ? this.end : pause;
    while (this.passed < this.enough && this.position < end && this.position < pipeline.array.length) {
      const element = pipeline.at(this.position++);
      if (!isNothing(element) && this.passed++ >= this.skipped) return element;
    }
    return NOTHING;
  }

  /** Returns whether the steps want more. */
  pushInto(head: Sink<unknown>): boolean {
    for (let element; !isNothing((element = this.next()));) if (!head.push(element)) return false;
    return true;
  }

  /** Whether it has paused, and not ended. */
  get hasMore(): boolean {
    return this.passed < this.enough && this.position < this.stop;
  }

  /** The position that it would end at, as the array is now. */
  get stop(): number {
    return Math.min(this.end, this.pipeline.array.length);
  }

  /** What the engine makes of the rest. See `readRemainder`. */
  handOver(test?: Unary, sought?: boolean): unknown[] {
    const { pipeline, position, passed, skipped, enough } = this;
    const length = this.stop - position;
    const taken = enough === ALL ? ALL : enough - passed;
    const rest = { start: position, length, stride: 1, taken, skipped: without(skipped, passed) } as const;
    return readRemainder(pipeline, rest, test, sought);
  }

  private limitTo({ start, end, fromEnd }: Range): void {
    const { pipeline } = this;
    const { length } = pipeline.array;
    if (!pipeline.filters) {
      this.position = fromEnd ? without(length, end) : start;
      this.end = fromEnd ? length : Math.min(end, length);
    } else if (fromEnd) {
      this.pipeline = pipelineOver(pipeline.face, lastMatches(pipeline, 0, length, end));
    } else {
      this.skipped = start;
      this.enough = end;
    }
  }
}

/** The last `wanted` elements that pass, between two positions, found by reading from the end. A `test` must pass too. */
export function lastMatches(pipeline: Pipeline, start: number, end: number, wanted: number, test?: Unary): unknown[] {
  const pause = Math.max(start, end - reach.elements);
  const matches: unknown[] = [];
  let position = end;
  while (matches.length < wanted && position > pause) {
    const element = --position < pipeline.array.length ? pipeline.at(position) : NOTHING;
    if (!isNothing(element) && (test === undefined || test(element))) append('takeLast', matches, element);
  }
  if (matches.length === wanted || position <= start) return matches.reverse();
  const taken = test === undefined ? wanted - matches.length : ALL;
  const rest = { start: position - 1, length: position - start, stride: -1, taken, skipped: 0 } as const;
  return matches.concat(readRemainder(pipeline, rest, test)).reverse();
}
