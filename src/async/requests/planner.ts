import { NOTHING, type Nothing } from '../../base/values/nothing';
import { show } from '../../base/values/show';
import { concatenation, isConcat } from '../../operators/stages/combine/concat';
import { isWithin } from '../../operators/stages/order/within';
import { isPaging, Paging } from '../../operators/terminals/page';
import { type Build, invoke, type RequestPlanner } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { Kind } from '../../plan/kind';
import { exactCount } from '../../plan/measure';
import { type AnyNode, givesResult, type Plan, type StageNode, terminal, type TerminalNode } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { View } from '../../plan/view';
import { type AsyncContext, AsyncQuery } from '../async-query';
import { ASYNC } from '../context';
import type { AsyncRun } from '../loop/async-run';
import { countByReading, valueOf } from './plans';
import { Access, accessOf, allRows, FEW_ROWS, type Remote } from './remote';
import { remoteOf } from './remote-of';
import { rangeRemote } from './sorted';

/** A terminal that gets one value in place of the rows of its input, and has its result from that. */
class FromValue<T> extends Collector<T, unknown> {
  /** It reads on to the end, where a source that gives too much shows. */
  readonly facts = Fact.None;
  private value: T | Nothing = NOTHING;

  constructor(private readonly finish: (value: T | Nothing) => unknown) {
    super();
  }

  accept(value: T): Nothing {
    this.value = value;
    return NOTHING;
  }

  result(): unknown {
    return this.finish(this.value);
  }
}

async function countOrRead(run: AsyncRun, remote: Remote, plan: Plan): Promise<number> {
  return (await remote.count?.(run, { mayRead: true })) ?? countByReading(run, plan);
}

function noteOnCount({ origin, bounds }: Remote): string {
  if (origin.op.kind === Kind.Within) return 'counted by binary search';
  return `${isConcat(origin.op) ? 'asks each source' : 'is asked'} for its count${bounds ? ` (within ${show(bounds)})` : ''}`;
}

function counted(node: TerminalNode): AnyNode | undefined {
  const { call, op, input } = node;
  const remote = remoteOf(input);
  if (!remote?.count) return undefined;
  // `any` and its kin need only a few rows, and a source may take long to count all.
  const needsFew = input.call === call && ((input as StageNode).op.cut?.[1] ?? Infinity) <= FEW_ROWS;
  if (needsFew && remote.forwards === Access.Jump) return undefined;
  const count = valueOf(remote.origin, noteOnCount(remote), (run) => countOrRead(run, remote, input));
  return terminal(call, count, new FromValue<number>((rows) => op.fromCount?.(exactCount(call.name, rows as number))));
}

function paged({ call, op, input }: TerminalNode): AnyNode | undefined {
  const remote = remoteOf(input);
  if (!isPaging(op) || !remote?.count || remote.forwards === Access.None) return undefined;
  const rows = remote.part({ reverse: false, offset: op.offset, limit: op.size, shortfall: 'excused', call });
  let total = 0;
  // The rows come first, since a source may learn its count from them.
  const counting = valueOf(remote.origin, noteOnCount(remote), async (run) => {
    total = exactCount(call.name, await countOrRead(run, remote, input));
    return NOTHING;
  });
  return terminal(call, concatenation(call, [rows, counting]), new Paging(0, op.size, () => total));
}

/** `first`, `last` or `elementAt`, whose `demand` reaches just as far as its row. */
function oneRow({ call, op, input }: TerminalNode, need: number): AnyNode | undefined {
  const remote = remoteOf(input);
  if (!remote || accessOf(remote, need < 0) !== Access.Jump) return undefined;
  const length = Math.abs(need);
  const row = remote.part({ ...allRows(call, need < 0), offset: length - 1, limit: 1 });
  return terminal(call, row, new FromValue((found) => op.fromView?.(new View(length, () => found))));
}

/** Hands `need` down to the sources as a limit. The stages on the way stay, and see what they would as written. */
function limited(plan: Plan, need: number): Plan | undefined {
  const remote = remoteOf(plan);
  if (remote?.forwards === Access.Jump) return remote.part({ ...allRows(plan.call), limit: need });
  if (plan.input !== undefined) return withLimitedInput(plan, need);
  if (!isConcat(plan.op)) return undefined;
  const { plans } = plan.op;
  const parts = plans.map((part) => (isConcat(part.op) ? part : (limited(part, need) ?? part)));
  return parts.some((part, i) => part !== plans[i]) ? concatenation(plan.call, parts) : undefined;
}

function withLimitedInput<Node extends StageNode | TerminalNode>(node: Node, need: number): Node | undefined {
  if (node.has(Fact.Drains)) return undefined;
  const givesAtOnce = node.has(Fact.KeepsCount) && !node.has(Fact.Buffers);
  const inputNeed = node.op.demand?.(need) ?? (givesAtOnce ? need : Infinity);
  const input = inputNeed > 0 && inputNeed < Infinity ? limited(node.input, inputNeed) : undefined;
  return input && (node.withInput(input) as Node);
}

function byPosition(node: AnyNode): AnyNode | undefined {
  if (node.input === undefined) return undefined;
  if (givesResult(node)) {
    const need = node.op.fromView && node.op.demand?.(Infinity);
    return (need ? oneRow(node, need) : undefined) ?? withLimitedInput(node, Infinity);
  }
  const remote = node.op.cut || node.has(Fact.PicksByPosition) ? remoteOf(node) : undefined;
  return remote?.forwards === Access.Jump ? remote.part(allRows(node.call)) : withLimitedInput(node, Infinity);
}

function reversed(plan: Plan): Plan | undefined {
  const remote = remoteOf(plan);
  return remote && remote.backwards !== Access.None ? remote.part(allRows(plan.call, true)) : undefined;
}

function narrowed(node: AnyNode): Plan | undefined {
  if (node.input === undefined || !isWithin(node.op)) return undefined;
  const input = remoteOf(node.input);
  const range = input && input.forwards !== Access.None ? rangeRemote(node as StageNode, node.op, input) : undefined;
  return range?.part(allRows(node.call));
}

const PLANNER: RequestPlanner = {
  reasons: {
    'binary-search':
      'the source is in order, so it is given the bounds, or else the ends of the range are found by halving',
    'count-from-length': 'the source can count its rows, so none is fetched',
    'read-by-position': 'the source takes an offset and a limit, so it is asked only for the rows that are wanted',
    'scan-from-end': 'the source can be read from its end, so it is read only as far back as is wanted',
  },
  counted,
  paged,
  byPosition,
  reversed,
  narrowed,
};

/** Starts a query on a source that takes requests. `build` makes a node of a `RemoteProducer`. */
export function remoteQuery<T>(name: string, build: Build, args: readonly unknown[]): AsyncQuery<T> {
  const context: AsyncContext = { ...ASYNC, requests: PLANNER };
  return new AsyncQuery(invoke(context, name, build, undefined, args), context);
}
