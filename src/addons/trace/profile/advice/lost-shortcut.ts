import { planned } from '../../../../engine/explain';
import { isSort } from '../../../../operators/stages/order/sort';
import type { Rule } from '../../../../optimizer/rule';
import { topK } from '../../../../optimizer/top-k';
import { type Call, invoke } from '../../../../plan/call';
import { type AnyFunction, takesIndex } from '../../../../plan/callbacks';
import { Fact } from '../../../../plan/fact';
import { type AnyNode, givesResult, type Plan } from '../../../../plan/node';
import { chainOf, type Meter } from '../meter';
import type { Meters } from '../meters';
import { counted } from '../numbers';
import { type Finding, MANY_ROWS } from './finding';

/** A way in which one call can stand in the optimizer's way. */
interface Obstacle {
  readonly cause: string;
  readonly fix: string;
  /** The only rule that the fix can bring back, if not any. */
  readonly rule?: Rule;
  isIn(call: Call): boolean;
  /** What stands in the call's place once it is fixed. It is only planned, and never run. */
  without(call: Call): AnyNode;
}

const INDEX_MATTERS = ['where', 'select', 'last', 'lastOrDefault'];

const leftOut = ({ input }: Call): AnyNode => input as Plan;

const OBSTACLES: Obstacle[] = [
  {
    cause: 'Its callback takes an index',
    fix: 'If it can do without the index, give the callback exactly one parameter.',
    isIn: ({ name, args: [callback] }) =>
      INDEX_MATTERS.includes(name) && typeof callback === 'function' && takesIndex(callback as AnyFunction),
    without: (call) => again(call, call.input, [(element: unknown) => element, ...call.args.slice(1)]),
  },
  {
    cause: 'A tap has to see each row',
    fix: 'Remove the tap, or move it after the stage that picks the rows.',
    isIn: ({ name }) => name === 'tap',
    without: leftOut,
  },
  {
    cause: 'It filters after the sort',
    fix: 'Move the where before the sort.',
    rule: topK,
    isIn: ({ name, input, args }) =>
      name === 'where' && input !== undefined && isSort(input.op) && !takesIndex(args[0] as AnyFunction),
    without: leftOut,
  },
];

function again({ context, name, build }: Call, input: AnyNode | undefined, args: readonly unknown[]): AnyNode {
  return invoke(context, name, build, input as Plan, args);
}

/** A rule that would apply if the obstacle in the last of `calls` were gone. They go from the plan's end backwards. */
function ruleLost(plan: AnyNode, calls: readonly Call[], obstacle: Obstacle): Rule | undefined {
  const fixed = calls
    .slice(0, -1)
    .reduceRight((input, call) => again(call, input, call.args), obstacle.without(calls[calls.length - 1]));
  const { rules } = planned(plan);
  return Array.from(planned(fixed).rules).find((rule) => !rules.has(rule) && rule === (obstacle.rule ?? rule));
}

/** The calls without which the run that ends in `end` would have taken a shortcut. It asks the optimizer itself. */
export function lostShortcuts(end: Meter, meters: Meters): Finding[] {
  const { plan } = end;
  // Where rows are requested, `lostRequests` has the word.
  if (!plan || plan.call.context.requests) return [];
  const rows = chainOf(end).reduce((most, { longestRun }) => Math.max(most, longestRun), 0);
  const wantsEachRow = !givesResult(plan) || plan.has(Fact.Collects);
  if (rows < MANY_ROWS || (wantsEachRow && end.rowsIn > rows / 2)) return [];
  const findings: Finding[] = [];
  const calls: Call[] = [];
  for (let call = plan.call; call.input && call.name !== 'memoize'; call = call.input.call) {
    calls.push(call);
    const obstacle = OBSTACLES.find(({ isIn }) => isIn(call));
    const rule = obstacle && ruleLost(plan, calls, obstacle);
    const meter = meters.of(call);
    if (!rule || !meter) continue;
    const problem =
      `${obstacle.cause}, so the run worked through ${counted(rows, 'row')} ` +
      `and lost the shortcut ${rule.name}. With it, ${rule.why}.`;
    findings.push({ kind: 'lost-shortcut', meter, problem, fix: obstacle.fix });
  }
  return findings;
}
