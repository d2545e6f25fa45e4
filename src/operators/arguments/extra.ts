import { isIndexable, isObject } from '../../base/values/kinds';
import { show } from '../../base/values/show';
import { lettersApart } from './near-miss';

/** Those who know SQL put its OVER clause into the column. */
export function adviceOnOver(value: unknown): string {
  const isOver = isObject(value) && ('partitionBy' in value || 'orderBy' in value);
  return isOver ? ' Give { partitionBy } to annotate(), and call orderBy() before it.' : '';
}

/** The options of aggregators and columns, and those that SQL, pandas and NumPy have in their place. */
const OPTION_NAMES =
  'by comparer direction discrete fallback following minRows nulls offset population preceding ties ' +
  'asc bias center ddof desc descending distinct interpolation method minPeriods orderBy partitionBy sample skipna';

function isNearOption(word: string): boolean {
  return (
    /nulls/i.test(word) || OPTION_NAMES.split(' ').some((name) => lettersApart(word, name) <= (name.length < 7 ? 0 : 2))
  );
}

/** Code that calls a function for its user often adds a context or a label, and that does no harm. */
export function isMeantAsOption(value: unknown): boolean {
  if (typeof value === 'string') return isNearOption(value);
  if (isObject(value)) return !isIndexable(value) && Object.keys(value).some(isNearOption);
  return typeof value === 'function' || typeof value === 'number' || typeof value === 'boolean';
}

/** An option that was dropped would give wrong values and no error. `usage` is how to call it. */
export function refuseExtraArguments(name: string, usage: string, extras: readonly unknown[]): void {
  const extra = extras.find(isMeantAsOption);
  if (extra === undefined) return;
  throw new TypeError(`${name}: ${show(extra)} is an argument too many. Write ${usage}.${adviceOnOver(extra)}`);
}
