import { isDate, isObject, isPlainObject } from './kinds';

const MAX_TEXT = 72;
const MAX_ITEMS = 8;

function shorten(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT - 1)}…` : text;
}

/** One short line for a message or a plan. It never iterates, so it cannot use up a source. */
export function show(value: unknown, levels: number = 2): string {
  if (typeof value === 'string') return `'${shorten(value)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') {
    return shorten(Function.prototype.toString.call(value).replace(/\s+/g, ' '));
  }
  if (!isObject(value)) return String(value);
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value)) {
    if (value.length > MAX_ITEMS || levels === 0) return `Array(${value.length})`;
    return shorten(`[${showFields(value, levels).join(', ')}]`);
  }
  if (!isPlainObject(value)) {
    return String(value[Symbol.toStringTag] || value.constructor?.name || 'object');
  }
  const fields = levels === 0 ? ['…'] : showFields(value, levels);
  return fields.length === 0 ? '{}' : shorten(`{ ${fields.join(', ')} }`);
}

/** Reads descriptors, so that no getter runs. */
function showFields(value: object, levels: number): string[] {
  return Object.keys(value)
    .slice(0, MAX_TEXT)
    .map((key) => {
      const field = Object.getOwnPropertyDescriptor(value, key);
      const text = field?.get ? '…' : show(field?.value, levels - 1);
      return Array.isArray(value) ? text : `${key}: ${text}`;
    });
}
