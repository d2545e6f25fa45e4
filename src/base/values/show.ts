import { isDate, isObject, isPlainObject } from './kinds';

const MAX_TEXT = 72;
const MAX_ITEMS = 8;
/** Of the arguments of one call. */
const MAX_ARGUMENTS = 200;

/** Where an aggregator or a column keeps the call that made it. */
export const WRITTEN_AS = Symbol.for('lazinq.writtenAs');

interface Written {
  readonly name: string;
  readonly args: readonly unknown[];
}

function shorten(text: string, limit: number = MAX_TEXT): string {
  return text.length > limit ? `${text.slice(0, limit - 1)}…` : text;
}

/** A call as it was written, for a plan. */
export function showCall({ name, args }: Written): string {
  const given = args.slice(0, MAX_ARGUMENTS);
  while (given.length > 0 && given.at(-1) === undefined) given.pop();
  return `${name}(${given.map((arg) => show(arg, 2, true)).join(', ')})`;
}

/**
 * One short line for a message or a plan. It never iterates, so it cannot use up a source.
 * In an argument of a call, a function that has a name is shown by it.
 */
export function show(value: unknown, levels: number = 2, isArgument: boolean = false): string {
  if (typeof value === 'string') return `'${shorten(value)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return (isArgument && nameOf(value)) || sourceOf(value);
  if (!isObject(value)) return String(value);
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value)) {
    if (value.length > MAX_ITEMS || levels === 0) return `Array(${value.length})`;
    return shorten(`[${showFields(value, levels, isArgument).join(', ')}]`);
  }
  if (!isPlainObject(value)) {
    return String(value[Symbol.toStringTag] || value.constructor?.name || 'object');
  }
  if (WRITTEN_AS in value) return showCall(value[WRITTEN_AS] as Written);
  const fields = levels === 0 ? ['…'] : showFields(value, levels, isArgument);
  // A report's columns are the point of its call, so they get more room.
  return fields.length === 0 ? '{}' : shorten(`{ ${fields.join(', ')} }`, isArgument ? 3 * MAX_TEXT : MAX_TEXT);
}

function sourceOf(callback: object): string {
  return shorten(Function.prototype.toString.call(callback).replace(/\s+/g, ' '));
}

function nameOf({ name }: { readonly name: unknown }): string {
  return typeof name === 'string' && name !== 'anonymous' ? name.replace(/^(bound )+/, '') : '';
}

/** Reads descriptors, so that no getter runs. */
function showFields(value: object, levels: number, isArgument: boolean): string[] {
  return Object.keys(value)
    .slice(0, MAX_TEXT)
    .map((key) => {
      const field = Object.getOwnPropertyDescriptor(value, key);
      // In `{ key: (r) => r.id }` the function has only borrowed the name of its field.
      const isUnnamed = typeof field?.value === 'function' && field.value.name === key;
      const text = field?.get ? '…' : show(field?.value, levels - 1, isArgument && !isUnnamed);
      return Array.isArray(value) ? text : `${key}: ${text}`;
    });
}
