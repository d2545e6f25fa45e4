import { ours } from '../../base/values/blame';
import { QueryError } from '../../base/values/errors';
import { isNothing, NOTHING, type Nothing } from '../../base/values/nothing';
import { skip, take, takeLast } from '../../operators/stages';
import { reverse } from '../../operators/stages/order/reverse';
import { Fact } from '../../plan/fact';
import type { Plan } from '../../plan/node';
import type { Cursor } from '../../plan/steps/cursor';
import { type AsyncRun, streamed } from '../loop/async-run';
import type { Part } from './remote';

// The ordinary plans that remotes make their parts of.

/** Picks a part out of all the rows of a plan, in this process. */
export function pickedFrom(rows: Plan, { reverse: isReversed, offset, limit, call }: Part): Plan {
  if (limit === 0) return take(call, rows, 0);
  const end = offset + limit;
  let plan = rows;
  if (isReversed) plan = reverse(call, end < Infinity ? takeLast(call, plan, end) : plan);
  else if (end < Infinity) plan = take(call, plan, end);
  return offset > 0 ? skip(call, plan, offset) : plan;
}

/** The same for rows that already come in the part's direction. */
export function slicedFrom(rows: Plan, part: Part): Plan {
  return pickedFrom(rows, { ...part, reverse: false });
}

/** A producer that prints as `origin`, with a note. */
export function standIn<T>(origin: Plan, note: string, stream: (run: AsyncRun) => Cursor): Plan<T> {
  // It opens plans, though it cannot list them yet.
  return streamed(origin.call, { facts: Fact.None, replaces: origin, note, stream }, []);
}

/** The rows of a plan that can be made only after some requests. */
export function later(origin: Plan, note: string, makePlan: (run: AsyncRun) => Promise<Plan>): Plan {
  const streamLater = async (run: AsyncRun): Promise<Cursor> => run.read(await makePlan(run), run.drainedBy);
  return streamed(origin.call, { facts: Fact.None, replaces: origin, note, streamLater }, []);
}

/** The rows of several plans, each of which is made when the one before it has been read. */
export function inTurn(origin: Plan, note: string, makePlans: (run: AsyncRun) => AsyncIterable<Plan>): Plan {
  return standIn(origin, note, async function* (run) {
    for await (const plan of makePlans(run)) yield* run.read(plan, run.drainedBy);
  });
}

/** A plan with at most one element, which is worked out when it is run. */
export function valueOf<T>(origin: Plan, note: string, get: (run: AsyncRun) => Promise<T | Nothing>): Plan<T> {
  return standIn(origin, note, async function* (run) {
    const value = await get(run);
    if (!isNothing(value)) yield value;
  });
}

/** Reads a plan as far as its first element, and closes it. */
export async function firstOf<T>(run: AsyncRun, plan: Plan<T>): Promise<T | Nothing> {
  for await (const element of run.read(plan)) return element;
  return NOTHING;
}

export async function countByReading(run: AsyncRun, plan: Plan): Promise<number> {
  const rows = run.read(plan);
  let count = 0;
  while (!(await rows.next()).done) count++;
  return count;
}

export function sourceChanged(name: string, fault: string, fix: string = 'Run the query again.'): QueryError {
  return ours(new QueryError('SOURCE_CHANGED', `${name}: ${fault}, so the source changed during the run. ${fix}`));
}
