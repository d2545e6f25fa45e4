import { isObject } from '../base/values/kinds';
import { show } from '../base/values/show';
import { allowCompiling } from '../engine/compiler-seam';

/** What `configure` can change. */
export interface Settings {
  /** Whether a hot query may get a compiled loop. Outside Node that also takes `import 'lazinq/compile'`. */
  compile?: boolean;
}

/**
 * Changes settings for all later runs.
 *
 * Cost: O(1).
 * @example
 * configure({ compile: false });
 * range(0, 1e6).select((n) => -n).explain('sum').includes('compile'); // => false
 * configure({ compile: true });
 */
export function configure(settings: Settings): void {
  const isKnown = ([name, value]: [string, unknown]): boolean =>
    name === 'compile' && (value === undefined || typeof value === 'boolean');
  if (!isObject(settings) || !Object.entries(settings).every(isKnown)) {
    throw new TypeError(`configure: the settings must be { compile: true or false }, not ${show(settings)}.`);
  }
  if (settings.compile !== undefined) allowCompiling(settings.compile as boolean);
}
