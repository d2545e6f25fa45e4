import { without } from '../plan/measure';
import { elementOr, moreThanOne } from '../terminals/absence';
import { valueEquals } from '../values/equality';
import { isNothing, NOTHING } from '../values/nothing';
import { Cursor, lastMatches } from './cursor';
import { isCount, isUnary, type Pipeline, type Unary } from './pipeline';
import { canStart, isShort, reach } from './reach';
import { directTerminal, isOptionalUnary, orDefault } from './terminal';

// The terminals that may stop early. Most do so soon, so they start here however long the array is.

/** The first element whose answer to `test` is `sought`, or NOTHING. */
function find(pipeline: Pipeline, test: Unary | undefined, sought: boolean): unknown {
  const cursor = new Cursor(pipeline);
  const pause = cursor.position + reach.elements;
  for (let element; !isNothing((element = cursor.next(pause)));) {
    if (test === undefined || !test(element) !== sought) return element;
  }
  return cursor.hasMore ? firstOf(cursor.handOver(test ?? isAny, sought)) : NOTHING;
}

function findLast(pipeline: Pipeline, test: Unary | undefined): unknown {
  const cursor = new Cursor(pipeline);
  if (!pipeline.filters && test === undefined) return cursor.hasMore ? pipeline.at(cursor.stop - 1) : NOTHING;
  if (readsFromEnd(pipeline)) return firstOf(lastMatches(pipeline, cursor.position, cursor.stop, 1, test));
  let found: unknown = NOTHING;
  for (let element; !isNothing((element = cursor.next()));) if (test === undefined || test(element)) found = element;
  return found;
}

function findOnly(name: string, pipeline: Pipeline, test: Unary | undefined): unknown {
  const cursor = new Cursor(pipeline);
  let found: unknown = NOTHING;
  for (let element; !isNothing((element = cursor.next()));) {
    if (test !== undefined && !test(element)) continue;
    if (!isNothing(found)) throw moreThanOne(name);
    found = element;
  }
  return found;
}

function findAt(pipeline: Pipeline, index: number): unknown {
  const cursor = new Cursor(pipeline);
  if (!pipeline.filters) return cursor.position + index < cursor.stop ? pipeline.at(cursor.position + index) : NOTHING;
  let element = cursor.next();
  for (let left = index; left > 0 && !isNothing(element); left--) element = cursor.next();
  return element;
}

function readsFromEnd({ filters, range }: Pipeline): boolean {
  return !filters || range === undefined;
}

/** For a pipeline with no `where`. */
export function countByPosition(pipeline: Pipeline): number {
  const cursor = new Cursor(pipeline);
  return without(cursor.stop, cursor.position);
}

const isAny: Unary = (_element) => true;
const firstOf = (elements: unknown[]): unknown => (elements.length > 0 ? elements[0] : NOTHING);
const or = (found: unknown, fallback: unknown): unknown => (isNothing(found) ? fallback : found);
const orThrow = (found: unknown, name: string, argument: unknown): unknown =>
  isNothing(found) ? elementOr({ name, args: [argument] }, NOTHING, NOTHING) : found;

export const any = directTerminal(
  (pipeline, test) => canStart(pipeline) && isOptionalUnary(test),
  (pipeline, test: Unary | undefined) => {
    if (test !== undefined) return !isNothing(find(pipeline, test, true));
    return pipeline.filters ? !isNothing(find(pipeline.forCounting(), test, true)) : countByPosition(pipeline) > 0;
  },
);

export const all = directTerminal(
  (pipeline, test) => canStart(pipeline) && isUnary(test),
  (pipeline, test) => isNothing(find(pipeline, test, false)),
);

export const contains = directTerminal(
  (pipeline, _value, comparer) => canStart(pipeline) && comparer === undefined,
  (pipeline, value) => !isNothing(find(pipeline, (element) => valueEquals(element, value), true)),
);

export const first = directTerminal(any.takes, (pipeline, test) => orThrow(find(pipeline, test, true), 'first', test));

export const last = directTerminal(
  (pipeline, test) => canStart(pipeline) && (readsFromEnd(pipeline) || isShort(pipeline)) && isOptionalUnary(test),
  (pipeline, test) => orThrow(findLast(pipeline, test), 'last', test),
);

export const single = directTerminal(
  (pipeline, test) => isShort(pipeline) && isOptionalUnary(test),
  (pipeline, test) => orThrow(findOnly('single', pipeline, test), 'single', test),
);

export const elementAt = directTerminal(
  (pipeline, index) => canStart(pipeline) && (!pipeline.filters || isShort(pipeline)) && isCount(index),
  (pipeline, index) => orThrow(findAt(pipeline, index), 'elementAt', index),
);

export const firstOrDefault = orDefault(first, (pipeline, test, fallback) => or(find(pipeline, test, true), fallback));

export const lastOrDefault = orDefault(last, (pipeline, test, fallback) => or(findLast(pipeline, test), fallback));

export const singleOrDefault = orDefault(single, (pipeline, test, fallback) =>
  or(findOnly('singleOrDefault', pipeline, test), fallback),
);

export const elementAtOrDefault = directTerminal(elementAt.takes, (pipeline, index, fallback) =>
  or(findAt(pipeline, index), fallback),
);
