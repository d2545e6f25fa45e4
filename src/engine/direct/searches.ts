import { valueEquals } from '../../base/values/equality';
import { isNothing, NOTHING } from '../../base/values/nothing';
import { moreThanOne, notFound } from '../../operators/terminals/absence';
import { ARRAY, PIPELINE } from '../../plan/shared';
import { canSearch, directPath, isShort, maxSearchLength } from './lengths';
import { ALL, type ArrayQuery, EMPTY_PIPELINE, isCount, isUnary, type MaybeArrayQuery, type Unary } from './pipeline';
import { forCounting, lastMatches, withoutRange } from './ranges';
import { atCallOf, directTerminal, isOptionalUnary, orDefault } from './terminal';
import { handOver } from './to-plan';

// The terminals that look for one element. Each function gives it, or NOTHING.

/** The first element whose answer to `test` is `sought`. */
function find(query: ArrayQuery, test: Unary | undefined, sought: boolean): unknown {
  const { [ARRAY]: array, [PIPELINE]: pipeline } = query;
  if (pipeline !== EMPTY_PIPELINE || test === undefined || array.length > directPath.maxLength)
    return findPiped(query, test, sought);
  // A loop of its own for a short, bare array, which V8 can inline into the caller together with the test.
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (!test(element) !== sought) return element;
  }
  return NOTHING;
}

function findPiped(query: ArrayQuery, test: Unary | undefined, sought: boolean): unknown {
  const { [ARRAY]: array, [PIPELINE]: pipeline } = withoutRange(query);
  const pause = query[PIPELINE].range === undefined ? maxSearchLength() : ALL;
  for (let i = 0; i < array.length; i++) {
    if (i === pause) return findInEngine(query, i, test, sought);
    const element = pipeline.apply(array[i]);
    if (!isNothing(element) && (test === undefined || !test(element) !== sought)) return element;
  }
  return NOTHING;
}

function findInEngine(query: ArrayQuery, position: number, test: Unary | undefined, sought: boolean): unknown {
  if (test === undefined) return firstOf(handOver(query, position, 1, ['take', 1]));
  return firstOf(handOver(query, position, 1, [sought ? 'where' : 'skipWhile', test], ['take', 1]));
}

function findLast(query: ArrayQuery, test: Unary | undefined): unknown {
  const { filters, range } = query[PIPELINE];
  const whole = withoutRange(query);
  const { [ARRAY]: array, [PIPELINE]: pipeline } = whole;
  if (filters && range !== undefined) return findLastFromStart(whole, test);
  if (filters || test !== undefined) return firstOf(lastMatches(whole, 1, test));
  return array.length > 0 ? pipeline.apply(array[array.length - 1]) : NOTHING;
}

function findLastFromStart({ [ARRAY]: array, [PIPELINE]: pipeline }: ArrayQuery, test: Unary | undefined): unknown {
  let found: unknown = NOTHING;
  for (let i = 0; i < array.length; i++) {
    const element = pipeline.apply(array[i]);
    if (!isNothing(element) && (test === undefined || test(element))) found = element;
  }
  return found;
}

function findOnly(name: string, query: ArrayQuery, test: Unary | undefined): unknown {
  const { [ARRAY]: array, [PIPELINE]: pipeline } = withoutRange(query);
  let found: unknown = NOTHING;
  for (let i = 0; i < array.length; i++) {
    const element = pipeline.apply(array[i]);
    if (isNothing(element) || (test !== undefined && !test(element))) continue;
    if (!isNothing(found)) throw atCallOf(query, name, moreThanOne(name));
    found = element;
  }
  return found;
}

function findAt(query: ArrayQuery, index: number): unknown {
  let passed = 0;
  if (query[PIPELINE].filters) return find(query, (_element) => passed++ === index, true);
  const { [ARRAY]: array, [PIPELINE]: pipeline } = withoutRange(query);
  return index < array.length ? pipeline.apply(array[index]) : NOTHING;
}

function firstOf(elements: unknown[]): unknown {
  return elements.length > 0 ? elements[0] : NOTHING;
}

function or(found: unknown, fallback: unknown): unknown {
  return isNothing(found) ? fallback : found;
}

function orThrow(found: unknown, query: ArrayQuery, name: string, argument: unknown): unknown {
  if (isNothing(found)) throw atCallOf(query, name, notFound(name, argument));
  return found;
}

function canRunWithTest(query: MaybeArrayQuery, test: unknown): boolean {
  return canSearch(query) && isOptionalUnary(test);
}

export const any = directTerminal(
  canRunWithTest,
  (query, test) => !isNothing(find(test === undefined ? forCounting(query) : query, test, true)),
);

export const all = directTerminal(
  (query, test) => canSearch(query) && isUnary(test),
  (query, test) => isNothing(find(query, test, false)),
);

export const contains = directTerminal(
  (query, _value, comparer) => canSearch(query) && comparer === undefined,
  (query, value) => !isNothing(find(query, (element) => valueEquals(element, value), true)),
);

export const first = directTerminal(canRunWithTest, (query, test) =>
  orThrow(find(query, test, true), query, 'first', test),
);

export const last = directTerminal(canRunWithTest, (query, test) =>
  orThrow(findLast(query, test), query, 'last', test),
);

export const single = directTerminal(
  (query, test) => isShort(query) && isOptionalUnary(test),
  (query, test) => orThrow(findOnly('single', query, test), query, 'single', test),
);

export const elementAt = directTerminal(
  (query, index) => (!query[PIPELINE].filters ? canSearch(query) : isShort(query)) && isCount(index),
  (query, index) => orThrow(findAt(query, index), query, 'elementAt', index),
);

export const firstOrDefault = orDefault(first, (query, test, fallback) => or(find(query, test, true), fallback));

export const lastOrDefault = orDefault(last, (query, test, fallback) => or(findLast(query, test), fallback));

export const singleOrDefault = orDefault(single, (query, test, fallback) =>
  or(findOnly('singleOrDefault', query, test), fallback),
);

export const elementAtOrDefault = directTerminal(elementAt.canRun, (query, index, fallback) =>
  or(findAt(query, index), fallback),
);
