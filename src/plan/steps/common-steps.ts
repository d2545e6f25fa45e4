import { append } from '../../base/values/limits';
import { isNothing, NOTHING, type Nothing } from '../../base/values/nothing';
import type { Combine, KeySelector, Selector } from '../callbacks';
import type { Expansion } from './cursor';
import { pump } from './pump';
import { type Sink, Step } from './step';

/** Passes each element on as it is. */
export class PassStep<T> extends Step<T, T> {
  accept(element: T): T {
    return element;
  }
}

/** A step that gives any number of elements for each. Its operator states `Expands`. */
export abstract class ExpandingStep<In, Out, Answer = In> extends Step<In, unknown, Answer> {
  override get expands(): boolean {
    return true;
  }

  abstract override accept(element: In, answer: Answer): Expansion<Out> | Nothing;

  override push(element: In): boolean {
    const inner = this.accept(element, this.ask(element));
    // Only a sync run pushes.
    return isNothing(inner) || this.pushInner(inner as Iterable<Out>);
  }

  pushInner(inner: Iterable<Out>): boolean {
    return pump(inner, this.next);
  }
}

/** A step whose callback gets a value that the step keeps, and then the element. */
export abstract class BinaryStep<First, In, Out, Answer> extends Step<In, Out, Answer> {
  constructor(next: Sink<Out>, combine: Combine<First, In, Answer>) {
    super(next, combine as unknown as Selector<In, Answer>);
  }

  abstract firstArgument(): First;

  override ask(element: In): Answer {
    const combine = this.callback as unknown as Combine<First, In, Answer>;
    return combine(this.firstArgument(), element);
  }
}

/** Combines each element with a partner, which the step before it sets. */
export class CombineStep<Partner, In, Out> extends BinaryStep<Partner, In, Out, Out> {
  partner = undefined as Partner;

  firstArgument(): Partner {
    return this.partner;
  }

  accept(_element: In, combined: Out): Out {
    return combined;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: In): boolean {
    return this.next.push(this.ask(element));
  }
}

/** For an operator with two callbacks: asks for the element's key, and leaves it with the next step. */
export class KeyStep<T, K> extends Step<T, T, K> {
  declare readonly next: Sink<T> & { key: K };

  constructor(next: Sink<T> & { key: K }, keyOf: KeySelector<T, K>) {
    super(next, keyOf);
  }

  accept(element: T, key: K): T {
    this.next.key = key;
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.next.push(this.accept(element, this.ask(element)));
  }
}

/** Holds its whole input, to give it in another order. */
export abstract class HoldingStep<T> extends Step<T, T> {
  protected readonly held: T[] = [];

  constructor(
    next: Sink<T>,
    private readonly name: string,
  ) {
    super(next);
  }

  accept(element: T): Nothing {
    append(this.name, this.held, element);
    return NOTHING;
  }

  abstract override rest(): Iterable<T>;

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element);
    return true;
  }
}
