import { ours } from '../../base/values/blame';
import { isNothing, NOTHING } from '../../base/values/nothing';
import { show, showCall } from '../../base/values/show';
import { Fact } from '../../plan/fact';
import { countOf, viewOf } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import { View } from '../../plan/view';
import type { OperatorDefinition, Positions } from './types';

/** Thrown through a user's `at` when a position has gone from its source. */
const LOST = Symbol('lost');

/** So that a long read by position does not hold all that it has passed. */
const MAX_REMEMBERED = 2 ** 18;

/** What a user's operator states, in the form that the optimizer asks for. */
export class StatedFacts<In, Out, Answer, Other> {
  readonly facts: Fact;

  constructor(
    protected readonly definition: OperatorDefinition<In, Out, Answer, Other>,
    protected readonly input: Plan<In>,
    protected readonly sources: readonly Plan<Other>[],
  ) {
    const { drains, buffers } = definition;
    const isEndless = input.isEndless && !drains && this.count(Infinity) === Infinity;
    this.facts =
      Fact.UserDefined |
      Fact.Expands |
      Fact.Appends |
      (isEndless ? Fact.NeverEnds : Fact.Stops) |
      (drains ? Fact.Drains : Fact.None) |
      (drains || buffers ? Fact.Buffers : Fact.None);
  }

  title(): string {
    return showCall({ name: this.definition.name, args: this.definition.args ?? [] });
  }

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, this.definition.holds ?? 0);
  }

  count(inputCount: number): number | undefined {
    if (!this.definition.count) return undefined;
    const counts = this.sources.map(countOf);
    return counts.includes(undefined) ? undefined : this.countFrom(inputCount, counts as number[]);
  }

  view(input: View<In>): View<Out> | undefined {
    const { definition } = this;
    if (!definition.at) return undefined;
    const views = this.sources.map(viewOf);
    if (views.includes(undefined)) return undefined;
    const positions = this.positionsOf(input);
    const others = views.map((view) => this.positionsOf(view as View<Other>));
    const lengths = others.map(({ length }) => length);
    const length = this.countFrom(input.length, lengths);
    if (length === undefined) return undefined;
    return new View<Out>(length, (index) => {
      try {
        return definition.at?.(index, positions, others) as Out;
      } catch (error) {
        if (error === LOST) return NOTHING;
        throw error;
      }
    });
  }

  private countFrom(inputCount: number, sourceCounts: readonly number[]): number | undefined {
    const count = this.definition.count?.(inputCount, sourceCounts);
    if (count === undefined || count === Infinity || (Number.isInteger(count) && count >= 0)) return count;
    // Arithmetic on an infinity, or on a count that is too large to be exact, may well give NaN.
    if (Number.isNaN(count) && ![inputCount, ...sourceCounts].every(Number.isSafeInteger)) return undefined;
    throw ours(new RangeError(`${this.definition.name}: its count must be a whole number from 0, not ${show(count)}.`));
  }

  private positionsOf<T>(view: View<T>): Positions<T> {
    const { name, rereads } = this.definition;
    // An array needs no memory: reading it again calls nothing.
    const remembered = rereads && typeof view.base === 'function' ? new Map<number, T>() : undefined;
    return {
      length: view.length,
      at(index) {
        if (!Number.isInteger(index) || index < 0 || index >= view.length) {
          throw ours(new RangeError(`${name}: a position must be from 0 to ${view.length - 1}, not ${show(index)}.`));
        }
        if (remembered?.has(index)) return remembered.get(index) as T;
        const element = view.at(index);
        if (isNothing(element)) throw LOST;
        if (remembered?.size === MAX_REMEMBERED) remembered.clear();
        remembered?.set(index, element);
        return element;
      },
    };
  }
}
