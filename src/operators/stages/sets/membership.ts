import { KeySet } from '../../../base/collections/key-set';
import type { Equality } from '../../../base/collections/key-table';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Build, Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import { type Plan, type ResultPlan, stage, terminal } from '../../../plan/node';
import type { Flow, Run, Stage, StepRun } from '../../../plan/operator';
import { Collector } from '../../../plan/steps/collector';
import { type Sink, Step } from '../../../plan/steps/step';
import { callbackThenEquality, equalityArg, keyArg } from '../../arguments/callbacks';
import { sourceArg } from '../../arguments/sources';
import type { KeyFilter, Match } from '../join/match';
import { DistinctStep } from './distinct';

interface Keeping {
  /** Whether it keeps the elements whose key is listed, or the others. */
  readonly keepsListed: boolean;
  readonly keepsDuplicates: boolean;
}

/** Keeps elements by whether a second source lists their key. Without a key selector, an element is its own key. */
class Membership<T, K> implements Stage<T, T, KeySet<T | K>>, Match<T, T | K> {
  readonly kind = Kind.Match;
  filter?: KeyFilter;

  constructor(
    private readonly call: Call,
    private readonly keeping: Keeping,
    private readonly keys: Plan<K>,
    public keyOf: KeySelector<T, K> | undefined,
    readonly comparer: Equality<T | K>,
  ) {}

  *generate(input: Iterable<T>, run: Run): Generator<T> {
    const listed = this.newSet();
    for (const key of run.open(this.keys, this.call.name)) if (this.filter?.(key) !== false) listed.add(key);
    const { keyOf, keeping } = this;
    const seen = this.newSet();
    for (const element of input) {
      const key = keyOf ? keyOf(element) : element;
      if (listed.has(key) === keeping.keepsListed && (keeping.keepsDuplicates || seen.add(key))) yield element;
    }
  }

  get facts(): Fact {
    // Scanning from the end may never open it, so its keys must have no stage whose run could be missed.
    return this.keeping.keepsDuplicates && this.keys.has(Fact.InMemory) ? Fact.Elementwise : Fact.None;
  }

  heldNow({ rowsOut, tableRows }: Flow): number {
    return this.keeping.keepsDuplicates ? tableRows : tableRows + rowsOut;
  }

  table(): ResultPlan<KeySet<T | K>> {
    return terminal(this.call, this.keys, new KeySetBuilder(this.newSet(), this.filter));
  }

  start(next: Sink<T>, _run: StepRun, listed: KeySet<T | K>): Sink<T> {
    const { keepsListed, keepsDuplicates } = this.keeping;
    // For `except`, a listed key is as good as one that was seen.
    if (!keepsListed && !keepsDuplicates) return new DistinctStep<T, T | K>(next, this.keyOf, listed);
    const seen = keepsDuplicates ? undefined : this.newSet();
    return new MembershipStep<T, T | K>(next, this.keyOf, keepsListed, listed, seen);
  }

  private newSet(): KeySet<T | K> {
    return new KeySet(this.call.name, this.comparer);
  }
}

class KeySetBuilder<K> extends Collector<K, KeySet<K>> {
  readonly facts = Fact.Drains;

  constructor(
    private readonly listed: KeySet<K>,
    private readonly filter: KeyFilter | undefined,
  ) {
    super();
  }

  accept(key: K): Nothing {
    this.push(key);
    return NOTHING;
  }

  result(): KeySet<K> {
    return this.listed;
  }

  override push(key: K): boolean {
    if (this.filter?.(key) !== false) this.listed.add(key);
    return true;
  }
}

class MembershipStep<T, K> extends Step<T, T, K> {
  constructor(
    next: Sink<T>,
    keyOf: KeySelector<T, K> | undefined,
    private readonly keepsListed: boolean,
    private readonly listed: KeySet<K>,
    private readonly seen: KeySet<K> | undefined,
  ) {
    super(next, keyOf);
  }

  accept(element: T, key: K): T | Nothing {
    return this.keeps(key) ? element : NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return !this.keeps(this.ask(element)) || this.next.push(element);
  }

  private keeps(key: K): boolean {
    return this.listed.has(key) === this.keepsListed && (this.seen === undefined || this.seen.add(key));
  }
}

type KeyArguments = (
  call: Call,
  first: unknown,
  second: unknown,
) => [KeySelector<unknown, unknown> | undefined, Equality];

const optionalKey: KeyArguments = (call, key, comparer) => callbackThenEquality(keyArg, call, key, comparer);
const noKey: KeyArguments = (call, comparer) => [undefined, equalityArg(call, comparer)];
const requiredKey: KeyArguments = (call, key, comparer) => [keyArg(call, key), equalityArg(call, comparer)];

function byMembership(keeping: Keeping, keyArguments: KeyArguments): Build {
  return (call, input: Plan, source, first, second) => {
    const [keyOf, comparer] = keyArguments(call, first, second);
    const keys = sourceArg(call, source);
    return stage(call, input, new Membership(call, keeping, keys, keyOf, comparer), [keys]);
  };
}

export const whereIn = byMembership({ keepsListed: true, keepsDuplicates: true }, optionalKey);
export const whereNotIn = byMembership({ keepsListed: false, keepsDuplicates: true }, optionalKey);
export const intersect = byMembership({ keepsListed: true, keepsDuplicates: false }, noKey);
export const except = byMembership({ keepsListed: false, keepsDuplicates: false }, noKey);
export const intersectBy = byMembership({ keepsListed: true, keepsDuplicates: false }, requiredKey);
export const exceptBy = byMembership({ keepsListed: false, keepsDuplicates: false }, requiredKey);
