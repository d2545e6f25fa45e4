import { Heads } from '../../base/collections/heads';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Plan } from '../../plan/node';
import type { Combination } from '../../plan/operator';
import type { Scope } from './scope';

// The async side of `zip`, `zipLongest` and `mergeSorted`.

/** Says which of several sources to read next, and leaves the reading to a loop. */
interface Combiner<In, Out> {
  /** The index of the source to read, or -1 at the end. */
  readonly wanted: number;
  /** Takes that source's next element, or NOTHING at its end. */
  accept(element: In | Nothing): Out | Nothing;
}

/** It ends with the first source to end, or with the last if it has `padding` for the others. */
class Rows<T, F> implements Combiner<T, (T | F)[]> {
  wanted = 0;
  private row: (T | F)[] = [];
  private readonly ended = new Set<number>();

  constructor(
    private readonly width: number,
    private readonly padding: { readonly filler: F } | undefined,
  ) {}

  accept(element: T | Nothing): (T | F)[] | Nothing {
    if (element !== NOTHING) {
      this.row.push(element);
    } else if (this.ended.add(this.wanted).size === this.width || !this.padding) {
      this.wanted = -1;
      return NOTHING;
    }
    this.padRow();
    if (this.row.length < this.width) return NOTHING;
    const full = this.row;
    this.row = [];
    this.padRow();
    return full;
  }

  /** Moves on to the next source that has not ended. */
  private padRow(): void {
    while (this.padding && this.ended.has(this.row.length)) this.row.push(this.padding.filler);
    this.wanted = this.row.length;
  }
}

class Merge<T> implements Combiner<T, T> {
  wanted = 0;
  /** How many sources have been asked for their first element. */
  private asked = 0;

  constructor(
    private readonly width: number,
    private readonly heads: Heads<T>,
  ) {}

  accept(element: T | Nothing): T | Nothing {
    const { heads } = this;
    if (this.asked < this.width) heads.add(this.asked++, element);
    else heads.replaceLeast(element);
    if (this.asked < this.width) {
      this.wanted = this.asked;
      return NOTHING;
    }
    this.wanted = heads.isEmpty ? -1 : heads.leastSource;
    return heads.isEmpty ? NOTHING : heads.least;
  }
}

export async function* combine(
  run: Scope & { read(plan: Plan): AsyncIterator<unknown> },
  { order, padding }: Combination,
  plans: readonly Plan[],
): AsyncIterator<unknown> {
  const combiner: Combiner<unknown, unknown> = order
    ? new Merge(plans.length, new Heads(order))
    : new Rows(plans.length, padding);
  const readers = plans.map((plan) => run.read(plan));
  while (combiner.wanted >= 0) {
    const result = await readers[combiner.wanted].next();
    run.checkOpen();
    const element = combiner.accept(result.done ? NOTHING : result.value);
    if (element !== NOTHING) yield element;
  }
}
