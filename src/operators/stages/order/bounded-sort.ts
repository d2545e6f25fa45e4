import type { Cutoff } from '../../../base/collections/cutoff';
import { TopRows } from '../../../base/collections/top-rows';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { Sort } from './sort';

/** A sort that keeps only its first `need` elements, or its last if that is negative. */
export class BoundedSort<T> implements Stage<T, T> {
  readonly facts = Fact.Drains | Fact.Buffers;

  constructor(
    private readonly call: Call,
    private readonly sort: Sort<T>,
    private readonly need: number,
  ) {}

  get note(): string {
    return `keeps only the ${this.need > 0 ? 'first' : 'last'} ${Math.abs(this.need)}`;
  }

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, Math.abs(this.need));
  }

  title(): string {
    return this.sort.title();
  }

  start(next: Sink<T>): Sink<T> {
    const { call } = this;
    const { keys } = this.sort;
    const { observer } = call.context;
    const orders = keys.map(({ order }) => order);
    const top = new TopRows<T>(
      call.name,
      orders,
      this.need,
      observer && ((row) => observer.discarded(call, row, true)),
    );
    const onRefused = observer && ((row: T) => observer.discarded(call, row, false));
    let head: Sink<T> = new AdmitStep(next, top);
    for (let i = keys.length - 1; i >= 0; i--) head = new OfferStep(head, keys[i].selector, top, i, onRefused);
    return head;
  }
}

/** Drops an element that one of its keys rules out. */
export class OfferStep<T> extends Step<T, T, unknown> {
  constructor(
    next: Sink<T>,
    selector: KeySelector<T, unknown> | undefined,
    private readonly top: TopRows<T>,
    private readonly column: number,
    private readonly onRefused: ((element: T) => void) | undefined,
  ) {
    super(next, selector);
  }

  /** It is for the first key, and only that key's step can be the first of a loop. */
  get cutoff(): Cutoff {
    return this.top.cutoff;
  }

  accept(element: T, key: unknown): T | Nothing {
    if (this.top.offer(this.column, key)) return element;
    this.onRefused?.(element);
    return NOTHING;
  }

  // This step is often a loop's first, and then its own loop saves a call for each element.
  override pushAll(items: ArrayLike<T>): boolean {
    for (let i = 0; i < items.length; i++) {
      const element = items[i];
      if (this.accept(element, this.ask(element)) !== NOTHING) this.next.push(element);
    }
    return true;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

class AdmitStep<T> extends Step<T, T> {
  constructor(
    next: Sink<T>,
    private readonly top: TopRows<T>,
  ) {
    super(next);
  }

  accept(element: T): Nothing {
    this.top.admit(element);
    return NOTHING;
  }

  override rest(): T[] {
    return this.top.sorted();
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element));
  }
}
