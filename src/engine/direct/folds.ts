import { append } from '../../base/values/limits';
import { isNothing, NOTHING } from '../../base/values/nothing';
import { noSeed } from '../../operators/terminals/absence';
import type { Combine } from '../../plan/callbacks';
import { ARRAY, PIPELINE } from '../../plan/shared';
import { canSearch, isShort, keepsFew } from './lengths';
import { isUnary, type Unary } from './pipeline';
import { firstMatches, forCounting, lastMatches, withoutRange } from './ranges';
import { atCallOf, directTerminal, isOptionalUnary } from './terminal';

// The terminals that take every element, whatever it is.

export const toArray = directTerminal(
  (query) => isShort(query) || keepsFew(query),
  (query) => {
    const { filters, range } = query[PIPELINE];
    if (filters && range !== undefined) {
      return range.fromEnd ? lastMatches(query, range.end, undefined) : firstMatches(query, range.start, range.end);
    }
    const { [ARRAY]: array, [PIPELINE]: pipeline } = withoutRange(query);
    const elements: unknown[] = [];
    for (let i = 0; i < array.length; i++) {
      const element = pipeline.apply(array[i]);
      if (!isNothing(element)) append('toArray', elements, element);
    }
    return elements;
  },
);

export const count = directTerminal(
  (query, test) =>
    test === undefined && !query[PIPELINE].filters ? canSearch(query) : isShort(query) && isOptionalUnary(test),
  (query, test: Unary | undefined) => {
    const { [ARRAY]: array, [PIPELINE]: pipeline } = withoutRange(test === undefined ? forCounting(query) : query);
    if (test === undefined && !query[PIPELINE].filters) return array.length;
    let total = 0;
    for (let i = 0; i < array.length; i++) {
      const element = pipeline.apply(array[i]);
      if (!isNothing(element) && (test === undefined || test(element))) total++;
    }
    return total;
  },
);

export const forEach = directTerminal(
  (query, action) => isShort(query) && isUnary(action),
  (query, action: Unary) => {
    const { [ARRAY]: array, [PIPELINE]: pipeline } = withoutRange(query);
    for (let i = 0; i < array.length; i++) {
      const element = pipeline.apply(array[i]);
      if (!isNothing(element)) action(element);
    }
  },
);

/** Takes `(accumulator)`, `(seed, accumulator)` or `(seed, accumulator, resultSelector)`. */
export const aggregate = directTerminal(
  (query, first, second, third) =>
    isShort(query) &&
    typeof (second === undefined ? first : second) === 'function' &&
    (third === undefined || typeof third === 'function'),
  (query, first: unknown, second: unknown, result: Unary | undefined) => {
    const { [ARRAY]: array, [PIPELINE]: pipeline } = withoutRange(query);
    const accumulate = (second ?? first) as Combine<unknown, unknown, unknown>;
    let total = second === undefined ? NOTHING : first;
    for (let i = 0; i < array.length; i++) {
      const element = pipeline.apply(array[i]);
      if (!isNothing(element)) total = isNothing(total) ? element : accumulate(total, element);
    }
    if (isNothing(total)) throw atCallOf(query, 'aggregate', noSeed());
    return result === undefined ? total : result(total);
  },
);
