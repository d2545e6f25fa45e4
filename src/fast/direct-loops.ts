import type { Callback } from '../values/kinds';

// Whole runs over an array, with no plan and no steps.

/** The native `join` grows a buffer as long as its array, and a long one is slow to place. */
const JOINED_AT_ONCE = 4096;

export function collect(items: unknown[], keep: Callback | undefined, project: Callback | undefined): unknown[] {
  // Storing by index is inlined whatever the elements are, and `push` is not.
  const found: unknown[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (keep === undefined || keep(item)) found[found.length] = project === undefined ? item : project(item);
  }
  return found;
}

/** `count` must be small, since it makes room for that many at once. */
export function collectLast(items: unknown[], keep: Callback, project: Callback | undefined, count: number): unknown[] {
  const found = new Array<unknown>(count);
  let missing = count;
  for (let i = items.length - 1; i >= 0 && missing > 0; i--) {
    // A callback may have shortened the array.
    if (i >= items.length) continue;
    const item = items[i];
    if (keep(item)) found[--missing] = project === undefined ? item : project(item);
  }
  return missing > 0 ? found.slice(missing) : found;
}

export function join(items: unknown[], separator: string): string {
  let text = '';
  for (let i = 0; i < items.length; i += JOINED_AT_ONCE) {
    text += (i > 0 ? separator : '') + items.slice(i, i + JOINED_AT_ONCE).join(separator);
  }
  return text;
}
