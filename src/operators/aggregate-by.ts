import { zero } from '../collections/key-set';
import { type Entry, type KeyTable, keyTable } from '../collections/key-table';
import { equalityArg, keyArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { carryingStep, Does, step } from '../plan/step';
import { NOTHING } from '../values/nothing';

// Both hold one entry for each key, and none for a row.

function pairsOf(table: KeyTable<unknown>): () => unknown[] {
  return () => table.entries.map(({ key, value }) => [key, value]);
}

export function countBy(call: Call, input: PlanNode, selector: unknown, given: unknown): PlanNode {
  const key = keyArg(call, selector);
  const comparer = equalityArg(call, given);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
    steps() {
      const counts = keyTable<number>(call.name, comparer);
      return step(
        key,
        (_element, answer) => (counts.find(answer, zero).value++, NOTHING),
        Does.CountByKey,
        counts,
      ).finallyGives(pairsOf(counts));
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
  const initial = (): unknown => (makeSeed ? NOTHING : seed);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
    steps() {
      const totals = keyTable(call.name, comparer);
      let entry: Entry<unknown>;
      const folding = carryingStep(accumulate, (_element, total) => ((entry.value = total), NOTHING));
      const finding = step(key, (element, answer) => {
        entry = totals.find(answer, initial);
        folding.carry = entry.value;
        return element;
      });
      const seeding =
        makeSeed &&
        step(
          () => (entry.value === NOTHING ? makeSeed(entry.key) : entry.value),
          (element, total) => ((folding.carry = total), element),
        );
      return finding.followedBy(seeding).followedBy(folding.finallyGives(pairsOf(totals)));
    },
  });
}
