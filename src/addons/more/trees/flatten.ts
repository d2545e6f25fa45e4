import { defineOperator, type Operator, type OperatorRun, operatorTools } from '../../../index';
import { checkLimit } from '../checks';
import { OpenLevels } from './depth-first';

/** What is left when every level is opened. `Seen` ends the descent into a recursive type. */
export type Leaves<T, Seen = never> = T extends string
  ? T
  : T extends Iterable<infer Inner>
    ? T extends Seen
      ? never
      : Leaves<Inner, Seen | T>
    : T;

/** An element, or anything inside it. */
export type AtAnyDepth<T, Seen = never> = T extends string
  ? T
  : T extends Iterable<infer Inner>
    ? T | (T extends Seen ? never : AtAnyDepth<Inner, Seen | T>)
    : T;

/** What is left when `Depth` levels are opened. `Opened` counts the levels. Past 20 it is not followed, as the compiler could not. */
export type AtDepth<T, Depth, Opened extends 0[] = []> = Depth extends Opened['length']
  ? T
  : Opened['length'] extends 20
    ? AtAnyDepth<T>
    : T extends string
      ? T
      : T extends Iterable<infer Inner>
        ? AtDepth<Inner, Depth, [...Opened, 0]>
        : T;

function isNested(value: unknown): value is Iterable<unknown> {
  if (Array.isArray(value)) return true;
  if (typeof value !== 'object' || value === null) return false;
  const isIterable = typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
  return isIterable && Object.prototype.toString.call(value) !== '[object String]';
}

function* leavesOf(
  run: OperatorRun<unknown>,
  outermost: Iterable<unknown>,
  depth: number,
  levels: OpenLevels<unknown>,
): Generator<unknown> {
  const path = [outermost];
  const onPath = new Set<unknown>(path);
  // A query of 0.3.0 has no such check.
  run.checkEnds?.(outermost);
  levels.enter(outermost);
  while (levels.depth > 0) {
    const { done, value } = levels.next();
    if (done) {
      onPath.delete(path.pop());
    } else if (levels.depth >= depth || !isNested(value)) {
      yield value;
    } else {
      if (onPath.has(value))
        throw operatorTools('flatten').own(new TypeError('flatten: an element contains itself. Remove the cycle.'));
      run.checkEnds?.(value);
      levels.enter(value);
      path.push(value);
      onPath.add(value);
    }
  }
}

/**
 * Opens arrays and other sync iterables, but no strings, to `depth` levels or to any depth.
 *
 * Cost: streams with no recursion, and holds an iterator for each open level. TypeScript cannot tell `Infinity` from another `number`, so to open every level, and have the type say so, leave the depth out.
 * @example
 * of<unknown>(1, ['ab', [new Set([2])]]).pipe(flatten()).toArray(); // => [1, 'ab', 2]
 * of([[1], [2]], [[3]]).pipe(flatten(1)).toArray(); // => [[1], [2], [3]]
 */
export function flatten<T>(): Operator<T, Leaves<T>>;
export function flatten<T, Depth extends number | undefined>(
  depth: Depth,
): Operator<T, Depth extends number ? (number extends Depth ? AtAnyDepth<T> : AtDepth<T, Depth>) : Leaves<T>>;
export function flatten(depth?: number): unknown {
  checkLimit('flatten', 'the depth', depth);
  return defineOperator<unknown, unknown>({
    name: 'flatten',
    args: [depth],
    start(run) {
      const levels = new OpenLevels<unknown>('flatten');
      return {
        accept(element) {
          if (depth === 0 || !isNested(element)) return element;
          return run.many(levels.closedAfter(leavesOf(run, element, depth ?? Infinity, levels)));
        },
      };
    },
  });
}
