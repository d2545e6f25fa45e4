import { isAsyncFunction } from '../../base/values/kinds';
import { NOTHING } from '../../base/values/nothing';
import { type Goal, MAX, MAX_BY, MIN, MIN_BY } from '../../operators/terminals/extremes';
import { isShort } from './lengths';
import { add, pick } from './number-loops';
import type { MaybeArrayQuery } from './pipeline';
import { type DirectTerminal, directTerminal, isOptionalUnary, orDefault } from './terminal';

export const sum = directTerminal(
  (query, selector) => isShort(query) && isOptionalUnary(selector),
  (query, selector) => add('sum', query, selector, NOTHING),
);

export const average = directTerminal(sum.canRun, (query, selector) => add('average', query, selector, NOTHING));

export const averageOrDefault = orDefault(sum, (query, selector, fallback) =>
  add('averageOrDefault', query, selector, fallback),
);

function canRunWithValues(query: MaybeArrayQuery, selector: unknown, comparer: unknown): boolean {
  return isShort(query) && comparer === undefined && isOptionalUnary(selector);
}

/** A key selector gets no index, however many parameters it declares. */
function canRunWithKeys(query: MaybeArrayQuery, key: unknown, comparer: unknown): boolean {
  return isShort(query) && comparer === undefined && typeof key === 'function' && !isAsyncFunction(key);
}

export const min = directTerminal(canRunWithValues, (query, selector) => pick('min', MIN, query, selector, NOTHING));
export const max = directTerminal(canRunWithValues, (query, selector) => pick('max', MAX, query, selector, NOTHING));
export const minBy = directTerminal(canRunWithKeys, (query, key) => pick('minBy', MIN_BY, query, key, NOTHING));
export const maxBy = directTerminal(canRunWithKeys, (query, key) => pick('maxBy', MAX_BY, query, key, NOTHING));

/** The engine refuses a default that is a function, since it may be a comparer in the wrong place. */
function pickOrDefault(name: string, goal: Goal, plain: DirectTerminal): DirectTerminal {
  const { canRun, run } = orDefault(plain, (query, selector, fallback) => pick(name, goal, query, selector, fallback));
  return directTerminal(
    (query, first, second, comparer) => typeof second !== 'function' && canRun(query, first, second, comparer),
    run,
  );
}

export const minOrDefault = pickOrDefault('minOrDefault', MIN, min);
export const maxOrDefault = pickOrDefault('maxOrDefault', MAX, max);
export const minByOrDefault = pickOrDefault('minByOrDefault', MIN_BY, minBy);
export const maxByOrDefault = pickOrDefault('maxByOrDefault', MAX_BY, maxBy);
