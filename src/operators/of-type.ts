import { badArgument } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import { QueryError } from '../values/errors';
import { isDate, isObject } from '../values/kinds';
import { show } from '../values/show';
import { filtered } from './where';

const TYPE_NAMES: unknown[] = ['string', 'number', 'bigint', 'boolean', 'symbol', 'undefined', 'function'];

function typeArg(call: Call, type: unknown): (value: unknown) => boolean {
  if (type === 'object') return isObject;
  if (TYPE_NAMES.includes(type)) return (value) => typeof value === type;
  if (type === Array) return Array.isArray;
  if (type === Date) return isDate;
  if (type === String || type === Number || type === Boolean)
    return (value) => Object(value) instanceof (type as ObjectConstructor);
  if (typeof type === 'function' && type.prototype) return (value) => value instanceof type;
  throw badArgument(call, 'the type', "a class or a typeof name such as 'string'", type);
}

export function ofType(call: Call, input: PlanNode, type: unknown): PlanNode {
  return filtered(call, input, typeArg(call, type));
}

/** It states no fact, so every element that would reach it as written is checked. */
export function cast(call: Call, input: PlanNode, type: unknown): PlanNode {
  const matches = typeArg(call, type);
  const check = (element: unknown): unknown => {
    if (matches(element)) return element;
    const name = typeof type === 'function' ? type.name : (type as string);
    throw new QueryError(
      'INVALID_CAST',
      `cast: ${show(element)} is not of type ${name}. To drop such elements use ofType().`,
    );
  };
  return new PlanNode(call, input, Fact.None, { steps: () => step(undefined, check) });
}
