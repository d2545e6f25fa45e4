// Says what went wrong in the learner's code, and on which line.
import { AsyncQuery, Query } from '../../../src';
import type { Problem } from '../recording';
import { printed } from './printer';

/** What the learner's code is called in a stack. */
export const FILE_NAME = 'your-code.js';

/** A fault that the playground itself has found in the code. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** The operators that do what these methods of arrays, or of other libraries, do. */
const OPERATORS: Readonly<Record<string, string>> = {
  at: 'elementAt',
  drop: 'skip',
  every: 'all',
  filter: 'where',
  find: 'firstOrDefault',
  findlast: 'lastOrDefault',
  flat: 'selectMany',
  flatmap: 'selectMany',
  includes: 'contains',
  length: 'count',
  map: 'select',
  reduce: 'aggregate',
  some: 'any',
  sort: 'orderBy',
  sortby: 'orderBy',
  tolist: 'toArray',
  tosorted: 'orderBy',
};

/** The message does not say what the method was called on, so a hint may not assume that it was a query. */
function hintFor(message: string): string | undefined {
  const name = /\.(\w+) is not a function$/.exec(message)?.[1];
  if (name === undefined) return undefined;
  if (message.includes('toArray(...).') && name in []) return 'If toArray() gave a promise, await it first.';
  if (name in Query.prototype) return `Only a query has ${name}. To make one of an array, write from(array).`;
  if (name in AsyncQuery.prototype) return `Only an async query has ${name}. To make one, write fromAsync(source).`;
  const lowerCase = name.toLowerCase();
  const names = [Query, AsyncQuery].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype));
  const operator = Object.hasOwn(OPERATORS, lowerCase)
    ? OPERATORS[lowerCase]
    : names.find((known) => known.toLowerCase() === lowerCase);
  return operator && `On a query, write ${operator} for ${name}.`;
}

export function errorText(error: unknown): string {
  if (!(error instanceof Error)) return `The code threw ${printed(error)}.`;
  const text = `${error.name}: ${error.message}`;
  const hint = hintFor(text);
  return hint ? `${text}. ${hint}` : text;
}

/** `statementLine` serves an error whose stack does not reach the learner's code. */
export function problemOf(error: unknown, statementLine: number | undefined): Problem {
  if (error instanceof Mistake) return { text: error.message, line: error.line ?? statementLine };
  const frame = error instanceof Error ? String(error.stack).split(`${FILE_NAME}:`)[1] : undefined;
  return { text: errorText(error), line: frame ? parseInt(frame) : statementLine };
}
