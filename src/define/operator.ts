import { type Fields, isObject } from '../values/kinds';
import { mustBe } from '../values/must-be';
import { show } from '../values/show';
import type { AsyncOperator, Operator, OperatorDefinition, OperatorStep } from './types';

/** Shared by every build and version, since operators are passed between packages. */
const DEFINITION = Symbol.for('lazinq.operator');

export type AnyDefinition = OperatorDefinition<unknown, unknown, unknown, unknown>;

const FIELD_TYPES: Record<keyof AnyDefinition, string> = {
  name: 'string',
  args: 'array',
  sources: 'array',
  start: 'function',
  count: 'function',
  at: 'function',
  rereads: 'boolean',
  drains: 'boolean',
  buffers: 'boolean',
  needsAsync: 'boolean',
};

const HOOKS = ['ask', 'end', 'recover', 'close'];

function checkDefinition(definition: unknown): void {
  const refusal = (role: string, wanted: string, value: unknown): TypeError =>
    new TypeError(mustBe('defineOperator', role, wanted, value));
  if (!isObject(definition)) throw refusal('the definition', 'an object such as { name, start }', definition);
  const unknown = Object.keys(definition).find((field) => !Object.hasOwn(FIELD_TYPES, field));
  if (unknown) throw refusal('each field', `one of ${Object.keys(FIELD_TYPES).join(', ')}`, unknown);
  for (const [field, type] of Object.entries(FIELD_TYPES)) {
    const value = definition[field];
    const isNeeded = field === 'name' || field === 'start' || (field === 'count' && definition.at !== undefined);
    const fits = value === undefined ? !isNeeded : (Array.isArray(value) ? 'array' : typeof value) === type;
    if (!fits) throw refusal(field, type === 'array' ? 'an array' : `a ${type}`, value);
  }
}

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
  return { name: definition.name, needsAsync: definition.needsAsync === true, [DEFINITION]: () => definition };
}

export function definitionOf(operator: unknown): AnyDefinition | undefined {
  // Behind a function, so that a reactive proxy of the operator leaves it as it is.
  return isObject(operator) ? (operator[DEFINITION] as (() => AnyDefinition) | undefined)?.() : undefined;
}

export function checkStep<Step extends OperatorStep<never, unknown>>(name: string, step: Step): Step {
  if (!isObject(step) || typeof step.accept !== 'function') {
    throw new TypeError(`${name}: start must return a step such as { accept }, not ${show(step)}.`);
  }
  // What an async function or a generator returns would be passed on as an element.
  if (Symbol.toStringTag in step.accept) {
    throw new TypeError(`${name}: accept must be a plain function, not ${show(step.accept)}. Use ask or run.many().`);
  }
  for (const hook of HOOKS) {
    const value = (step as Fields)[hook];
    if (value !== undefined && typeof value !== 'function') {
      throw new TypeError(`${name}: ${hook} must be a function, not ${show(value)}.`);
    }
  }
  return step;
}
