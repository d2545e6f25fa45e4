import { isObject } from '../../base/values/kinds';
import { show } from '../../base/values/show';
import { PLAN } from '../../plan/shared';

/** Checks the first two arguments of `trace` or `profile`. */
export function checkQueryAndRun(name: string, query: unknown, run: unknown): void {
  if (!isObject(query) || !query[PLAN]) {
    throw new TypeError(`${name}: ${show(query)} is not a query. Pass one that has not reached its terminal.`);
  }
  if (typeof run !== 'function') {
    throw new TypeError(`${name}: run must be a function such as q => q.toArray(), not ${show(run)}.`);
  }
}
