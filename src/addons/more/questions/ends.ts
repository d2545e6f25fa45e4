import {
  defineOperator,
  type EqualityComparer,
  NOTHING,
  operatorTools,
  type Positions,
  RingBuffer,
  type Waiting,
} from '../../../index';
import { type AnyQuery, type ElementOf, question, type Question, type SourceFor } from './questions';

/**
 * Asks, through `apply`, whether the first elements equal those of `other`.
 *
 * Cost: stops at the first difference, or at the end of either.
 * @example
 * range(1, Infinity).apply(startsWith([1, 2])); // => true
 */
export function startsWith<Q extends AnyQuery>(
  other: NoInfer<SourceFor<Q>>,
  comparer?: EqualityComparer<ElementOf<Q>>,
): Question<Q> {
  const { equals } = operatorTools('startsWith').equality(comparer as EqualityComparer<unknown> | undefined);
  const verdict = defineOperator<unknown, boolean, unknown, unknown>({
    name: 'startsWith',
    args: [other, comparer],
    sources: [other],
    start(run, [prefix]) {
      let expected: IteratorResult<unknown, undefined>;
      function* readExpected(): Waiting<void> {
        expected = yield* prefix.next();
        if (expected.done) run.stop();
      }
      run.many(readExpected());
      return {
        accept(element) {
          if (equals(element, expected.value)) return run.many(readExpected());
          run.stop();
          return NOTHING;
        },
        end: () => [expected.done === true],
      };
    },
  });
  return question(verdict, (verdicts) => verdicts.last());
}

/**
 * Asks, through `apply`, whether the last elements equal those of `other`.
 *
 * Cost: holds `other` and as many elements again. If both are indexed it reads only the end.
 * @example
 * range(0, 1e12).apply(endsWith([1e12 - 2, 1e12 - 1])); // => true
 */
export function endsWith<Q extends AnyQuery>(
  other: NoInfer<SourceFor<Q>>,
  comparer?: EqualityComparer<ElementOf<Q>>,
): Question<Q> {
  const { equals } = operatorTools('endsWith').equality(comparer as EqualityComparer<unknown> | undefined);
  function isSuffix(suffix: Positions<unknown>, elements: Positions<unknown>): boolean {
    const offset = elements.length - suffix.length;
    if (offset < 0) return false;
    for (let i = 0; i < suffix.length; i++) if (!equals(elements.at(offset + i), suffix.at(i))) return false;
    return true;
  }
  const verdict = defineOperator<unknown, boolean, unknown, unknown>({
    name: 'endsWith',
    args: [other, comparer],
    sources: [other],
    drains: true,
    start(run, [source]) {
      const latest = new RingBuffer<unknown>(Infinity);
      let suffix: unknown[];
      function* readSuffix(): Waiting<void> {
        suffix = yield* source.toArray();
        if (suffix.length === 0) run.stop();
      }
      run.many(readSuffix());
      return {
        accept(element) {
          if (latest.length === suffix.length) latest.shift();
          latest.push(element);
          return NOTHING;
        },
        end: () => [isSuffix(suffix, latest)],
      };
    },
    count: () => 1,
    at: (_index, input, [suffix]) => isSuffix(suffix, input),
  });
  return question(verdict, (verdicts) => verdicts.last());
}
