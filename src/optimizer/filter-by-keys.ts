import { KeySet } from '../base/collections/key-set';
import { isMatch, type Match } from '../operators/stages/join/match';
import { Fact } from '../plan/fact';
import { Kind } from '../plan/kind';
import { countOf, viewOf } from '../plan/measure';
import { type Plan, producer, stage, type StageNode } from '../plan/node';
import type { Op } from '../plan/operator';
import type { Rule } from './rule';

/** A table of fewer rows costs too little to be worth a second one. Tests lower it. */
export const smallTable = { rows: 256 };

/** What a second source that has no count may turn out to have. */
const HOPED_FOR_ROWS = 2 ** 18;

/** It needs no run to give its elements. */
interface InMemorySource extends Op {
  generate(): Iterable<unknown>;
  title(): string;
}

function* thenFailing(elements: Iterable<unknown>, error: unknown): Generator<unknown> {
  yield* elements;
  throw error;
}

/** The stage, with a filter that starts to work once the table has so many rows. */
function filtered({ call, input, op, secondSources }: StageNode & { op: Match }, rows: number): Plan | undefined {
  const source = input.has(Fact.InMemory) ? (input.op as Op as InMemorySource) : undefined;
  let first = (source?.generate() ?? viewOf(input)) as Iterable<unknown>;
  if (!first) return undefined;
  const match: typeof op = Object.assign(Object.create(Object.getPrototypeOf(op)), op);
  let wanted: Pick<KeySet<unknown>, 'has'> | undefined;
  let held = 0;

  // The elements and their keys are kept for the stage, so that no callback is called twice.
  function readFirst(): Pick<KeySet<unknown>, 'has'> {
    const { keyOf } = op;
    const set = new KeySet(call.name, op.comparer);
    const elements: unknown[] = [];
    const keys: unknown[] = [];
    try {
      for (const element of first) {
        const key = keyOf ? keyOf(element) : element;
        // A selector that writes each key into one buffer has no keys that can be kept.
        if (set.add(key) && key && key === keys.at(-1)) return { has: () => true };
        keys.push(key);
        elements.push(element);
      }
      first = elements;
    } catch (error) {
      first = thenFailing(elements, error);
    }
    let position = 0;
    match.keyOf = () => keys[position++];
    return set;
  }

  match.filter = (key) => (held < rows || (wanted ??= readFirst()).has(key)) && ++held > 0;
  match.heldNow = () => held;
  const shown = source ? { title: () => source.title() } : { replaces: input };
  const kept = producer(input.call, {
    ...shown,
    facts: Fact.None,
    note: 'its keys are read first',
    generate: () => first,
  });
  return stage(call, kept, match, secondSources);
}

export const filterByKeys: Rule = {
  name: 'filter-by-keys',
  why: 'the first source is small, so only the rows that match it are held',
  inChain: Kind.Match,
  apply(node, mayStop) {
    if (mayStop || !isMatch(node.op) || node.call.context.isAsync) return undefined;
    const { input, secondSources = [] } = node as StageNode;
    const count = countOf(input) ?? Infinity;
    const secondCount = countOf(secondSources[0]);
    if (4 * count + smallTable.rows > (secondCount ?? HOPED_FOR_ROWS)) return undefined;
    // A second source that has no count shows only by going on that it is the larger.
    return filtered(node as StageNode & { op: Match }, secondCount ? 0 : count + smallTable.rows);
  },
};
