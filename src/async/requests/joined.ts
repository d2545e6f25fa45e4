import { concatenation } from '../../operators/stages/combine/concat';
import { whereUnchecked } from '../../operators/stages/filter/where';
import { remainingAfter } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import type { AsyncRun } from '../loop/async-run';
import { inTurn } from './plans';
import { Access, accessOf, type Bytes, countedPart, type Counter, type Part, type Remote } from './remote';

/** Reads a part across several remotes. A count lets it pass over one, and the last needs none. */
async function* partsOf(run: AsyncRun, { call }: Plan, remotes: readonly Remote[], part: Part): AsyncGenerator<Plan> {
  let { offset, limit } = part;
  const isWanted = (): boolean => (offset > 0 ? offset-- < 0 : limit-- > 0);
  const unpromised: Part = { ...part, shortfall: part.shortfall === 'fault' ? 'allowed' : part.shortfall };
  for (const [i, remote] of remotes.entries()) {
    if (limit === 0) return;
    const isLast = i === remotes.length - 1;
    const needsCount = offset > 0 && !isLast && accessOf(remote, part.reverse) === Access.Jump;
    const count = needsCount ? await remote.count?.(run) : undefined;
    let own: Part;
    if (count !== undefined) own = countedPart(part, offset, Math.min(limit, remainingAfter(count, offset)));
    else if (isLast) own = { ...part, offset, limit };
    else own = { ...unpromised, offset: 0, limit: offset + limit };
    offset = remainingAfter(offset, count ?? own.offset);
    if (own.limit > 0) yield whereUnchecked(call, remote.part({ ...own, call }), isWanted);
  }
}

function noteOn({ reverse, offset, limit }: Part): string {
  const rows = limit < Infinity ? `at most ${limit} rows in all` : 'their rows';
  const counts = offset > 0 ? `, and first for the counts that it takes to pass over ${offset}` : '';
  return `asks its sources in turn for ${rows}${reverse ? ', backwards' : ''}${counts}`;
}

function totalOf(remotes: readonly Remote[]): Counter | undefined {
  if (remotes.some(({ count }) => count === undefined)) return undefined;
  return async (run, counting) => {
    let sum = 0;
    for (const remote of remotes)
      if (sum < (counting?.enough ?? Infinity)) sum += (await remote.count?.(run, counting)) ?? NaN;
    return Number.isNaN(sum) ? undefined : sum;
  };
}

/** The bytes of the files, one after another. */
function bytesOf(origin: Plan, remotes: readonly Remote[]): Bytes | undefined {
  const files = remotes.flatMap(({ bytes }) => bytes ?? []);
  if (files.length < remotes.length) return undefined;
  let length = 0;
  const starts = files.map((file) => (length += file.length) - file.length);
  const between = (start: number, end: number, isProbe: boolean): Remote => {
    const within = (position: number, i: number): number =>
      Math.min(remainingAfter(position, starts[i]), files[i].length);
    return joinedRemote(
      origin,
      files.map((file, i) => file.between(within(start, i), within(end, i), isProbe)),
    );
  };
  return { length, grain: files[0].grain, between };
}

/** A `concat`. */
export function joinedRemote(origin: Plan, remotes: readonly Remote[]): Remote {
  const least = (reverse: boolean): Access =>
    remotes.reduce((access, remote) => Math.min(access, accessOf(remote, reverse)), Access.Jump);
  return {
    origin,
    forwards: least(false),
    backwards: least(true),
    count: totalOf(remotes),
    bytes: bytesOf(origin, remotes),
    part(part) {
      const inOrder = part.reverse ? [...remotes].reverse() : remotes;
      if (part.offset > 0 || part.limit < Infinity)
        return inTurn(origin, noteOn(part), (run) => partsOf(run, origin, inOrder, part));
      return concatenation(
        origin.call,
        inOrder.map((remote) => remote.part(part)),
      );
    },
  };
}
