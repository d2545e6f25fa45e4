import { partitionPoint } from '../base/collections/partition-point';
import { liesBefore } from '../base/values/bounds';
import { isLike } from '../base/values/key-kinds';
import { isNothing, type Nothing } from '../base/values/nothing';
import { KeyCheck } from '../operators/stages/order/key-check';
import { isWithin, type Within } from '../operators/stages/order/within';
import { Fact } from '../plan/fact';
import { Kind } from '../plan/kind';
import { viewOf } from '../plan/measure';
import type { AnyNode, Plan, StageNode } from '../plan/node';
import { View } from '../plan/view';
import { viewSource } from './read-by-position';
import type { Rule } from './rule';

export const SEARCHED = 'found by binary search';

interface Probe<T> {
  readonly element: T | Nothing;
  readonly key: unknown;
  readonly prepared: unknown;
}

/** Reads the positions that a search asks about, each once. */
class Probes<T> {
  private readonly known = new Map<number, Probe<T>>();

  constructor(
    private readonly op: Within<T>,
    private readonly input: View<T>,
  ) {}

  /** A position that the source has lost counts as past everything. */
  isPast(position: number, test: (prepared: unknown, key: unknown) => boolean): boolean {
    let probe = this.known.get(position);
    if (probe === undefined) {
      const { keyOf, order } = this.op.stated;
      const element = this.input.at(position);
      const key = isNothing(element) ? undefined : keyOf ? keyOf(element) : element;
      probe = { element, key, prepared: order.prepare(key) };
      this.known.set(position, probe);
    }
    return isNothing(probe.element) || test(probe.prepared, probe.key);
  }

  /** Checks the keys that were read, as a run that read only those would. */
  check(): void {
    const { known, input, op } = this;
    const { order } = op.stated;
    const probes = [...known.values()];
    const doubted = op.bounds.filter(({ key }) => !probes.some(({ prepared }) => isLike(key, prepared)));
    // The keys next to a bound decide, and one that is looser than another has not been searched for.
    for (const bound of doubted) {
      partitionPoint(0, input.length, (i) => this.isPast(i, (key) => !liesBefore(order, key, bound)));
    }
    const check = new KeyCheck(order, doubted);
    for (const position of Float64Array.from(known.keys()).sort()) {
      const { element, key, prepared } = known.get(position) as Probe<T>;
      if (!isNothing(element)) check.next(key, prepared, position);
    }
    check.end();
  }

  /** The input, with no selector called again for what was probed. */
  remembering(): View<T> {
    const { known, input } = this;
    if (typeof input.base !== 'function') return input;
    return new View<T>(input.length, (position) => {
      const probe = known.get(position);
      return probe ? probe.element : input.at(position);
    });
  }
}

function rangeOf<T>(op: Within<T>, input: View<T>, isCollection: boolean): View<T> | undefined {
  const probes = new Probes(op, input);
  const isPastStart = (prepared: unknown, key: unknown): boolean => !op.isBeforeStart(prepared, key);
  const isPastEnd = (prepared: unknown, key: unknown): boolean => op.isPastEnd(prepared, key);
  const start = op.hasStart ? partitionPoint(0, input.length, (i) => probes.isPast(i, isPastStart)) : 0;
  const end =
    op.hasEnd && start < Infinity
      ? partitionPoint(start, input.length, (i) => probes.isPast(i, isPastEnd))
      : input.length;
  if (op.stated.slack === undefined) probes.check();
  if (start === Infinity) return undefined;
  // A collection calls no selector, and may lose an element after it was probed.
  return (isCollection ? input : probes.remembering()).part(start, end - start);
}

/**
 * What `explain` uses in place of the range. It may not call the key selector, so it cannot search. The later rules
 * only need to know whether the range ends. On `range(0, Infinity)`, `within({ lt: 5 })` ends, so an empty view will
 * do, and `within({ gt: 5 })` does not, so the whole input will do.
 */
function standIn<T>(op: Within<T>, input: View<T>): View<T> {
  return op.hasEnd ? input.part(0, 0) : input;
}

function rangeAt(node: StageNode, op: Within<unknown>, isOnlyExplained: boolean): View | undefined {
  if (op.stated.index !== undefined && !isOnlyExplained) return op.stated.index.viewWithin(op.ranges);
  const input = viewOf(node.input);
  return input && (isOnlyExplained ? standIn(op, input) : rangeOf(op, input, node.input.has(Fact.InMemory)));
}

function searched(node: StageNode, isOnlyExplained: boolean): Plan {
  const { op, input, call } = node;
  if (!isWithin(op)) return node;
  const hasSlack = op.stated.slack !== undefined;
  const range = hasSlack && input.op.note === SEARCHED ? undefined : rangeAt(node, op, isOnlyExplained);
  if (range === undefined) return node;
  // With a slack the search only narrows the input, which the stage still has to sort and filter.
  if (hasSlack) return node.withInput(viewSource(input, range, SEARCHED));
  return viewSource(node, call.context.observer?.view(node, range) ?? range, SEARCHED);
}

/** The plan with each range that can be searched for in the place of its stage. */
export function withRangesFound<Node extends AnyNode>(node: Node, isOnlyExplained: boolean): Node {
  if (node.input === undefined || !node.chainHas(Kind.Within)) return node;
  return searched(node.withInput(withRangesFound(node.input, isOnlyExplained)) as StageNode, isOnlyExplained) as Node;
}

export const binarySearch: Rule = {
  name: 'binary-search',
  why: 'the source is indexed and said to be in order, so the ends of the range are found by halving',
  inChain: Kind.Within,
  enablesOthers: true,
  apply(node, _mayStop, isOnlyExplained) {
    const found = withRangesFound(node, isOnlyExplained);
    return found === node ? node.call.context.requests?.narrowed(node) : found;
  },
};
