import { KeyRange } from '../../base/values/bounds';
import { isThenable } from '../../base/values/kinds';
import type { KeyOrder } from '../../base/values/order';
import { show } from '../../base/values/show';
import { withinOf } from '../../operators/stages/order/assume-sorted';
import { notSorted } from '../../operators/stages/order/key-check';
import type { Within } from '../../operators/stages/order/within';
import { tapUnchecked } from '../../operators/stages/project/tap';
import { SEARCHED } from '../../optimizer/binary-search';
import { type Plan, stage, type StageNode } from '../../plan/node';
import type { AsyncRun } from '../loop/async-run';
import { Slice, sliceFoundLater } from './cuts';
import { scannedRemote } from './elementwise';
import { keyGuard } from './key-guard';
import { later, sourceChanged } from './plans';
import { Access, allRows, countedPart, type Counter, type Part, type Remote } from './remote';
import { type Haystack, RangeSearch } from './search';

// An `assumeSorted`, with any `within` after it.

/** The stage over rows that come in one direction or the other. */
function stageOver({ call }: StageNode, op: Within<unknown>, rows: Plan, reverse: boolean): Plan {
  return stage(call, rows, reverse ? flipped(op) : op);
}

function flipped(op: Within<unknown>): Within<unknown> {
  const { calls, stated, ranges } = op;
  const { order } = stated;
  // A copy of its own class, which may prepare keys in its own way.
  const opposite = Object.assign(Object.create(order) as KeyOrder, { descending: !order.descending });
  const flippedRanges = ranges.map(({ given }) => new KeyRange(calls[calls.length - 1].name, opposite, given));
  return withinOf(calls, { ...stated, order: opposite }, flippedRanges);
}

function scanned(node: StageNode, op: Within<unknown>, input: Remote): Remote {
  return scannedRemote(input, (rows, reverse) => stageOver(node, op, rows, reverse));
}

function rowHaystack({ call }: StageNode, input: Remote, length: number): Haystack {
  return { length, grain: 0, rowsFrom: (start) => input.part(countedPart(allRows(call), start, 1)) };
}

/** Rows that were found by position are all in range, unless the source has changed. */
function guarded({ call }: StageNode, { stated, ranges }: Within<unknown>, rows: Plan, reverse: boolean): Plan {
  const check = keyGuard(stated.order, ranges, reverse, {
    outOfOrder: (key, earlier) => (reverse ? notSorted(earlier, key) : notSorted(key, earlier)),
    outOfBounds: (key) => sourceChanged(call.name, `the key ${show(key)} is where the search had found the range`),
  });
  return tapUnchecked(call, rows, (row) => {
    const key = stated.keyOf ? stated.keyOf(row) : row;
    return isThenable(key) ? key.then(check) : check(key);
  });
}

/** The search finds just the range, which so keeps its count and positions. */
function foundExactly(node: StageNode, op: Within<unknown>, input: Remote, count: Counter): Remote {
  const find = async (run: AsyncRun): Promise<readonly [number, number] | undefined> => {
    const length = await count(run);
    return length === undefined ? length : new RangeSearch(run, op, rowHaystack(node, input, length)).find();
  };
  const range = sliceFoundLater(node, SEARCHED, input, find, scanned(node, op, input).part(allRows(node.call)));
  // A plan may be read more than once, and each read needs a guard of its own.
  const part = (wanted: Part): Plan =>
    later(node, SEARCHED, async () => guarded(node, op, range.part(wanted), wanted.reverse));
  return { ...range, part };
}

/** The search only narrows what the stage has to read. */
function narrowedLater(
  node: StageNode,
  op: Within<unknown>,
  input: Remote,
  narrow: (run: AsyncRun) => Promise<Remote>,
): Remote {
  const part = (wanted: Part): Plan =>
    later(node, SEARCHED, async (run) => scanned(node, op, await narrow(run)).part(wanted));
  return { ...scanned(node, op, input), origin: node, part };
}

/** Its rows, if the source or a search can leave out those that are not in range. */
export function rangeRemote(node: StageNode, op: Within<unknown>, input: Remote): Remote | undefined {
  const own = input.within?.(op);
  if (own || op.ranges.length === 0) return own;
  const { bytes, count } = input;
  if (bytes) {
    const rowsFrom = (start: number, end: number): Plan => bytes.between(start, end, true).part(allRows(node.call));
    const haystack = { length: bytes.length, grain: bytes.grain, rowsFrom };
    return narrowedLater(node, op, input, async (run) =>
      bytes.between(...(await new RangeSearch(run, op, haystack).find()), false),
    );
  }
  if (!count || input.forwards !== Access.Jump) return undefined;
  if (op.stated.slack === undefined) return foundExactly(node, op, input, count);
  return narrowedLater(node, op, input, async (run) => {
    const length = await count(run);
    if (length === undefined) return input;
    const [start, end] = await new RangeSearch(run, op, rowHaystack(node, input, length)).find();
    return new Slice(node.call, input, start, end - start);
  });
}

export function sortedRemote(node: StageNode, op: Within<unknown>, input: Remote): Remote {
  const range = rangeRemote(node, op, input);
  if (range || op.ranges.length > 0) return range ?? scanned(node, op, input);
  if (op.stated.slack !== undefined) return { ...scanned(node, op, input), count: input.count };
  // An `assumeSorted` alone keeps positions, and checks the rows that are read.
  const { origin, forwards, backwards, count } = input;
  return { origin, forwards, backwards, count, part: (part) => stageOver(node, op, input.part(part), part.reverse) };
}
