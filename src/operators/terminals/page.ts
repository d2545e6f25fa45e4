import { isWholeNumber } from '../../base/values/kinds';
import { append } from '../../base/values/limits';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { Kind } from '../../plan/kind';
import { type ResultPlan, type Plan, terminal } from '../../plan/node';
import type { Op } from '../../plan/operator';
import { Collector } from '../../plan/steps/collector';
import { numberArg, sizeArg } from '../arguments/numbers';

/** What `toPage` gives. */
export interface Page<T> {
  /** The elements of the page. */
  items: T[];
  /** How many elements the whole query has. */
  total: number;
}

/** Counts every element, and keeps those of the page. */
export class Paging<T> extends Collector<T, Page<T>> {
  private readonly items: T[] = [];
  private seen = 0;

  constructor(
    readonly offset: number,
    readonly size: number,
    /** For an input that has been cut down to the page: the count of the whole. */
    private readonly total?: () => number,
  ) {
    super();
  }

  accept(element: T): Nothing {
    if (this.seen++ >= this.offset && this.items.length < this.size) append('toPage', this.items, element);
    return NOTHING;
  }

  result(): Page<T> {
    return { items: this.items, total: this.total?.() ?? this.seen };
  }

  readonly facts = Fact.Drains;
  readonly kind = Kind.Page;

  mostHeld(inputCount: number): number {
    return Math.min(inputCount - this.offset, this.size);
  }
}

export function isPaging(op: Op): op is Paging<unknown> {
  return op.kind === Kind.Page;
}

export function toPage<T>(call: Call, input: Plan<T>, offset: unknown, size: unknown): ResultPlan<Page<T>> {
  const skipped = numberArg(call, offset, 'the offset', 'a whole number from 0', isWholeNumber);
  return terminal(call, input, new Paging<T>(skipped, sizeArg(call, size, 'the size')));
}
