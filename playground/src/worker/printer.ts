// Values as text, the way that Node prints them.
import { formatWithOptions, inspect } from 'node-inspect-extracted';

const OPTIONS = { depth: 4, breakLength: 60 };
const MAX_BRIEF_LENGTH = 60;

export function printed(value: unknown): string {
  return inspect(value, OPTIONS);
}

/** What `console.log` makes of its arguments. */
export function formatted(values: readonly unknown[]): string {
  return formatWithOptions(OPTIONS, ...values);
}

/** On one short line, for a chip or a cell. */
export function brief(value: unknown): string {
  const text = inspect(value, { compact: true, breakLength: Infinity, maxArrayLength: 20 }).replace(/\s*\n\s*/g, ' ');
  return text.length > MAX_BRIEF_LENGTH ? `${text.slice(0, MAX_BRIEF_LENGTH - 1)}…` : text;
}

/**
 * Outside Node, the printer cannot see into a promise or an iterator, and would show them as pending or empty. An
 * error's stack would be of the playground's own code. This changes built-in prototypes, so it is for the worker only.
 */
export function describeOpaqueValues(): void {
  const describe = <T>(sample: T, text: (value: T) => string): void => {
    function value(this: T): string {
      return text(this);
    }
    Object.defineProperty(Object.getPrototypeOf(sample), inspect.custom, { value });
  };
  describe(new Error(), ({ name, message }) => `[${name}: ${message}]`);
  describe(Promise.resolve(), () => 'Promise { … }');
  describe(new Set().values(), () => '[Set Iterator] { … }');
  describe(new Map().values(), () => '[Map Iterator] { … }');
}
