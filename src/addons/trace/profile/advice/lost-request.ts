import { defineSource, sourceDefinitionOf } from '../../../../async/requests/define-source';
import type { SourceDefinition } from '../../../../async/requests/types';
import { planned } from '../../../../engine/explain';
import { isSort } from '../../../../operators/stages/order/sort';
import { type Call, invoke } from '../../../../plan/call';
import { type AnyFunction, takesIndex } from '../../../../plan/callbacks';
import { Fact } from '../../../../plan/fact';
import { Kind } from '../../../../plan/kind';
import { type AnyNode, givesResult, type Plan } from '../../../../plan/node';
import { PLAN } from '../../../../plan/shared';
import type { SelectOptions } from '../../../../query/types';
import type { Meter } from '../meter';
import type { Meters } from '../meters';
import { counted } from '../numbers';
import { type Finding, MANY_ROWS } from './finding';

// Rows that were fetched only to be dropped. It asks the optimizer what the source would be asked without each stage.

/** Fetching is dear, so fewer rows are worth a word than in memory. */
const MANY_FETCHED = 500;

const PAGE_FIRST = 'Or pick the rows first, with skip and take or toPage, and work on those.';

type Remedy = [cause: string, fix: string];

/** What to do about a stage that keeps a source from being asked for less, by the stage's name. */
const REMEDIES: Record<string, Remedy | undefined> = {
  select: [
    'On an async query a select has to get every row, since it may do I/O',
    `If its calls may be skipped, write select(selector, { pure: true }). ${PAGE_FIRST}`,
  ],
  selectConcurrent: [
    'It has to get every row',
    'Pick the rows first, with skip and take or toPage, and work on those.',
  ],
  tap: ['A tap has to see each row', 'Remove the tap, or move it after the stage that picks the rows.'],
  where: [
    'It filters in this process',
    "Put the filter in the source's own query. Here only takeLast, last, take and first can stop early.",
  ],
  orderBy: ['It sorts in this process', "Put the order in the source's own query."],
  orderByDescending: ['It sorts in this process', "Put the order in the source's own query, or use reverse()."],
};

const DROP_INDEX: Remedy = [
  'Its selector takes an index, which only the rows before it can give',
  'Give the selector exactly one parameter, as in (line) => JSON.parse(line).',
];

function remedyFor({ name, args: [callback, options] }: Call): Remedy | undefined {
  if (!(options as SelectOptions | undefined)?.pure) return REMEDIES[name];
  return takesIndex(callback as AnyFunction) ? DROP_INDEX : undefined;
}

const ABLE: SourceDefinition<unknown> = {
  name: 'able',
  supports: ['slice', 'reverse'],
  read: () => [],
  count: () => 0,
};

/** The calls made again on `source`, without those that are left out. It is only planned, and never run. */
function rebuilt(source: Plan, calls: readonly Call[], leftOut: ReadonlySet<Call>): AnyNode {
  let plan: AnyNode = source;
  for (const call of calls) {
    // A `thenBy` goes with the sort before it.
    const isOut: boolean = leftOut.has(call) || (call.name.startsWith('thenBy') && !isSort(plan.op));
    const context = { ...source.call.context, observer: undefined };
    if (!isOut) plan = invoke(context, call.name, call.build, plan as Plan, call.args);
  }
  return plan;
}

/** Whether its source is asked for no more than a count, a limit or a range, or is read from its end. */
function asksForLess(plan: AnyNode): boolean {
  return planned(plan).rows.some(({ notes }) =>
    notes.some((note) => /count|limit|reversed|search|from the end/.test(note)),
  );
}

function asksOf(plan: AnyNode): string {
  return (
    planned(plan)
      .rows.find(({ notes }) => notes.length > 0)
      ?.notes.join() ?? ''
  );
}

/** The stages without which the run that ends in `end` would have asked its source for fewer rows. */
export function lostRequests(end: Meter, meters: Meters): Finding[] {
  const { plan } = end;
  if (!plan?.call.context.isAsync) return [];
  const calls: Call[] = [];
  let source = plan as Plan;
  for (; source.call.input && source.call.name !== 'memoize'; source = source.call.input) calls.unshift(source.call);
  const sourceMeter = meters.of(source.call);
  const takesRequests = source.op.kind === Kind.Remote;
  const rows = Math.max(sourceMeter?.rowsFetched ?? 0, sourceMeter?.longestRun ?? 0);
  const wantsEachRow = !givesResult(plan) || plan.has(Fact.Collects);
  if (!sourceMeter || rows < (takesRequests ? MANY_FETCHED : MANY_ROWS) || (wantsEachRow && end.rowsIn > rows / 2))
    return [];
  const finding = (meter: Meter, cause: string, fix: string): Finding => {
    const problem = `${cause}, so the run fetched ${counted(rows, 'row')} where it could have asked for just what it needs.`;
    return { kind: 'lost-shortcut', meter, problem, fix };
  };

  const asked = (start: Plan, leftOut: readonly Call[]): string => {
    const fixed = rebuilt(start, calls, new Set(leftOut));
    return asksForLess(fixed) ? asksOf(fixed) : '';
  };
  const suspects = calls.filter(remedyFor);
  const best = takesRequests ? asked(source, suspects) : '';
  // A filter is no fault where a scan can pass it, and stop early.
  const blamed = suspects.filter(
    (call) =>
      best !== '' &&
      asked(
        source,
        suspects.filter((other) => other !== call),
      ) !== best,
  );
  const isScanned = (call: Call): boolean =>
    call.name === 'where' &&
    asked(
      source,
      blamed.filter((other) => other !== call),
    ) !== '';
  const findings = blamed.flatMap((call) => {
    const meter = meters.of(call);
    return meter && !isScanned(call) ? finding(meter, ...(remedyFor(call) as Remedy)) : [];
  });
  if (findings.length > 0 || asked(source, []) !== '') return findings;

  const isFetched = takesRequests
    ? sourceDefinitionOf(source) !== undefined
    : typeof source.call.args[0] === 'function';
  if (!isFetched || asked(defineSource(ABLE)[PLAN], []) === '') return [];
  const fix = takesRequests
    ? "Give the source a count, and supports: ['slice', 'reverse'] if it can do those."
    : 'If it is a table or an API, use defineSource or paginateByOffset. For a file use readLines.';
  return [finding(sourceMeter, 'The source can be asked only for all its rows', fix)];
}
