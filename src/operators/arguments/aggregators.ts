import { isObject, isPlainObject, isWholeNumber } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import { isMeantAsOption } from './extra';
import { checkFields } from './options';

/** The arguments after the first, but none if they are only its place, as `map` and `Array.from` pass it. */
export function afterFirst(first: unknown, rest: readonly unknown[]): readonly unknown[] {
  const [place, collection] = rest;
  if (rest.length === 1 && isWholeNumber(place)) return [];
  if (rest.length !== 2 || !isObject(collection)) return rest;
  const isPlace = isWholeNumber(place) || (typeof place === 'string' && collection[place] === first);
  return isPlace ? [] : rest;
}

/** Puts `undefined` in the place of a selector that was left out, which shows by what stands first. */
export function withSelectorPlace(args: readonly unknown[], isLeftOut: boolean): readonly unknown[] {
  return isLeftOut ? [undefined, ...args] : args;
}

/** The options after a selector, or undefined for anything there that is not meant as options. */
export function optionsAfter(selector: unknown, value: unknown): unknown {
  return selector === undefined || isMeantAsOption(value) ? value : undefined;
}

export function isOptions(value: unknown): boolean {
  return isObject(value) && isPlainObject(value);
}

/** Reads an option that is true or false. The caller checks its own `otherFields`. */
export function flagArg(name: string, options: unknown, field: string, otherFields: readonly string[] = []): boolean {
  if (options === undefined) return false;
  const { [field]: flag = false } = checkFields(name, 'the options', options, [field, ...otherFields]);
  if (typeof flag !== 'boolean') throw new TypeError(mustBe(name, field, 'true or false', flag));
  return flag;
}
