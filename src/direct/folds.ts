import type { Combine } from '../plan/callbacks';
import { noSeed } from '../terminals/absence';
import { append } from '../values/limits';
import { isNothing } from '../values/nothing';
import { Cursor, lastMatches } from './cursor';
import { ALL, isUnary, type Unary } from './pipeline';
import { canStart, givesFew, isShort, reach } from './reach';
import { countByPosition } from './searches';
import { directTerminal, isOptionalUnary } from './terminal';

// The terminals that take every element, whatever it is.

export const toArray = directTerminal(
  (pipeline) => pipeline !== undefined && (isShort(pipeline) || givesFew(pipeline)),
  (pipeline) => {
    const { filters, range, array } = pipeline;
    if (filters && range?.fromEnd) return lastMatches(pipeline, 0, array.length, range.end);
    const cursor = new Cursor(pipeline);
    const pause = pipeline.skipsByReading ? reach.elements : ALL;
    const elements: unknown[] = [];
    for (let element; !isNothing((element = cursor.next(pause)));) append('toArray', elements, element);
    return cursor.hasMore ? elements.concat(cursor.handOver()) : elements;
  },
);

export const count = directTerminal(
  (pipeline, test) =>
    test === undefined && canStart(pipeline) && !pipeline.filters ? true : isShort(pipeline) && isOptionalUnary(test),
  (pipeline, test: Unary | undefined) => {
    if (test === undefined && !pipeline.filters) return countByPosition(pipeline);
    const cursor = new Cursor(test === undefined ? pipeline.forCounting() : pipeline);
    let total = 0;
    for (let element; !isNothing((element = cursor.next()));) if (test === undefined || test(element)) total++;
    return total;
  },
);

export const forEach = directTerminal(
  (pipeline, action) => isShort(pipeline) && isUnary(action),
  (pipeline, action: Unary) => {
    const cursor = new Cursor(pipeline);
    for (let element; !isNothing((element = cursor.next()));) action(element);
  },
);

/** Takes `(accumulator)`, `(seed, accumulator)` or `(seed, accumulator, resultSelector)`. */
export const aggregate = directTerminal(
  (pipeline, first, second, third) =>
    isShort(pipeline) &&
    typeof (second === undefined ? first : second) === 'function' &&
    (third === undefined || typeof third === 'function'),
  (pipeline, first: unknown, second: unknown, result: Unary | undefined) => {
    const accumulate = (second ?? first) as Combine<unknown, unknown, unknown>;
    const cursor = new Cursor(pipeline);
    let total = second === undefined ? cursor.next() : first;
    if (isNothing(total)) throw noSeed();
    for (let element; !isNothing((element = cursor.next()));) total = accumulate(total, element);
    return result === undefined ? total : result(total);
  },
);
