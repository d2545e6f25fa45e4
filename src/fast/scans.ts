import { push } from '../engine/pump';
import { Does, isBeyond, type Limit, type Step, type Tally } from '../plan/step';
import { isIndexable } from '../values/kinds';
import { isNothing } from '../values/nothing';

// The first three loops see only what `sum`, `min` and the like are given directly, which is mostly numbers.
// In a loop that also sees objects, V8 boxes each number, and may convert the user's array for good.

function addUp(items: ArrayLike<unknown>, step: Step): void {
  const tally = step.carry as Tally;
  let total = +tally.total;
  let others = 0;
  for (let i = 0, { length } = items; i < length; i++) {
    const item = items[i];
    if (typeof item === 'number') {
      total += item;
    } else {
      others++;
      step.act(item, item);
    }
  }
  tally.total = total;
  tally.count += items.length - others;
}

/** The next position whose item the limit does not rule out. It calls nothing, so all it needs stays in registers. */
function nextContender(items: ArrayLike<unknown>, i: number, limit: number, does: Does): number {
  const { length } = items;
  if (does === Does.DropAbove) while (i < length && isBeyond(items[i], limit, Does.DropAbove)) i++;
  else while (i < length && isBeyond(items[i], limit, Does.DropBelow)) i++;
  return i;
}

function offerContenders(items: ArrayLike<unknown>, step: Step): void {
  const best = step.carry as Limit;
  for (let i = 0; (i = nextContender(items, i, +best.limit, step.does)) < items.length; i++)
    step.act(items[i], items[i]);
}

/** For `maxBy` and the top few of a sort, whose first step drops nearly everything by its key. */
function offerByKey(items: ArrayLike<unknown>, step: Step): void {
  const { ask, does } = step;
  const best = step.carry as Limit;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const key = ask === undefined ? item : ask(item);
    if (!isBeyond(key, best.limit, does) && !isNothing(step.act(item, key))) push(item, step.next);
  }
}

/** Runs an array through steps that start by adding up or by picking the best, and returns whether these do. */
export function scan(source: Iterable<unknown>, head: Step): boolean {
  if (head.does < Does.Sum || !isIndexable(source)) return false;
  if (head.does === Does.Sum) addUp(source, head);
  else if (head.ask || head.next) offerByKey(source, head);
  else offerContenders(source, head);
  head.read += source.length;
  return true;
}
