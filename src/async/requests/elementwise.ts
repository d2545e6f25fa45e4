import { selectUnchecked } from '../../operators/stages/project/select';
import type { Selector } from '../../plan/callbacks';
import type { Plan, StageNode } from '../../plan/node';
import type { Signalling } from '../loop/signals';
import { backwardsBySlices } from './cuts';
import { firstOf, slicedFrom, valueOf } from './plans';
import { Access, allRows, type Bytes, type Counter, type Part, type Remote } from './remote';

// The stages that look at one row at a time.

function bytesThrough({ bytes }: Remote, through: (input: Remote) => Remote): Bytes | undefined {
  return bytes && { ...bytes, between: (...stretch) => through(bytes.between(...stretch)) };
}

/** A signal in a second source is heard only by what reads through its stage, so a count has to as well. */
function counterUnder(node: StageNode, { count, origin }: Remote): Counter | undefined {
  if (!count || !(node.op as Signalling).signal) return count;
  return (run, counting) =>
    firstOf(run, node.withInput(valueOf(origin, '', (inner) => count(inner, counting)))) as ReturnType<Counter>;
}

/** A pure `select`, or a `withSignal`. */
export function mappedRemote(node: StageNode, input: Remote): Remote {
  const over = (rows: Remote): Remote => mappedRemote(node, rows);
  const { origin, forwards, backwards } = input;
  return {
    origin,
    forwards,
    backwards,
    count: counterUnder(node, input),
    part: (part) => node.withInput(input.part(part)),
    bytes: bytesThrough(input, over),
    mapping: { input, over },
  };
}

/** A pure `select` that takes an index. Backwards, only a count tells that. */
export function indexedRemote({ call }: StageNode, selector: Selector<unknown, unknown>, input: Remote): Remote {
  const { origin, forwards, count } = input;
  const hasSlices = count !== undefined && forwards === Access.Jump;
  const part = (wanted: Part): Plan =>
    wanted.reverse && count
      ? backwardsBySlices({ origin, count, part }, wanted)
      : selectUnchecked(call, input.part(wanted), (row, index) => selector(row, wanted.offset + index), true);
  return { origin, forwards, backwards: hasSlices ? Access.Jump : Access.None, count, part };
}

/** Rows whose positions are known only once `over` has passed them, which it can do in either direction. */
export function scannedRemote(input: Remote, over: (rows: Plan, reverse: boolean) => Plan): Remote {
  return {
    origin: input.origin,
    forwards: Math.min(input.forwards, Access.Scan),
    backwards: Math.min(input.backwards, Access.Scan),
    count: undefined,
    part: (part) => slicedFrom(over(input.part(allRows(part.call, part.reverse)), part.reverse), part),
  };
}

/** A `where`. */
export function filteredRemote(node: StageNode, input: Remote): Remote {
  const bytes = bytesThrough(input, (rows) => filteredRemote(node, rows));
  return { ...scannedRemote(input, (rows) => node.withInput(rows)), bytes };
}
