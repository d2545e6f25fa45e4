import type { Cutoff } from '../../base/collections/cutoff';
import { Extreme } from '../../base/collections/extreme';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import { type Comparer, KeyOrder } from '../../base/values/order';
import type { Build, Call } from '../../plan/call';
import { type Selector, takesIndex } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type ResultPlan, type Plan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { awaitedArg, comparerArg, keyArg, optional } from '../arguments/callbacks';
import { callbackAndDefault, noValue, valueDefaultArg } from './absence';

export interface Goal {
  readonly greatest: boolean;
  /** Whether it gives the element, as `minBy` does, or the selected value, as `min` does. */
  readonly givesElement: boolean;
}

export class Best<T, K, D> extends Collector<T, T | K | D, K> {
  readonly facts = Fact.Drains;
  private skipped = 0;
  private readonly givesElement: boolean;
  private readonly extreme: Extreme<T | K>;

  constructor(
    private readonly name: string,
    { greatest, givesElement }: Goal,
    selector: Selector<T, K> | undefined,
    comparer: Comparer<unknown> | undefined,
    private readonly fallback: D | Nothing,
  ) {
    super(selector, !givesElement && takesIndex(selector));
    this.givesElement = givesElement;
    this.extreme = new Extreme(new KeyOrder(name, comparer, greatest));
  }

  get cutoff(): Cutoff {
    return this.extreme;
  }

  accept(element: T, key: K): Nothing {
    if (key === null || key === undefined) this.skipped++;
    else this.extreme.offer(key, this.givesElement ? element : key);
    return NOTHING;
  }

  result(): T | K | D {
    const { found, element } = this.extreme;
    return found ? (element as T | K) : noValue(this.name, this.skipped, this.fallback);
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element, this.ask(element));
    return true;
  }

  // This step is often a loop's first, and then its own loop saves a call for each element.
  override pushAll(items: ArrayLike<T>): boolean {
    if (this.callback === undefined) return this.offerValues(items as ArrayLike<T & K>);
    for (let i = 0; i < items.length; i++) {
      const element = items[i];
      this.accept(element, this.ask(element));
    }
    return true;
  }

  /** Apart, since it sees mostly arrays of numbers. A loop that also sees objects makes V8 box each number. */
  private offerValues(values: ArrayLike<T & K>): boolean {
    for (let i = 0; (i = this.extreme.offerNumbers(values, i)) < values.length; i++) this.accept(values[i], values[i]);
    return true;
  }
}

function best(
  call: Call,
  input: Plan,
  goal: Goal,
  selector: unknown,
  comparer: unknown,
  fallback: unknown,
): ResultPlan {
  const callback = goal.givesElement
    ? keyArg(call, selector)
    : optional<Selector<unknown, unknown>>(awaitedArg, call, selector);
  return terminal(call, input, new Best(call.name, goal, callback, comparerArg(call, comparer), fallback));
}

function orThrow(goal: Goal): Build<ResultPlan> {
  return (call, input, selector, comparer) => best(call, input, goal, selector, comparer, NOTHING);
}

function orDefault(goal: Goal): Build<ResultPlan> {
  return (call, input, first, second, comparer) => {
    const [selector, fallback] = goal.givesElement ? [first, second] : callbackAndDefault(first, second);
    return best(call, input, goal, selector, comparer, valueDefaultArg(call, fallback));
  };
}

export const MIN: Goal = { greatest: false, givesElement: false };
export const MAX: Goal = { greatest: true, givesElement: false };
export const MIN_BY: Goal = { greatest: false, givesElement: true };
export const MAX_BY: Goal = { greatest: true, givesElement: true };

export const min = orThrow(MIN);
export const max = orThrow(MAX);
export const minBy = orThrow(MIN_BY);
export const maxBy = orThrow(MAX_BY);
export const minOrDefault = orDefault(MIN);
export const maxOrDefault = orDefault(MAX);
export const minByOrDefault = orDefault(MIN_BY);
export const maxByOrDefault = orDefault(MAX_BY);
