import { areEqual } from '../../../base/collections/key-table';
import { append } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call, Group } from '../../../plan/call';
import { byArity, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { KeyStep } from '../../../plan/steps/common-steps';
import { type Sink, Step } from '../../../plan/steps/step';
import { groupingArgs, type GroupingRule } from './group-by';

interface Stretch<K, T> {
  readonly key: K;
  readonly items: T[];
}

class GroupAdjacent<T, K, E> implements Stage<T, Group<K, T | E>> {
  constructor(private readonly rule: GroupingRule<T, K, E>) {}

  *generate(input: Iterable<T>): Generator<Group<K, T | E>> {
    const { call, keyOf, selector, comparer } = this.rule;
    const select = selector && byArity(selector);
    let stretch: Stretch<K, T | E> | undefined;
    let index = 0;
    for (const element of input) {
      const key = keyOf(element);
      const item = select ? select(element, index++) : element;
      if (stretch && !areEqual(comparer, stretch.key, key)) {
        yield call.context.factory.grouping(stretch.key, stretch.items);
        stretch = undefined;
      }
      stretch ??= { key, items: [] };
      append(call.name, stretch.items, item);
    }
    if (stretch) yield call.context.factory.grouping(stretch.key, stretch.items);
  }

  readonly facts = Fact.Buffers;

  start(next: Sink<Group<K, T | E>>): Sink<T> {
    return new KeyStep(new StretchStep(next, this.rule), this.rule.keyOf);
  }
}

class StretchStep<T, K, E> extends Step<T, Group<K, T | E>, T | E> {
  key = undefined as K;
  private stretch: Stretch<K, T | E> | undefined = undefined;

  constructor(
    next: Sink<Group<K, T | E>>,
    private readonly rule: GroupingRule<T, K, E>,
  ) {
    super(next, rule.selector, takesIndex(rule.selector));
  }

  accept(_element: T, item: T | E): Group<K, T | E> | Nothing {
    const { key, stretch, rule } = this;
    if (stretch !== undefined && areEqual(rule.comparer, stretch.key, key)) {
      append(rule.call.name, stretch.items, item);
      return NOTHING;
    }
    this.stretch = { key, items: [item] };
    return stretch ? rule.call.context.factory.grouping(stretch.key, stretch.items) : NOTHING;
  }

  override rest(): Group<K, T | E>[] {
    const { stretch, rule } = this;
    return stretch ? [rule.call.context.factory.grouping(stretch.key, stretch.items)] : [];
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

export function groupAdjacent(call: Call, input: Plan, key: unknown, element: unknown, comparer: unknown): Plan {
  return stage(call, input, new GroupAdjacent(groupingArgs(call, key, element, comparer)));
}
