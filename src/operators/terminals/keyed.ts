import { Groups } from '../../base/collections/groups';
import { ours } from '../../base/values/blame';
import { QueryError } from '../../base/values/errors';
import { checkRoomForKey, MAX_KEYS, MAX_PROPERTIES } from '../../base/values/limits';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import { show } from '../../base/values/show';
import type { Call } from '../../plan/call';
import type { KeySelector, Selector } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type Plan, type ResultPlan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { KeyStep } from '../../plan/steps/common-steps';
import { NO_NEXT, type Sink } from '../../plan/steps/step';
import { keyArg, optional, selectorArg } from '../arguments/callbacks';
import { groupingArgs, groupingSteps } from '../stages/group/group-by';

class ToSet<T> extends Collector<T, Set<T>> {
  readonly facts = Fact.Drains;
  private readonly set = new Set<T>();

  accept(element: T): Nothing {
    const { set } = this;
    if (set.size === MAX_KEYS && !set.has(element)) checkRoomForKey('toSet', set.size);
    set.add(element);
    return NOTHING;
  }

  result(): Set<T> {
    return this.set;
  }

  heldNow(): number {
    return this.set.size;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element);
    return true;
  }
}

export function toSet<T>(call: Call, input: Plan<T>): ResultPlan<Set<T>> {
  return terminal(call, input, new ToSet<T>());
}

/** Without a value selector, an element is its own value. */
abstract class Entries<T, K, V, R> extends Collector<T, R, V> {
  readonly facts = Fact.Drains;
  key = undefined as K;
  protected readonly map = new Map<unknown, V>();
  private readonly keyOf: KeySelector<T, K>;

  constructor(
    protected readonly call: Call,
    key: unknown,
    value: unknown,
  ) {
    super(optional<Selector<T, V>>(selectorArg, call, value));
    this.keyOf = keyArg(call, key);
  }

  heldNow(): number {
    return this.map.size;
  }

  override start(): Sink<T> {
    return new KeyStep(this, this.keyOf);
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element, this.ask(element));
    return true;
  }

  protected enter(key: unknown, value: V, limit: number): Nothing {
    const { map, call } = this;
    const { size } = map;
    if (size === limit && !map.has(key)) checkRoomForKey(call.name, size, limit);
    if (map.set(key, value).size > size) return NOTHING;
    const message = `${call.name}: the key ${show(key)} comes twice. Use toLookup(), or distinctBy() first.`;
    throw ours(new QueryError('DUPLICATE_KEY', message));
  }
}

class ToMap<T, K, V> extends Entries<T, K, V, Map<unknown, V>> {
  accept(_element: T, value: V): Nothing {
    return this.enter(this.key, value, MAX_KEYS);
  }

  result(): Map<unknown, V> {
    return this.map;
  }
}

class ToObject<T, K, V> extends Entries<T, K, V, object> {
  accept(_element: T, value: V): Nothing {
    return this.enter(typeof this.key === 'symbol' ? this.key : String(this.key), value, MAX_PROPERTIES);
  }

  /** It defines its properties, so `__proto__` is a key like any other. */
  result(): object {
    return Object.fromEntries(this.map);
  }
}

export function toMap(call: Call, input: Plan, key: unknown, value: unknown): ResultPlan {
  return terminal(call, input, new ToMap(call, key, value));
}

export function toObject(call: Call, input: Plan, key: unknown, value: unknown): ResultPlan {
  return terminal(call, input, new ToObject(call, key, value));
}

export function toLookup(call: Call, input: Plan, key: unknown, element: unknown, comparer: unknown): ResultPlan {
  const rule = groupingArgs(call, key, element, comparer);
  const groups = new Groups(call.name, rule.comparer);
  return terminal(call, input, {
    facts: Fact.Drains,
    heldNow: ({ rowsIn }) => rowsIn,
    start: () => groupingSteps(NO_NEXT, rule, groups),
    result: () => call.context.factory.lookup(groups),
  });
}
