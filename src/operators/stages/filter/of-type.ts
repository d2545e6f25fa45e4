import { ours } from '../../../base/values/blame';
import { QueryError } from '../../../base/values/errors';
import { isDate, isObject } from '../../../base/values/kinds';
import { show } from '../../../base/values/show';
import type { Call } from '../../../plan/call';
import type { Plan } from '../../../plan/node';
import { badArgument } from '../../arguments/caller';
import { tapUnchecked } from '../project/tap';
import { whereUnchecked } from './where';

const TYPE_NAMES: unknown[] = ['string', 'number', 'bigint', 'boolean', 'symbol', 'undefined', 'function'];
const WRAPPERS: unknown[] = [String, Number, Boolean];

function typeArg(call: Call, type: unknown): (value: unknown) => boolean {
  if (type === 'object') return isObject;
  if (TYPE_NAMES.includes(type)) return (value) => typeof value === type;
  if (type === Array) return Array.isArray;
  if (type === Date) return isDate;
  if (typeof type !== 'function' || !type.prototype) {
    throw badArgument(call, 'the type', "a class or a typeof name such as 'string'", type);
  }
  return WRAPPERS.includes(type) ? (value) => Object(value) instanceof type : (value) => value instanceof type;
}

/** A `where` that tests the type. */
export function ofType<T>(call: Call, input: Plan<T>, type: unknown): Plan<T> {
  return whereUnchecked(call, input, typeArg(call, type));
}

/** A `tap` that throws, so every element that would reach it as written is checked. */
export function cast<T>(call: Call, input: Plan<T>, type: unknown): Plan<T> {
  const matches = typeArg(call, type);
  return tapUnchecked(call, input, (element) => {
    if (matches(element)) return;
    const name = typeof type === 'function' ? type.name : type;
    const message = `cast: ${show(element)} is not of type ${name}. To drop such elements use ofType().`;
    throw ours(new QueryError('INVALID_CAST', message));
  });
}
