import { DEFINITION, STAGE_MAKER, useStageMaker } from '../../plan/defined';
import { type AnyDefinition, checkDefinition } from './definition';
import { defined } from './sync-stage';
import type { AsyncOperator, Operator, OperatorDefinition } from './types';

/**
 * Makes an operator for `pipe`, whose one body runs on a `Query` and on an `AsyncQuery`.
 *
 * Cost: O(1). The operator shares the loop of the built-in ones, and the optimizer uses the facts that it states.
 * @example
 * const twice = defineOperator<number, number>({
 *   name: 'twice',
 *   start: (run) => ({ accept: (n) => run.many([n, n]) }),
 *   count: (inputCount) => inputCount * 2,
 * });
 * from([1, 2]).pipe(twice).toArray(); // => [1, 1, 2, 2]
 * range(0, 1e12).pipe(twice).count(); // => 2e12
 */
export function defineOperator<In, Out, Answer = unknown, Other = never>(
  definition: OperatorDefinition<In, Out, Answer, Other> & { readonly needsAsync?: false },
): Operator<In, Out>;
export function defineOperator<In, Out, Answer = unknown, Other = never>(
  definition: OperatorDefinition<In, Out, Answer, Other>,
): AsyncOperator<In, Out>;
export function defineOperator(definition: AnyDefinition): unknown {
  checkDefinition(definition);
  useStageMaker(defined);
  return {
    name: definition.name,
    needsAsync: definition.needsAsync === true,
    [DEFINITION]: () => definition,
    [STAGE_MAKER]: defined,
  };
}
