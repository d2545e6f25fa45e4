import { type Equality, ValueMap } from '../collections/value-map';
import { equalityArg, keyArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import { NOTHING } from '../values/nothing';

type Entry<V> = [key: unknown, value: V];

/** One entry for each key, in first-seen order, and none for a row. */
class Entries<V> {
  readonly all: Entry<V>[] = [];
  private readonly byKey: ValueMap<Entry<V>>;

  constructor(
    call: Call,
    comparer: Equality,
    private readonly initial: V,
  ) {
    this.byKey = new ValueMap(call.name, comparer);
  }

  entryFor(key: unknown): Entry<V> {
    let entry = this.byKey.get(key);
    if (!entry) this.all.push((entry = this.byKey.add(key, [key, this.initial])));
    return entry;
  }
}

export function countBy(call: Call, input: PlanNode, selector: unknown, given: unknown): PlanNode {
  const key = keyArg(call, selector);
  const comparer = equalityArg(call, given);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
    steps() {
      const counts = new Entries(call, comparer, 0);
      return step(key, (_element, answer) => (counts.entryFor(answer)[1]++, NOTHING)).finallyGives(() => counts.all);
    },
  });
}

export function aggregateBy(
  call: Call,
  input: PlanNode,
  selector: unknown,
  seed: unknown,
  accumulator: unknown,
  given: unknown,
): PlanNode {
  const key = keyArg(call, selector);
  const makeSeed = typeof seed === 'function' ? selectorArg(call, seed) : undefined;
  const accumulate = selectorArg(call, accumulator, 'the accumulator');
  const comparer = equalityArg(call, given);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
    steps() {
      const totals = new Entries(call, comparer, makeSeed ? NOTHING : seed);
      let entry: Entry<unknown>;
      const folding = step(accumulate, (_element, total) => ((entry[1] = total), NOTHING))
        .carrying()
        .finallyGives(() => totals.all);
      const finding = step(key, (element, answer) => {
        entry = totals.entryFor(answer);
        folding.carry = entry[1];
        return element;
      });
      const seeding =
        makeSeed &&
        step(
          () => (entry[1] === NOTHING ? makeSeed(entry[0]) : entry[1]),
          (element, total) => ((folding.carry = total), element),
        );
      return finding.followedBy(seeding).followedBy(folding);
    },
  });
}
