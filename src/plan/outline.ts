import { showCall } from '../base/values/show';
import type { Call } from './call';
import type { AnyNode, Plan } from './node';
import type { Op } from './operator';

const MAX_ROWS = 200;
const MAX_LEVEL = 20;

/** One call of a plan, as a reader sees it. */
export interface OutlineRow {
  readonly call: Call;
  /** 0 on the main chain, and one more inside each second source. */
  readonly level: number;
  title: string;
  notes: string[];
}

/**
 * Lists a plan's calls from source to end, with each second source before the call that reads it.
 * For a plan as it will run, `resolve` gives the plan that a node will run in place of one that it opens itself.
 * A very long plan is cut at its start.
 */
export function outline(plan: AnyNode, resolve?: (other: Plan, opener: AnyNode) => Plan): OutlineRow[] {
  const rows: OutlineRow[] = [];
  const visit = (last: AnyNode, level: number, covered: boolean): void => {
    let row: OutlineRow | undefined;
    for (let next: AnyNode | undefined = last; next && rows.length < MAX_ROWS;) {
      const node: AnyNode = next;
      const call: Call = node.call;
      const input: Plan | undefined = node.input;
      const op: Op = node.op;
      const secondSources: readonly Plan[] = node.secondSources ?? [];
      if (row?.call !== call) rows.push((row = { call, level, title: showCall(call), notes: [] }));
      if (op.title) row.title = op.title();
      const note = op.note ?? (resolve && !covered ? op.noteIfUnchanged : undefined);
      if (note) row.notes.unshift(note);
      covered ||= op.replaces !== undefined;
      const opened = (other: Plan): Plan => (covered || !resolve ? other : resolve(other, node));
      // A node may open the chain that it was called on as it opens any second source.
      const chained = secondSources.indexOf(call.input as Plan);
      const sides = secondSources.filter((_, i) => i !== chained).map(opened);
      if (chained >= 0 && input) sides.push(input);
      if (level < MAX_LEVEL) for (const side of sides.reverse()) visit(side, level + 1, covered);
      next = op.replaces ?? (chained >= 0 ? opened(secondSources[chained]) : input);
    }
  };
  visit(plan, 0, false);
  return rows.reverse();
}

export function printRows(rows: readonly OutlineRow[]): string[] {
  const lines = rows.map(
    ({ level, title, notes }) => `  ${'| '.repeat(level)}${title}${notes.length ? `  <- ${notes.join(', ')}` : ''}`,
  );
  return rows.length < MAX_ROWS ? lines : ['  …', ...lines];
}
