import type { Callback } from '../values/kinds';

// Whole runs over an array, with no plan and no steps.

/** The native `join` grows a buffer as long as its array, and a long one is slow to place. */
const JOINED_AT_ONCE = 4096;

// Storing by index is inlined whatever the elements are, and `push` is not.

export function collect(items: unknown[], keep: Callback | undefined, project: Callback | undefined): unknown[] {
  const found: unknown[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (keep === undefined || keep(item)) found[found.length] = project === undefined ? item : project(item);
  }
  return found;
}

export function collectLast(items: unknown[], keep: Callback, project: Callback | undefined, count: number): unknown[] {
  const found: unknown[] = [];
  for (let i = items.length - 1; i >= 0 && found.length < count; i--) {
    // A callback may have shortened the array.
    if (i >= items.length) continue;
    const item = items[i];
    if (keep(item)) found[found.length] = project === undefined ? item : project(item);
  }
  return found.reverse();
}

export function join(items: unknown[], separator: string): string {
  let text = '';
  for (let i = 0; i < items.length; i += JOINED_AT_ONCE) {
    text += (i > 0 ? separator : '') + items.slice(i, i + JOINED_AT_ONCE).join(separator);
  }
  return text;
}
