import { operatorTools } from '../../../index';

/** A tuple or a record has no text of its own. An id of a driver's class has. */
function textOf(key: unknown): string | undefined {
  if (key === null || key === undefined || Array.isArray(key)) return undefined;
  const { toString } = key as { toString?: unknown };
  return typeof toString === 'function' && toString !== Object.prototype.toString ? String(key) : undefined;
}

/** Throws if a key found no row only because a driver gave it back as another type, as pg gives the bigint 1 as '1'. */
export function checkKeyTypes(name: string, unmatched: readonly unknown[], unasked: readonly unknown[]): void {
  const unaskedByText = new Map(unasked.map((key) => [textOf(key), key]));
  unaskedByText.delete(undefined);
  for (const key of unmatched) {
    const text = textOf(key);
    const twin = unaskedByText.get(text);
    if (twin === undefined || typeof twin === typeof key) continue;
    const fault = `the key ${text} was asked for with the type ${typeof key}, and came back with the type ${typeof twin}`;
    const fix = 'Have both key selectors give one type, as with (row) => String(row.id).';
    throw operatorTools(name).own(new TypeError(`${name}: ${fault}, so it matches no row. ${fix}`));
  }
}
