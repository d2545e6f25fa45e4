import { ours } from '../../base/values/blame';
import { type Fields, isObject } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import { show } from '../../base/values/show';
import { DEFINITION } from '../../plan/defined';
import type { OperatorDefinition, OperatorStep } from './types';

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
  holds: 'number',
  needsAsync: 'boolean',
};

const HOOKS = ['ask', 'end', 'recover', 'close'];

export function checkDefinition(definition: unknown): void {
  const refusal = (role: string, wanted: string, value: unknown): TypeError =>
    ours(new TypeError(mustBe('defineOperator', role, wanted, value)));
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

export function definitionOf(operator: unknown): AnyDefinition | undefined {
  // Behind a function, so that a reactive proxy of the operator leaves it as it is.
  return isObject(operator) ? (operator[DEFINITION] as (() => AnyDefinition) | undefined)?.() : undefined;
}

export function checkStep<Step extends OperatorStep<never, unknown>>(name: string, step: Step): Step {
  if (!isObject(step) || typeof step.accept !== 'function') {
    throw ours(new TypeError(`${name}: start must return a step such as { accept }, not ${show(step)}.`));
  }
  // What an async function or a generator returns would be passed on as an element.
  if (Symbol.toStringTag in step.accept) {
    throw ours(
      new TypeError(`${name}: accept must be a plain function, not ${show(step.accept)}. Use ask or run.many().`),
    );
  }
  for (const hook of HOOKS) {
    const value = (step as Fields)[hook];
    if (value !== undefined && typeof value !== 'function') {
      throw ours(new TypeError(`${name}: ${hook} must be a function, not ${show(value)}.`));
    }
  }
  return step;
}
