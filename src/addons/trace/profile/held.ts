import { isConcat } from '../../../operators/stages/combine/concat';
import { Fact } from '../../../plan/fact';
import type { AnyNode, StageNode, TerminalNode } from '../../../plan/node';

/** What has gone into and out of a node so far in one run. */
export interface Flow {
  readonly rowsIn: number;
  readonly rowsOut: number;
  readonly tableRows: number;
  /** The rows that it has taken since it last gave one. */
  readonly sinceOut: number;
}

export type HeldCount = (flow: Flow) => number;

const ALL_ROWS: HeldCount = ({ rowsIn }) => rowsIn;
const ONE_FOR_EACH_RESULT: HeldCount = ({ rowsOut, tableRows }) => rowsOut + tableRows;

/** The operators whose facts do not say what they hold. */
const BY_NAME = new Map<string, HeldCount>(
  (
    [
      [ALL_ROWS, 'groupBy transpose memoize toLookup toMap toObject'],
      [ONE_FOR_EACH_RESULT, 'distinct distinctBy union unionBy except exceptBy intersect intersectBy'],
      [ONE_FOR_EACH_RESULT, 'countBy aggregateBy summarizeBy'],
      [({ rowsIn, rowsOut }) => rowsIn - rowsOut, 'selectConcurrent'],
    ] satisfies [HeldCount, string][]
  ).flatMap(([count, names]) => names.split(' ').map((name): [string, HeldCount] => [name, count])),
);

/** How to tell how much a node holds, if it holds anything. */
export function heldCountOf(node: AnyNode): HeldCount | undefined {
  const { op } = node as StageNode;
  // A `union` starts with a concatenation, which holds nothing.
  if (op.replaces || isConcat(op)) return undefined;
  if (node.call.name === 'toSet') return () => (node as TerminalNode<Set<unknown>>).op.result().size;
  const named = BY_NAME.get(node.call.name);
  if (named) return named;
  if (node.has(Fact.Collects)) return ALL_ROWS;
  if (op.mostHeld) return ({ rowsIn }) => Math.min(rowsIn, op.mostHeld?.(rowsIn) ?? 0);
  if (op.table) return ({ tableRows }) => tableRows;
  return node.has(Fact.Buffers) ? ({ sinceOut }) => sinceOut : undefined;
}
