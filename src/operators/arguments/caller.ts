import { ours } from '../../base/values/blame';
import { mustBe } from '../../base/values/must-be';
import type { Call } from '../../plan/call';

/**
 * Whose argument it is: a method call, or the name of a function that is called before there is a query, as an
 * aggregator is. Nothing awaits the callbacks of such a function.
 */
export type Caller = Call | string;

export function nameOf(caller: Caller): string {
  return typeof caller === 'string' ? caller : caller.name;
}

export function badArgument(
  caller: Caller,
  role: string,
  wanted: string,
  value: unknown,
  kind: ErrorConstructor = TypeError,
): Error {
  return ours(new kind(mustBe(nameOf(caller), role, wanted, value)));
}
