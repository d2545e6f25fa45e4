// Values as text, the way that Node prints them.
import { formatWithOptions, inspect } from 'node-inspect-extracted';

const OPTIONS = { depth: 4, breakLength: 60 };
const MAX_BRIEF_LENGTH = 60;

export function printed(value: unknown): string {
  return inspect(value, OPTIONS);
}

/** What `console.log` makes of its arguments. */
export function formatted(values: readonly unknown[]): string {
  // A stack would be of the playground's own code.
  const shown = values.map((value) => (value instanceof Error ? `${value.name}: ${value.message}` : value));
  return formatWithOptions(OPTIONS, ...shown);
}

/** On one short line, for a chip or a cell. */
export function brief(value: unknown): string {
  const text = inspect(value, { compact: true, breakLength: Infinity, maxArrayLength: 20 }).replace(/\s*\n\s*/g, ' ');
  return text.length > MAX_BRIEF_LENGTH ? `${text.slice(0, MAX_BRIEF_LENGTH - 1)}…` : text;
}
