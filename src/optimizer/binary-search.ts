import { partitionPoint } from '../collections/partition-point';
import { isWithin, type Within } from '../operators/within';
import { Kind } from '../plan/kind';
import { viewOf } from '../plan/measure';
import type { AnyNode, Plan, StageNode } from '../plan/node';
import { View } from '../plan/view';
import { isNothing, type Nothing } from '../values/nothing';
import { viewSource } from './read-by-position';
import type { Rule } from './rule';

/** Reads the positions that a search asks about, each once. */
class Probes<T> {
  private readonly known = new Map<number, { element: T | Nothing; key: unknown }>();

  constructor(
    private readonly op: Within<T>,
    private readonly input: View<T>,
  ) {}

  /** A position that the source has lost counts as past everything. */
  isPast(position: number, test: (key: unknown) => boolean): boolean {
    let probe = this.known.get(position);
    if (probe === undefined) {
      const { keyOf, order } = this.op.stated;
      const element = this.input.at(position);
      probe = { element, key: isNothing(element) ? undefined : order.prepare(keyOf ? keyOf(element) : element) };
      this.known.set(position, probe);
    }
    return isNothing(probe.element) || test(probe.key);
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

function rangeOf<T>(op: Within<T>, input: View<T>): View<T> | undefined {
  const probes = new Probes(op, input);
  const hasStart = op.ranges.some(({ start }) => start !== undefined);
  const isPastStart = (key: unknown): boolean => !op.startsAfter(key) || op.endsBefore(key);
  const isPastEnd = (key: unknown): boolean => op.endsBefore(key);
  const start = hasStart ? partitionPoint(0, input.length, (i) => probes.isPast(i, isPastStart)) : 0;
  if (start === Infinity) return undefined;
  const end = op.hasEnd ? partitionPoint(start, input.length, (i) => probes.isPast(i, isPastEnd)) : input.length;
  return probes.remembering().part(start, end - start);
}

/** A description calls no callback, so it makes do with a view that is as endless as the range would be. */
function standIn<T>(op: Within<T>, input: View<T>): View<T> {
  return op.hasEnd ? input.part(0, 0) : input;
}

function rangeAt(node: StageNode, op: Within<unknown>, isDescribed: boolean): View | undefined {
  if (op.stated.index !== undefined && !isDescribed) return op.stated.index.viewWithin(op.ranges);
  const input = viewOf(node.input);
  return input && (isDescribed ? standIn : rangeOf)(op, input);
}

function searched(node: StageNode, isDescribed: boolean): Plan {
  const range = isWithin(node.op) ? rangeAt(node, node.op, isDescribed) : undefined;
  if (range === undefined) return node;
  return viewSource(node, node.call.context.observer?.view(node, range) ?? range, 'found by binary search');
}

/** The plan with each range that can be searched for in the place of its stage. */
export function withRangesFound<Node extends AnyNode>(node: Node, isDescribed: boolean): Node {
  if (node.input === undefined || !node.chainHas(Kind.Within)) return node;
  return searched(node.over(withRangesFound(node.input, isDescribed)) as StageNode, isDescribed) as Node;
}

export const binarySearch: Rule = {
  name: 'binary-search',
  why: 'the source is indexed and said to be in order, so the ends of the range are found by halving',
  inChain: Kind.Within,
  enablesOthers: true,
  apply(node, _mayStop, isDescribed) {
    const found = withRangesFound(node, isDescribed);
    return found === node ? undefined : found;
  },
};
