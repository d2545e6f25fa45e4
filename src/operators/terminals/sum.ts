import { NOTHING, type Nothing } from '../../base/values/nothing';
import { NumberTotal, Total } from '../../base/values/total';
import type { Call } from '../../plan/call';
import type { Selector } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type Plan, type ResultPlan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { valueSelectorArg } from '../arguments/callbacks';
import { callbackAndDefault, noValue } from './absence';

abstract class Adding<T, R> extends Collector<T, R, unknown> {
  readonly facts = Fact.Drains;
  /** How many values were not numbers. */
  protected nonNumbers = 0;

  constructor(
    selector: Selector<T, unknown> | undefined,
    readonly total: Total,
  ) {
    super(selector);
  }

  accept(_element: T, value: unknown): Nothing {
    if (typeof value !== 'number') this.nonNumbers++;
    this.total.add(value);
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element, this.ask(element));
    return true;
  }

  // This step is often a loop's first, and then its own loop saves a call for each element.
  override pushAll(items: ArrayLike<T>): boolean {
    if (this.callback === undefined) return this.addValues(items);
    for (let i = 0; i < items.length; i++) {
      const element = items[i];
      this.accept(element, this.ask(element));
    }
    return true;
  }

  /** Apart, since it sees mostly arrays of numbers. A loop that also sees objects makes V8 box each number. */
  private addValues(values: ArrayLike<T>): boolean {
    const { total, nonNumbers } = this;
    let numbers = +total.numbers;
    let i = 0;
    for (; i < values.length; i++) {
      const value = values[i];
      if (typeof value === 'number') numbers += value;
      else this.accept(value, value);
    }
    total.numbers = numbers;
    total.count += i - (this.nonNumbers - nonNumbers);
    return true;
  }
}

export class Sum<T> extends Adding<T, unknown> {
  result(): unknown {
    return this.total.sum();
  }
}

export class Average<T, D> extends Adding<T, number | D> {
  declare readonly total: NumberTotal;

  constructor(
    private readonly name: string,
    selector: Selector<T, unknown> | undefined,
    private readonly fallback: D | Nothing,
  ) {
    super(selector, new NumberTotal(name));
  }

  result(): number | D {
    return this.total.average() ?? noValue(this.name, this.nonNumbers, this.fallback);
  }
}

export function sum<T>(call: Call, input: Plan<T>, selector: unknown): ResultPlan {
  return terminal(call, input, new Sum<T>(valueSelectorArg(call, selector), new Total(call.name)));
}

export function average<T>(call: Call, input: Plan<T>, selector: unknown): ResultPlan<number> {
  return terminal(call, input, new Average<T, never>(call.name, valueSelectorArg(call, selector), NOTHING));
}

export function averageOrDefault<T>(call: Call, input: Plan<T>, first: unknown, second: unknown): ResultPlan {
  const [selector, fallback] = callbackAndDefault(first, second);
  return terminal(call, input, new Average<T, unknown>(call.name, valueSelectorArg(call, selector), fallback));
}
