import { append, MAX_ARRAY_LENGTH } from '../../base/values/limits';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import type { Selector } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type ResultPlan, type Plan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { awaitedArg, predicateArg, selectorArg } from '../arguments/callbacks';
import { badArgument } from '../arguments/caller';
import { selectUnchecked } from '../stages/project/select';

const SURROGATE = /[\ud800-\udbff]/;

/** Gathers its input into a new array, and answers with what `finish` makes of that. */
class ArrayBuilder<T, R> extends Collector<T, R> {
  readonly facts = Fact.Drains | Fact.Collects;
  private items: T[] = [];

  constructor(
    private readonly call: Call,
    private readonly finish: (items: T[], call: Call) => R,
  ) {
    super();
  }

  accept(element: T): Nothing {
    append(this.call.name, this.items, element);
    return NOTHING;
  }

  result(): R {
    return this.finish(this.items, this.call);
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element);
    return true;
  }

  override pushAll(items: ArrayLike<T>): boolean {
    if (this.items.length > 0 || items.length > MAX_ARRAY_LENGTH) return super.pushAll(items);
    // Not `slice`, which keeps holes and subclasses.
    this.items = Array.from(items);
    return true;
  }

  takeWhole(elements: Iterable<T>): boolean {
    const copy = this.items.length === 0 ? nativeCopy(elements) : undefined;
    if (copy !== undefined) this.items = copy;
    return copy !== undefined;
  }
}

function nativeCopy<T>(elements: Iterable<T>): T[] | undefined {
  if (elements instanceof Set || elements instanceof Map) return Array.from<T>(elements);
  if (typeof elements !== 'string' || (elements as string).length > MAX_ARRAY_LENGTH) return undefined;
  // Splitting is faster, and right when no code point takes two units.
  return SURROGATE.test(elements) ? Array.from<T>(elements) : ((elements as string).split('') as T[]);
}

const asArray = <T>(items: T[]): T[] => items;
const asQuery = <T>(items: T[], { context }: Call): Iterable<T> => context.factory.query(items);

export function toArray<T>(call: Call, input: Plan<T>): ResultPlan<T[]> {
  return terminal(call, input, new ArrayBuilder<T, T[]>(call, asArray));
}

export function materialize<T>(call: Call, input: Plan<T>): ResultPlan<Iterable<T>> {
  return terminal(call, input, new ArrayBuilder<T, Iterable<T>>(call, asQuery));
}

export function toDelimitedString(call: Call, input: Plan, separator: unknown, selector: unknown): ResultPlan<string> {
  if (typeof separator !== 'string') throw badArgument(call, 'the separator', 'a string', separator);
  const values =
    selector === undefined
      ? input
      : selectUnchecked(call, input, awaitedArg<Selector<unknown, unknown>>(call, selector));
  return terminal(call, values, new ArrayBuilder(call, (items) => items.join(separator)));
}

class Partition<T> extends Collector<T, [T[], T[]], unknown> {
  readonly facts = Fact.Drains | Fact.Collects;
  private readonly passed: T[] = [];
  private readonly failed: T[] = [];

  accept(element: T, passes: unknown): Nothing {
    append('partition', passes ? this.passed : this.failed, element);
    return NOTHING;
  }

  result(): [T[], T[]] {
    return [this.passed, this.failed];
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element, this.ask(element));
    return true;
  }
}

export function partition<T>(call: Call, input: Plan<T>, predicate: unknown): ResultPlan<[T[], T[]]> {
  return terminal(call, input, new Partition<T>(predicateArg(call, predicate)));
}

class ForEach<T> extends Collector<T, void, unknown> {
  /** It does not state that it drains: a loop over an endless query may be what the user wants. */
  readonly facts = Fact.None;

  accept(): Nothing {
    return NOTHING;
  }

  result(): void {}

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.ask(element);
    return true;
  }
}

export function forEach<T>(call: Call, input: Plan<T>, action: unknown): ResultPlan<void> {
  return terminal(call, input, new ForEach(selectorArg<Selector<T, unknown>>(call, action, 'the action')));
}
