import { definitionOf } from '../../define/definition';
import { badArgument, selectorArg } from '../../plan/arguments';
import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import { streamed } from '../engine/async-run';
import { returnedSource } from '../sources/from-async';
import { defined } from './defined';

/** One argument of `pipe`. */
export function pipe<T>(call: Call, input: Plan<T>, operator: unknown): Plan {
  const definition = definitionOf(operator);
  if (definition) return defined(call, input, definition);
  if (typeof operator !== 'function') throw badArgument(call, 'each argument', 'an operator or a function', operator);
  const transform = selectorArg<(elements: AsyncIterable<T>) => unknown>(call, operator, 'the operator');
  const op = returnedSource(call, (run) => transform({ [Symbol.asyncIterator]: () => run.read(input) }));
  return streamed(call, op, [input]);
}
