import { ours } from './blame';
import { compareKeys, Rank, rankOf } from './order';

// The default order ranks kinds of key, so a search by the wrong kind would land at one end, with no error.
// All keys here are prepared, in the default order.

/** Null and NaN go with any kind. A value that compares itself has its own check. */
const KIND_NAMES: Partial<Record<Rank, string>> = {
  [Rank.Boolean]: 'boolean',
  [Rank.Number]: 'number',
  [Rank.Date]: 'Date',
  [Rank.String]: 'string',
  [Rank.Array]: 'tuple',
};

const CONVERSIONS: Record<string, string> = {
  boolean: 'Boolean(key)',
  number: 'Number(key)',
  Date: 'new Date(key)',
  string: 'String(key), or toISOString() for a Date',
  tuple: '[key]',
};

function kindOf(key: unknown): string | undefined {
  return KIND_NAMES[rankOf(key)];
}

/** Whether a stored key shows that the sought one is of the right kind, in every part. */
export function isLike(sought: unknown, stored: unknown): boolean {
  if (!Array.isArray(sought) || !Array.isArray(stored)) return rankOf(sought) === rankOf(stored);
  return sought.every((part, i) => isLike(part, stored[i]));
}

function checkNeighbour(name: string, sought: unknown, near: unknown, opposite: unknown, where: string): void {
  if (Array.isArray(sought) && Array.isArray(near)) {
    const i = sought.findIndex((part, index) => compareKeys(part, near[index]) !== 0);
    const oppositePart: unknown = Array.isArray(opposite) ? opposite[i] : undefined;
    if (i >= 0) checkNeighbour(name, sought[i], near[i], oppositePart, `${where}[${i}]`);
    return;
  }
  const given = kindOf(sought);
  const held = kindOf(near);
  // It is below every Date and string, as the user meant it to be.
  if (sought === -Infinity && held !== 'boolean') return;
  if (!given || !held || given === held || (kindOf(opposite) ?? held) !== held) return;
  const conversion = given === 'string' && held === 'number' ? 'Number(key), or Date.parse(key)' : CONVERSIONS[held];
  throw ours(
    new TypeError(
      `${name}: the search key${where} is a ${given}, but the keys have ${held}s. Convert it with ${conversion}.`,
    ),
  );
}

/**
 * Takes the stored keys on each side of where a search landed, or undefined at an end. Keys of one kind lie together,
 * so if any is of the sought kind, one of these is. If the two differ in kind, the keys are mixed, and any search goes.
 */
export function checkKind(name: string, sought: unknown, before: unknown, after: unknown): void {
  checkNeighbour(name, sought, before, after, '');
  checkNeighbour(name, sought, after, before, '');
}
