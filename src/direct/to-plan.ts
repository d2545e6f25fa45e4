import { runFor } from '../engine/fused-run';
import { select, skip, skipWhile, take, takeLast, where } from '../operators';
import { viewSource } from '../optimizer/read-by-position';
import { type Build, type Call, invoke } from '../plan/call';
import type { Plan } from '../plan/node';
import { View } from '../plan/view';
import { indexedSource } from '../sources/array';
import { fromSource } from '../sources/from';
import { toArray } from '../terminals';
import { ALL, type Pipeline, type Unary } from './pipeline';

const BUILDS: Record<Pipeline['method'], Build> = { from: fromSource, where, select, skip, take, takeLast };

/** The plan that the same calls make. It is made anew each time, since the query may be frozen. */
export function toPlan(pipeline: Pipeline): Plan {
  const { face, array, input, method, argument } = pipeline;
  const build = BUILDS[method];
  const call: Call = { name: method, face, build, input: input && toPlan(input), args: [argument], origin: pipeline };
  return input === undefined ? indexedSource(call, array) : build(call, call.input as never, argument as never);
}

/** What is left of a run that has gone past the reach. */
export interface Remainder {
  /** The positions that it has not read, in the order that it would read them. */
  readonly start: number;
  readonly length: number;
  readonly stride: 1 | -1;
  /** How many more of the elements that pass it takes, and how many of those it skips. */
  readonly taken: number;
  readonly skipped: number;
}

/**
 * Has the engine read the remainder, where a compiled loop can take it. With a `test`, it looks for one element:
 * the first whose answer is `sought`.
 */
export function readRemainder(pipeline: Pipeline, rest: Remainder, test?: Unary, sought: boolean = true): unknown[] {
  const { face, array } = pipeline;
  let plan = callbacksOver(pipeline, new View(rest.length, array, rest.start, rest.stride));
  const add = (name: string, build: Build, argument: unknown): void => {
    plan = invoke(face, name, build, plan, [argument]);
  };
  if (rest.taken < ALL) add('take', take, rest.taken);
  if (rest.skipped > 0) add('skip', skip, rest.skipped);
  if (test !== undefined) {
    add('where', sought ? where : skipWhile, test);
    add('take', take, 1);
  }
  return runFor(plan).finish(invoke(face, 'toArray', toArray, plan, []));
}

/** The pipeline's `where` and `select` calls, on another source. */
function callbacksOver(pipeline: Pipeline, source: View): Plan {
  const { face, input, method, argument, range } = pipeline;
  if (input === undefined) return viewSource(toPlan(pipeline), source, '');
  const plan = callbacksOver(input, source);
  return range === undefined ? invoke(face, method, BUILDS[method], plan, [argument]) : plan;
}
