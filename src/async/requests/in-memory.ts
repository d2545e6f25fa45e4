import { isThenable } from '../../base/values/kinds';
import { remainingAfter } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import { cursorOver } from '../loop/feed';
import type { OverArray } from '../sources/from-async';
import { standIn } from './plans';
import { Access, type Part, type Remote } from './remote';

function elementsOf(array: readonly unknown[], { reverse, offset, limit }: Part): unknown[] {
  if (!reverse) return array.slice(offset, offset + limit);
  const end = remainingAfter(array.length, offset);
  return array.slice(remainingAfter(end, limit), end).reverse();
}

/** An array that is joined to a remote, as by `append`. One that holds a promise has to be awaited in turn. */
export function inMemoryRemote(origin: Plan): Remote | undefined {
  const { array } = origin.op as OverArray;
  if (!array || array.some(isThenable)) return undefined;
  return {
    origin,
    forwards: Access.Jump,
    backwards: Access.Jump,
    count: async () => array.length,
    part: (part) => standIn(origin, 'is in memory', () => cursorOver(elementsOf(array, part))),
  };
}
