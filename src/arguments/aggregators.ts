import { isObject, isPlainObject, isWholeNumber } from '../values/kinds';
import { mustBe } from '../values/must-be';
import { show } from '../values/show';
import { checkFields } from './options';

/** An argument that was dropped in silence would give a wrong answer. `parameters` are those that the function has. */
export function refuseExtraArgs(name: string, parameters: string, extra: readonly unknown[]): void {
  const unwanted = extra.find((arg) => arg !== undefined);
  if (unwanted === undefined) return;
  throw new TypeError(`${name}: ${show(unwanted)} is an argument too many. Call it as ${name}(${parameters}).`);
}

/** The arguments after a selector, but none if they are only its place, which `selectors.map(sum)` and its like pass. */
export function afterSelector(selector: unknown, rest: readonly unknown[]): readonly unknown[] {
  const [place, collection] = rest;
  if (rest.length === 1) return isWholeNumber(place) ? [] : rest;
  if (rest.length !== 2 || !isObject(collection)) return rest;
  const isPlace = isWholeNumber(place) || (typeof place === 'string' && collection[place] === selector);
  return isPlace ? [] : rest;
}

/** Puts `undefined` in the place of a selector that was left out, which shows by what stands first. */
export function withSelectorPlace(args: readonly unknown[], isLeftOut: boolean): readonly unknown[] {
  return isLeftOut ? [undefined, ...args] : args;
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
