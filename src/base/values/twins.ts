/** The last twin that was found for each prototype, so that a column of them lists its members once. */
const knownTwins = new WeakMap<object, object>();

function hasMembersOf(prototype: object, other: object): boolean {
  return Object.getOwnPropertyNames(other).every((name) => name in prototype);
}

/** A minifier leaves this name as it is. That which a subclass inherits does not count. */
function ownTagOf(prototype: object | null): unknown {
  return prototype ? Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value : undefined;
}

/**
 * Whether two instances are of one class, or of its twins: the copies that `import` and `require` load.
 * Twins have one name or tag, and the same members, though a plugin may have added some to one of them.
 */
export function areOfOneClass(a: object, b: object): boolean {
  const prototype = Object.getPrototypeOf(a) as object;
  const other = Object.getPrototypeOf(b) as object;
  if (prototype === other || knownTwins.get(prototype) === other) return true;
  const name = a.constructor?.name;
  const tag = ownTagOf(prototype);
  const shareName = name && name !== 'Object' && name === b.constructor?.name;
  if (!shareName && (tag === undefined || tag !== ownTagOf(other))) return false;
  const areTwins = hasMembersOf(prototype, other) || hasMembersOf(other, prototype);
  if (areTwins) knownTwins.set(prototype, other);
  return areTwins;
}
