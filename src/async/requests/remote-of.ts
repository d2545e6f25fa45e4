import { isConcat } from '../../operators/stages/combine/concat';
import { isAssumeSorted } from '../../operators/stages/order/within';
import { isSelect } from '../../operators/stages/project/select';
import { Fact } from '../../plan/fact';
import { Kind } from '../../plan/kind';
import type { Plan, StageNode } from '../../plan/node';
import type { Op } from '../../plan/operator';
import { View } from '../../plan/view';
import type { AsyncRun } from '../loop/async-run';
import { cutRemote, mappedCounter, reversedRemote, sliceFoundLater } from './cuts';
import { filteredRemote, indexedRemote, mappedRemote } from './elementwise';
import { inMemoryRemote } from './in-memory';
import { joinedRemote } from './joined';
import { pickedFrom } from './plans';
import { Access, allRows, type Remote, type RemoteProducer } from './remote';
import { sortedRemote } from './sorted';

/** Picks rows before the stages that only map them, so that those see no others. */
function pickedEarly(input: Remote, pick: (rows: Remote) => Remote): Remote {
  return input.mapping ? input.mapping.over(pickedEarly(input.mapping.input, pick)) : pick(input);
}

/** A stage whose view, such as that of `slice(-5, 9)`, is a stretch of its input that depends on the count. */
function stretchOf(node: StageNode, input: Remote): Remote | undefined {
  const { count } = input;
  const positions: number[] = [];
  const viewOn = (length: number): View | undefined => node.op.view?.(new View(length, positions));
  const isStretch = node.has(Fact.Drains) && viewOn(2)?.base === positions;
  if (!isStretch || !count || input.forwards !== Access.Jump) return undefined;
  const find = async (run: AsyncRun): Promise<[number, number] | undefined> => {
    const rows = await count(run);
    const view = rows === undefined ? undefined : viewOn(rows);
    return view && [view.start, view.start + view.length];
  };
  const asWritten = node.withInput(input.part(allRows(node.call)));
  return sliceFoundLater(input.origin, 'is asked for its count, and then for a slice', input, find, asWritten);
}

/** A stage such as `orderBy` or `chunk`, of whose rows only the count is known. */
function countedOnly(node: StageNode, input: Remote): Remote | undefined {
  const countOut = (rows: number): number | undefined => (node.has(Fact.KeepsCount) ? rows : node.op.count?.(rows));
  if (!input.count || countOut(0) === undefined) return undefined;
  const count = mappedCounter(input.count, countOut);
  return {
    origin: input.origin,
    forwards: Access.None,
    backwards: Access.None,
    count,
    part: (part) => pickedFrom(node, part),
  };
}

function through(node: StageNode, input: Remote): Remote | undefined {
  const { op, call } = node;
  const { cut } = op;
  if (cut) return pickedEarly(input, (rows) => cutRemote(call, cut, rows));
  if (op.kind === Kind.Reverse) return pickedEarly(input, reversedRemote);
  if (isAssumeSorted(op)) return sortedRemote(node, op, input);
  if (node.has(Fact.Elementwise)) return (node.has(Fact.KeepsCount) ? mappedRemote : filteredRemote)(node, input);
  if (isSelect(op)) return indexedRemote(node, op.selector, input);
  return stretchOf(node, input) ?? countedOnly(node, input);
}

function ownRemoteOf(plan: Plan, known: Map<Plan, Remote | undefined>): Remote | undefined {
  if (plan.has(Fact.HasEffects)) return undefined;
  if (plan.input !== undefined) {
    const input = remoteOf(plan.input, known);
    return input && through(plan, input);
  }
  if (plan.op.kind === Kind.Remote) return (plan.op as Op as RemoteProducer).remote(plan);
  if (!isConcat(plan.op)) return undefined;
  const parts = plan.op.describeParts((part) => remoteOf(part, known) ?? inMemoryRemote(part));
  return parts && joinedRemote(plan, parts);
}

/** A plan's rows as requests to its sources, unless one of its stages has to see every row that it would as written. */
export function remoteOf(plan: Plan, known = new Map<Plan, Remote | undefined>()): Remote | undefined {
  if (!known.has(plan)) known.set(plan, ownRemoteOf(plan, known));
  return known.get(plan);
}
