// What operators mean, on plain arrays, written for clarity alone.

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** A whole number that stands for any element, so that every callback works on every stage's output. */
export function digest(value) {
  if (isRecord(value)) return digest(spelled(value));
  if (Array.isArray(value)) return value.reduce((hash, part) => (hash * 7 + digest(part)) % 1009, 3);
  return Number.isInteger(value) ? Math.abs(value) : String(value).length;
}

export function spelled(value) {
  if (isRecord(value))
    return `{${Object.keys(value)
      .sort()
      .map((name) => name + spelled(value[name]))}}`;
  return Array.isArray(value) ? `[${value.map(spelled)}]` : `${typeof value}:${value}`;
}

/** A key that becomes an element must have an order, which a record has not. */
export const asElement = (key) => (isRecord(key) ? spelled(key) : key);
export const same = (a, b) => spelled(a) === spelled(b);
export const has = (items, value) => items.some((item) => same(item, value));
export const itself = (value) => value;
export const clamp = (count) => Math.max(0, Math.trunc(count));

export function uniqueBy(items, key = itself) {
  const keys = items.map((item) => spelled(key(item)));
  return items.filter((_, i) => keys.indexOf(keys[i]) === i);
}

export function groups(items, key) {
  return uniqueBy(items.map((item) => key(item))).map((k) => [
    asElement(k),
    items.filter((item) => same(key(item), k)),
  ]);
}

export function stretches(items, key) {
  const all = [];
  items.forEach((item, i) => {
    if (i === 0 || !same(key(items[i - 1]), key(item))) all.push([asElement(key(item)), []]);
    all.at(-1)[1].push(item);
  });
  return all;
}

export function matches(items, key, wanted) {
  return wanted === null || wanted === undefined ? [] : items.filter((item) => same(key(item), wanted));
}

export function leadingCount(items, predicate) {
  const end = items.findIndex((item, i) => !predicate(item, i));
  return end < 0 ? items.length : end;
}

export function times(count, make) {
  return Array.from({ length: Math.max(0, count) }, (_, i) => make(i));
}

function rank(value) {
  if (value === null || value === undefined) return 0;
  if (Number.isNaN(value)) return 2;
  return { boolean: 1, number: 3, string: 4, object: 5 }[typeof value];
}

export function compare(a, b) {
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (!Array.isArray(a)) return a < b ? -1 : a > b ? 1 : 0;
  const orders = a.slice(0, b.length).map((part, i) => compare(part, b[i]));
  return orders.find(Boolean) ?? a.length - b.length;
}

/** Each key is a selector and a sign. Elements are boxed, since the native sort puts `undefined` last. */
export function sorted(items, ...keys) {
  const byKeys = ([a], [b]) => keys.map(([key, sign]) => sign * compare(key(a), key(b))).find(Boolean) ?? 0;
  return items
    .map((item) => [item])
    .sort(byKeys)
    .map(([item]) => item);
}

export function failure(code) {
  throw Object.assign(new Error(code), { code });
}
