import type { Equality } from '../../../base/collections/key-table';
import { ours } from '../../../base/values/blame';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Build, Call } from '../../../plan/call';
import { type Combine, type KeySelector, pair } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import { type Plan, type ResultPlan, stage } from '../../../plan/node';
import type { Run, Stage, StepRun } from '../../../plan/operator';
import { CombineStep, ExpandingStep } from '../../../plan/steps/common-steps';
import { type Sink, Step } from '../../../plan/steps/step';
import { callbackThenEquality, keyArg, selectorArg } from '../../arguments/callbacks';
import { sourceArg } from '../../arguments/sources';
import { HeldSide, type JoinTable } from './join-table';
import type { KeyFilter, Match } from './match';

const NO_PARTNER: readonly undefined[] = [undefined];

abstract class HashJoin<T, U, K> implements Match<T, K> {
  abstract readonly facts: Fact;
  /** A full join gives the rows that match nothing too. */
  readonly kind: Kind = this.held.notesUnmatched ? Kind.Other : Kind.Match;
  readonly comparer: Equality<K> = this.held.comparer;
  filter?: KeyFilter;

  constructor(
    protected readonly held: HeldSide<U, K>,
    public keyOf: KeySelector<T, K>,
  ) {}

  table(): ResultPlan<JoinTable<U, K>> {
    return this.held.table(this.filter);
  }
}

/** An inner, a left or a full join. */
class Join<T, U, K, R> extends HashJoin<T, U, K> implements Stage<T, R, JoinTable<U, K>> {
  constructor(
    held: HeldSide<U, K>,
    keyOf: KeySelector<T, K>,
    private readonly combine: Combine<T | undefined, U | undefined, R>,
    private readonly keepsUnmatched: boolean,
  ) {
    super(held, keyOf);
  }

  *generate(input: Iterable<T>, run: Run): Generator<R> {
    const table = this.held.read(run, this.filter);
    const { keyOf, combine } = this;
    for (const element of input) {
      const matches = table.matches(keyOf(element));
      if (matches) for (const match of matches) yield combine(element, match);
      else if (this.keepsUnmatched) yield combine(element, undefined);
    }
    for (const row of table.unmatched()) yield combine(undefined, row);
  }

  readonly facts = Fact.Expands | Fact.Appends;

  start(next: Sink<R>, _run: StepRun, table: JoinTable<U, K>): Sink<T> {
    return new ProbeStep(new CombineStep(next, this.combine), this.keyOf, table, this.keepsUnmatched);
  }
}

class ProbeStep<T, U, K, R> extends ExpandingStep<T, U | undefined, K> {
  constructor(
    private readonly combining: CombineStep<T | undefined, U | undefined, R>,
    keyOf: KeySelector<T, K>,
    private readonly table: JoinTable<U, K>,
    private readonly keepsUnmatched: boolean,
  ) {
    super(combining, keyOf);
  }

  accept(element: T, key: K): readonly (U | undefined)[] | Nothing {
    this.combining.partner = element;
    return this.table.matches(key) ?? (this.keepsUnmatched ? NO_PARTNER : NOTHING);
  }

  override rest(): U[] {
    this.combining.partner = undefined;
    return this.table.unmatched();
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    const matches = this.accept(element, this.ask(element));
    if (matches === NOTHING) return true;
    for (let i = 0; i < matches.length; i++) if (!this.combining.push(matches[i])) return false;
    return true;
  }
}

class GroupJoin<T, U, K, R> extends HashJoin<T, U, K> implements Stage<T, R, JoinTable<U, K>> {
  constructor(
    held: HeldSide<U, K>,
    keyOf: KeySelector<T, K>,
    private readonly combine: Combine<T, Iterable<U>, R>,
  ) {
    super(held, keyOf);
  }

  *generate(input: Iterable<T>, run: Run): Generator<R> {
    const table = this.held.read(run, this.filter);
    const { keyOf, combine, held } = this;
    for (const element of input)
      yield combine(element, held.call.context.factory.query(table.matches(keyOf(element)) ?? []));
  }

  readonly facts = Fact.None;

  start(next: Sink<R>, _run: StepRun, table: JoinTable<U, K>): Sink<T> {
    return new GroupProbeStep(new CombineStep(next, this.combine), this.keyOf, table, this.held.call);
  }
}

class GroupProbeStep<T, U, K, R> extends Step<T, Iterable<U>, K> {
  constructor(
    private readonly combining: CombineStep<T, Iterable<U>, R>,
    keyOf: KeySelector<T, K>,
    private readonly table: JoinTable<U, K>,
    private readonly call: Call,
  ) {
    super(combining, keyOf);
  }

  accept(element: T, key: K): Iterable<U> {
    this.combining.partner = element;
    return this.call.context.factory.query(this.table.matches(key) ?? []);
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

function hashJoin(kind: 'inner' | 'left' | 'right' | 'full' | 'group'): Build {
  return (call, outer: Plan, source, outerKey, innerKey, selector, given) => {
    if (kind === 'inner' && outerKey === undefined && (source === undefined || typeof source === 'string')) {
      throw ours(
        new TypeError('join: this joins two sources by key. To make a string use toDelimitedString(separator).'),
      );
    }
    const outerKeyOf = keyArg(call, outerKey);
    const inner = sourceArg(call, source);
    const innerKeyOf = keyArg(call, innerKey);
    type Result = Combine<unknown, unknown, unknown>;
    const [combine = pair, comparer] = callbackThenEquality<Result, unknown>(selectorArg, call, selector, given);
    if (kind === 'right') {
      // A left join with the sides changed, so it keeps the order of the inner side.
      const held = new HeldSide(call, outer, outerKeyOf, comparer, false);
      return stage(call, inner, new Join(held, innerKeyOf, (row, match) => combine(match, row), true), [outer]);
    }
    const held = new HeldSide(call, inner, innerKeyOf, comparer, kind === 'full');
    if (kind === 'group') return stage(call, outer, new GroupJoin(held, outerKeyOf, combine), [inner]);
    return stage(call, outer, new Join(held, outerKeyOf, combine, kind !== 'inner'), [inner]);
  };
}

export const join = hashJoin('inner');
export const leftJoin = hashJoin('left');
export const rightJoin = hashJoin('right');
export const fullJoin = hashJoin('full');
export const groupJoin = hashJoin('group');
