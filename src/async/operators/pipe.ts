import { ours } from '../../base/values/blame';
import type { Fields } from '../../base/values/kinds';
import { selectorArg } from '../../operators/arguments/callbacks';
import { badArgument } from '../../operators/arguments/caller';
import { definitionOf } from '../../operators/define/definition';
import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import { streamed } from '../loop/async-run';
import { returnedSource } from '../sources/from-async';
import { defined } from './defined';

/** Stands in for JavaScript's "is not iterable". */
function refuseSyncReading(): never {
  throw ours(
    new TypeError(
      'pipe: a sync generator cannot read the elements of an AsyncQuery. Write async function*, and read them with for await.',
    ),
  );
}

/** One argument of `pipe`. */
export function pipe<T>(call: Call, input: Plan<T>, operator: unknown): Plan {
  const definition = definitionOf(operator);
  if (definition) return defined(call, input, definition);
  if (typeof operator !== 'function') throw badArgument(call, 'each argument', 'an operator or a function', operator);
  const transform = selectorArg<(elements: AsyncIterable<T>) => unknown>(call, operator, 'the operator');
  // Only for a generator, since other functions may look for a sync iterator before they try the async one.
  const isSyncGenerator = (operator as unknown as Fields)[Symbol.toStringTag] === 'GeneratorFunction';
  const refusal = isSyncGenerator ? { [Symbol.iterator]: refuseSyncReading } : undefined;
  const op = returnedSource(call, (run) => transform({ ...refusal, [Symbol.asyncIterator]: () => run.read(input) }));
  return streamed(call, op, [input]);
}
