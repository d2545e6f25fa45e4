/** The last twin that was found for each prototype, so that a column of them lists its members once. */
const knownTwins = new WeakMap<object, object>();

function hasMembersOf(prototype: object, other: object): boolean {
  return Object.getOwnPropertyNames(other).every((name) => name in prototype);
}

/**
 * Whether two instances are of one class, or of its twins: the copies that `import` and `require` load.
 * Twins have one name and the same members, though a plugin may have added some to one of them.
 */
export function areOfOneClass(a: object, b: object): boolean {
  const prototype = Object.getPrototypeOf(a) as object;
  const other = Object.getPrototypeOf(b) as object;
  if (prototype === other || knownTwins.get(prototype) === other) return true;
  const name = a.constructor?.name;
  if (!name || name === 'Object' || name !== b.constructor?.name) return false;
  const areTwins = hasMembersOf(prototype, other) || hasMembersOf(other, prototype);
  if (areTwins) knownTwins.set(prototype, other);
  return areTwins;
}
