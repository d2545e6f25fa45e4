import { indexedSource } from '../../operators/sources/array';
import { fromSource } from '../../operators/sources/from';
import { select, skip, skipWhile, take, takeLast, where } from '../../operators/stages';
import { toArray } from '../../operators/terminals';
import { viewSource } from '../../optimizer/read-by-position';
import { type Build, type Call, invoke } from '../../plan/call';
import type { Plan } from '../../plan/node';
import { ARRAY, CONTEXT, PIPELINE } from '../../plan/shared';
import { View } from '../../plan/view';
import { runFor } from '../fused-run';
import type { ArrayQuery } from './pipeline';

const BUILDS = { from: fromSource, where, select, skip, skipWhile, take, takeLast } satisfies Record<string, Build>;

/** The plan that the same calls make. It is made anew each time, since the query may be frozen. */
export function toPlan(query: ArrayQuery): Plan {
  const { [CONTEXT]: context, [ARRAY]: array } = query;
  const { input, method, argument } = query[PIPELINE];
  const build: Build = BUILDS[method];
  const args = [input === undefined ? array : argument];
  const call: Call = { name: method, context, build, input: input && toPlan(input), args, origin: query };
  return input === undefined ? indexedSource(call, array) : build(call, call.input as never, argument as never);
}

export type NextCall = [method: keyof typeof BUILDS, argument: unknown];

/**
 * Has the engine go on with a run that has read `maxSearchLength()` elements, so that a compiled loop can take it. It reads
 * the array from `position` to its last or its first element, through the query's callbacks and then `calls`.
 */
export function handOver(query: ArrayQuery, position: number, stride: 1 | -1, ...calls: NextCall[]): unknown[] {
  const { [CONTEXT]: context, [ARRAY]: array } = query;
  const unread = new View(stride > 0 ? array.length - position : position + 1, array, position, stride);
  let source = query;
  for (let { input, method, argument, range } = query[PIPELINE]; input !== undefined;) {
    if (range === undefined) calls.unshift([method, argument]);
    source = input;
    ({ input, method, argument, range } = source[PIPELINE]);
  }
  let plan = viewSource(toPlan(source), unread, 'reads on');
  for (const [method, argument] of calls) plan = invoke<Plan>(context, method, BUILDS[method], plan, [argument]);
  return runFor(plan).finish(invoke(context, 'toArray', toArray, plan, []));
}
