import type { Call } from '../../../plan/call';
import { byArity, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Op, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { selectorArg } from '../../arguments/callbacks';

class Select<T, R> implements Stage<T, R> {
  constructor(
    readonly selector: Selector<T, R>,
    private readonly indexed: boolean,
    private readonly effects: Fact,
  ) {}

  *generate(input: Iterable<T>): Generator<R> {
    const select = byArity(this.selector);
    let index = 0;
    for (const element of input) yield select(element, index++);
  }

  readonly facts: Fact = Fact.KeepsCount | this.effects | (this.indexed ? Fact.None : Fact.Elementwise);

  view(input: View<T>): View<R> {
    return input.map(byArity(this.selector, this.indexed));
  }

  demand(need: number): number {
    // An index is right only if everything before its element came through.
    return need < 0 && this.indexed ? Infinity : need;
  }

  start(next: Sink<R>): Sink<T> {
    return new SelectStep(next, this.selector, this.indexed);
  }
}

export class SelectStep<T, R> extends Step<T, R, R> {
  /** Looked up once, and not for each element. The last step of an async loop has no next. */
  private readonly pushNext = this.next?.push;

  accept(_element: T, selected: R): R {
    return selected;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.pushNext.call(this.next, this.ask(element));
  }

  // This step is often a loop's first, and then its own loop saves a call for each element.
  override pushAll(items: ArrayLike<T>): boolean {
    for (let i = 0; i < items.length; i++) if (!this.pushNext.call(this.next, this.ask(items[i]))) return false;
    return true;
  }
}

/** On an `AsyncQuery`, a callback that makes the elements often does I/O too. */
export function effectsOf({ context }: Call): Fact {
  return context.isAsync ? Fact.HasEffects : Fact.None;
}

/** `select` for a selector that needs no checking. */
export function selectUnchecked<T, R>(
  call: Call,
  input: Plan<T>,
  selector: Selector<T, R>,
  isPure: boolean = false,
): Plan<R> {
  return stage(call, input, new Select(selector, takesIndex(selector), isPure ? Fact.None : effectsOf(call)));
}

export function select<T, R>(
  call: Call,
  input: Plan<T>,
  selector: unknown,
  options?: { readonly pure?: unknown },
): Plan<R> {
  return selectUnchecked(call, input, selectorArg<Selector<T, R>>(call, selector), options?.pure === true);
}

export function index<T>(call: Call, input: Plan<T>): Plan<[number, T]> {
  return selectUnchecked(call, input, (element, position) => [position, element], true);
}

export function isSelect(op: Op): op is Select<unknown, unknown> {
  return 'selector' in op && (op.facts & Fact.KeepsCount) !== 0;
}
