// What the examples show, as assertions.
import assert from 'node:assert/strict';
import { format } from 'node:util';

const lines: string[] = [];

export function equal(actual: unknown, expected: unknown): void {
  assert.deepEqual(actual, expected);
}

/** `kind` is the error's code or name. */
export function throws(run: () => Promise<unknown>, kind: string): Promise<void> {
  return assert.rejects(run, (error: { code?: string; name: string }) => [error.code, error.name].includes(kind));
}

/** Stands for `console.log`. */
export function print(...values: unknown[]): void {
  lines.push(format(...values));
}

/** What was printed since the last call. */
export function printed(): string {
  return lines.splice(0).join('\n');
}
