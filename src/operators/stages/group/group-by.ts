import { Groups } from '../../../base/collections/groups';
import type { Equality } from '../../../base/collections/key-table';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call, Group } from '../../../plan/call';
import { byArity, type Combine, type KeySelector, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Flow, Stage } from '../../../plan/operator';
import { KeyStep } from '../../../plan/steps/common-steps';
import { type Sink, Step } from '../../../plan/steps/step';
import { View } from '../../../plan/view';
import { callbackThenEquality, keyArg, selectorArg } from '../../arguments/callbacks';
import { selectUnchecked } from '../project/select';

/** The arguments of every way to group. Without `selector`, the elements themselves are grouped. */
export interface GroupingRule<T, K, E> {
  readonly call: Call;
  readonly keyOf: KeySelector<T, K>;
  readonly selector: Selector<T, E> | undefined;
  readonly comparer: Equality<K>;
}

class GroupBy<T, K, E> implements Stage<T, Group<K, T | E>> {
  constructor(private readonly rule: GroupingRule<T, K, E>) {}

  *generate(input: Iterable<T>): Generator<Group<K, T | E>> {
    const { call, keyOf, selector, comparer } = this.rule;
    const select = selector && byArity(selector);
    const groups = new Groups<K, T | E>(call.name, comparer);
    let index = 0;
    for (const element of input) groups.add(keyOf(element), select ? select(element, index++) : element);
    yield* groups.map(call.context.factory.grouping);
  }

  readonly facts = Fact.Drains | Fact.Buffers;

  heldNow({ rowsIn }: Flow): number {
    return rowsIn;
  }

  start(next: Sink<Group<K, T | E>>): Sink<T> {
    return groupingSteps(next, this.rule, new Groups(this.rule.call.name, this.rule.comparer));
  }
}

/** Fills `groups`, and gives them at the end. */
export function groupingSteps<T, K, E>(
  next: Sink<Group<K, T | E>>,
  { call, keyOf, selector }: GroupingRule<T, K, E>,
  groups: Groups<K, T | E>,
): Sink<T> {
  if (selector === undefined) return new GroupElementStep(next, keyOf, false, groups, call);
  return new KeyStep(new GroupSelectedStep(next, selector, takesIndex(selector), groups, call), keyOf);
}

abstract class GroupingStep<T, K, Item, Answer> extends Step<T, Group<K, Item>, Answer> {
  constructor(
    next: Sink<Group<K, Item>>,
    callback: Selector<T, Answer>,
    indexed: boolean,
    protected readonly groups: Groups<K, Item>,
    private readonly call: Call,
  ) {
    super(next, callback, indexed);
  }

  /** Each is made when it is wanted, so that most are garbage again before the collector sees them. */
  override rest(): View<Group<K, Item>> {
    const { lists, table } = this.groups;
    const { grouping } = this.call.context.factory;
    return new View(lists.length, (index) => grouping(table.keys[index], lists[index]));
  }
}

class GroupElementStep<T, K, E> extends GroupingStep<T, K, T | E, K> {
  accept(element: T, key: K): Nothing {
    this.groups.add(key, element);
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.groups.add(this.ask(element), element);
    return true;
  }
}

class GroupSelectedStep<T, K, E> extends GroupingStep<T, K, T | E, E> {
  key = undefined as K;

  accept(_element: T, selected: E): Nothing {
    this.groups.add(this.key, selected);
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

/** Reads `(key, element?, comparer?)` or `(key, comparer)`. */
export function groupingArgs<T, K, E>(
  call: Call,
  key: unknown,
  element: unknown,
  given: unknown,
): GroupingRule<T, K, E> {
  const keyOf = keyArg<T, K>(call, key);
  const [selector, comparer] = callbackThenEquality<Selector<T, E>, K>(selectorArg, call, element, given);
  return { call, keyOf, selector, comparer };
}

/** A result selector, in third place, is a `select` after it. */
export function groupBy(
  call: Call,
  input: Plan,
  key: unknown,
  element: unknown,
  third: unknown,
  fourth: unknown,
): Plan {
  if (typeof third !== 'function') return stage(call, input, new GroupBy(groupingArgs(call, key, element, third)));
  const groups = stage(call, input, new GroupBy(groupingArgs(call, key, element, fourth)));
  const result = selectorArg<Combine<unknown, Iterable<unknown>, unknown>>(call, third);
  return selectUnchecked(call, groups, (group) => result(group.key, group));
}
