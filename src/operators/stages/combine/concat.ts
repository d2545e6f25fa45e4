import { partitionPoint } from '../../../base/collections/partition-point';
import type { Call } from '../../../plan/call';
import type { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import { countOf, viewOf } from '../../../plan/measure';
import { endlessIfAny, type Plan, producer } from '../../../plan/node';
import type { DrainerName, Op, Producer, Run } from '../../../plan/operator';
import { View } from '../../../plan/view';
import { sourceArg } from '../../arguments/sources';

/** A query joined to itself again and again has too many parts to list. */
const MAX_LISTED_PARTS = 2 ** 20;

/** Concatenations nest to any depth, so nothing here recurses. */
export class Concat<T> implements Producer<T> {
  constructor(
    private readonly call: Call,
    readonly plans: readonly Plan<T>[],
  ) {}

  *generate(run: Run, drainedBy: DrainerName): Generator<T> {
    for (const part of this.parts()) yield* run.open(part, drainedBy);
  }

  readonly facts: Fact = endlessIfAny(this.plans);
  readonly kind = Kind.Concat;

  /** Counts each node once, however many times it is joined in. */
  count(): number | undefined {
    const counts = new Map<Plan, number>();
    const total = (plans: readonly Plan[]): number => plans.reduce((sum, plan) => sum + (counts.get(plan) ?? 0), 0);
    const pending: Plan[] = [...this.plans];
    while (pending.length > 0) {
      const plan = pending[pending.length - 1];
      const parts = this.partsOf(plan);
      const waiting = pending.length;
      for (const part of parts ?? []) if (!counts.has(part)) pending.push(part);
      if (pending.length > waiting) continue;
      const count = parts ? total(parts) : countOf(plan);
      if (count === undefined) return undefined;
      counts.set(plan, count);
      pending.pop();
    }
    return total(this.plans);
  }

  view(): View<T> | undefined {
    const views = this.describeParts(viewOf);
    return views && joinedView(views);
  }

  /** Its plans in order, with nested concatenations opened up. */
  parts(): Iterable<Plan<T>> {
    // A trace shows elements pass through each call.
    const isFlat = this.call.context.observer !== undefined || !this.plans.some(({ op }) => isConcat(op));
    return isFlat ? this.plans : this.nestedParts();
  }

  /** What `describe` makes of each part, unless it makes nothing of one. */
  describeParts<D>(describe: (part: Plan<T>) => D | undefined): D[] | undefined {
    const described: D[] = [];
    for (const part of this.parts()) {
      const description = describe(part);
      if (description === undefined || described.push(description) > MAX_LISTED_PARTS) return undefined;
    }
    return described;
  }

  /** The plans that a part can be opened up into, if any. */
  protected partsOf({ op }: Plan): readonly Plan<T>[] | undefined {
    return isConcat(op) ? (op.plans as readonly Plan<T>[]) : undefined;
  }

  protected *nestedParts(): Generator<Plan<T>> {
    const pending = [...this.plans].reverse();
    for (let plan = pending.pop(); plan; plan = pending.pop()) {
      const nested = this.partsOf(plan);
      if (nested) for (let i = nested.length - 1; i >= 0; i--) pending.push(nested[i]);
      else yield plan;
    }
  }
}

export function isConcat(op: Op): op is Concat<unknown> {
  return op.kind === Kind.Concat;
}

function joinedView<T>(views: readonly View<T>[]): View<T> {
  let length = 0;
  const ends = views.map((view) => (length += view.length));
  return new View<T>(length, (position) => {
    const part = partitionPoint(0, ends.length - 1, (i) => position < ends[i]);
    return views[part].at(part === 0 ? position : position - ends[part - 1]);
  });
}

export function concatenation<T>(call: Call, plans: readonly Plan<T>[]): Plan<T> {
  return producer(call, new Concat(call, plans), plans);
}

export function concat<T>(call: Call, input: Plan<T>): Plan<T> {
  return concatenation(call, [input].concat(call.args.map((source) => sourceArg<T>(call, source))));
}

/** A `concat` with one element. */
export function append<T>(call: Call, input: Plan<T>, element: T): Plan<T> {
  return concatenation(call, [input, sourceArg<T>(call, [element])]);
}

/** A `concat` of one element with the query. */
export function prepend<T>(call: Call, input: Plan<T>, element: T): Plan<T> {
  return concatenation(call, [sourceArg<T>(call, [element]), input]);
}
