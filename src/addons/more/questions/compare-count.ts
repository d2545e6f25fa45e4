import { defineOperator, operatorTools, QueryError, type Waiting } from '../../../index';
import { type AnyQuery, question, type Question, type SourceFor } from './questions';

function compareLengths(ours: number, theirs: number): number {
  if (ours !== Infinity || theirs !== Infinity) return Math.sign(ours - theirs);
  throw operatorTools('compareCount').own(
    new QueryError('ENDLESS', 'compareCount: both sides are endless. Limit one of them with take().'),
  );
}

/**
 * Asks, through `apply`, whether there are fewer elements than in `other` (-1), as many (0) or more (1).
 *
 * Cost: stops at the end of the shorter side. If both are indexed it reads neither.
 * @example
 * range(0, Infinity).apply(compareCount(['a', 'b'])); // => 1
 */
export function compareCount<Q extends AnyQuery>(other: NoInfer<SourceFor<Q, unknown>>): Question<Q, number> {
  const verdict = defineOperator<unknown, number, unknown, unknown>({
    name: 'compareCount',
    args: [other],
    sources: [other],
    start(run, [theirs]) {
      let isLonger = false;
      function* readOne(): Waiting<void> {
        isLonger = (yield* theirs.next()).done === true;
        if (isLonger) run.stop();
      }
      return {
        accept: () => run.many(readOne()),
        *end() {
          if (isLonger) yield 1;
          else yield (yield* theirs.next()).done ? 0 : -1;
        },
      };
    },
    count: () => 1,
    at: (_index, ours, [theirs]) => compareLengths(ours.length, theirs.length),
  });
  return question(verdict, (verdicts) => verdicts.last());
}
