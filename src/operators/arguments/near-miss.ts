import { ours } from '../../base/values/blame';
import type { Fields } from '../../base/values/kinds';
import { show } from '../../base/values/show';

/** The options that an operator has, each with the `typeof` of its value, or with the few values that it can have. */
export type OptionTypes = Readonly<Record<string, 'boolean' | 'number' | readonly unknown[]>>;

/** How many letters must be dropped or added to turn one name into the other. Case, `_` and `-` do not count. */
export function lettersApart(first: string, second: string): number {
  const [from, to] = [first, second].map((name) => name.toLowerCase().replace(/[_-]/g, ''));
  let above = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) row.push(from[i] === to[j] ? above[j] : 1 + Math.min(above[j + 1], row[j]));
    above = row;
  }
  return above[to.length];
}

/**
 * Refuses a field that looks like a misspelling of an option that is not given. Other fields may belong to a wider
 * settings object, so `order: false` is taken for `ordered`, and `order: 'desc'` is not.
 */
export function refuseNearMisses(name: string, options: Fields, known: OptionTypes): void {
  for (const field of Object.keys(options)) {
    if (Object.hasOwn(known, field)) continue;
    for (const [option, type] of Object.entries(known)) {
      if (options[option] !== undefined) continue;
      const distance = lettersApart(field, option);
      const isClose = distance <= (option.length < 10 ? 2 : 3);
      const fits = typeof type === 'string' ? typeof options[field] === type : type.includes(options[field]);
      if (distance === 0 || (isClose && fits)) {
        throw ours(new TypeError(`${name}: there is no option ${show(field)}. Did you mean ${option}?`));
      }
    }
  }
}
