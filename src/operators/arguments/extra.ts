import { isObject } from '../../base/values/kinds';
import { show } from '../../base/values/show';

/** Those who know SQL put its OVER clause into the column. */
export function adviceOnOver(value: unknown): string {
  const isOver = isObject(value) && ('partitionBy' in value || 'orderBy' in value);
  return isOver ? ' Give { partitionBy } to annotate(), and call orderBy() before it.' : '';
}

/** An argument that was dropped would give wrong values and no error. `usage` is how to call it. */
export function refuseExtraArguments(name: string, usage: string, extras: readonly unknown[]): void {
  const extra = extras.find((arg) => arg !== undefined);
  if (extra === undefined) return;
  throw new TypeError(`${name}: ${show(extra)} is an argument too many. Write ${usage}.${adviceOnOver(extra)}`);
}
