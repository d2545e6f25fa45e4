// What an instance of a class says about its own equality. Arrays, plain objects and Dates never come here.

import { idOf, lacksId } from './models';
import { isPastSafeIntegers, normalizeNumeral } from './numerals';
import { areOfOneClass } from './twins';

type Method = (other?: unknown) => unknown;

/** The members that are looked for. Any may be missing, or be no function. */
interface Offers {
  readonly equals?: unknown;
  readonly eq?: unknown;
  readonly isSame?: unknown;
  readonly isEqual?: unknown;
  readonly hashCode?: unknown;
  readonly cmp?: unknown;
  readonly epochNanoseconds?: unknown;
  readonly _bsontype?: unknown;
  readonly [Symbol.toStringTag]?: unknown;
}

/** What `primitiveOf` gives for a `valueOf` that throws. */
const REFUSED = Symbol('refused');

function isMethod(value: unknown): value is Method {
  return typeof value === 'function';
}

function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' && typeof value !== 'function' && value !== undefined;
}

/** What `valueOf()` gives, if that is a primitive. */
export function primitiveOf(instance: Offers): unknown {
  const tag = instance[Symbol.toStringTag];
  // Temporal's always throws, and an error for each key is slow.
  if (typeof tag === 'string' && tag.startsWith('Temporal.')) return REFUSED;
  try {
    const value: unknown = instance.valueOf?.();
    return isPrimitive(value) ? value : undefined;
  } catch {
    return REFUSED;
  }
}

function hasPrimitive(instance: Offers): boolean {
  const value = primitiveOf(instance);
  return value !== undefined && value !== REFUSED;
}

/** Whether `toString` is another than the one that every object of its realm inherits. */
function hasOwnText(instance: object): boolean {
  let root = instance;
  while (Object.getPrototypeOf(root) !== null) root = Object.getPrototypeOf(root);
  return isMethod(instance.toString) && instance.toString !== root.toString;
}

/** big.js in strict mode, whose `valueOf` throws so that no digits are lost. */
function isStrictNumber(instance: Offers): boolean {
  return isMethod(instance.cmp) && hasOwnText(instance) && primitiveOf(instance) === REFUSED;
}

/** bson's decimal, which has its text and no method to compare or add with. */
export function isDecimal128(instance: Offers): boolean {
  return instance._bsontype === 'Decimal128';
}

function isSameDecimal128(this: unknown, other: unknown): boolean {
  return normalizeNumeral(String(this)) === normalizeNumeral(String(other));
}

/** The method by which an instance is compared. An entity, which is compared by identity, has none. */
export function equalityMethodOf(instance: Offers): Method | undefined {
  const { equals } = instance;
  if (isMethod(equals)) {
    // Programs pool Buffers and tell them apart.
    if (ArrayBuffer.isView(instance) || lacksId(instance)) return undefined;
    const canHash = isMethod(instance.hashCode) || hasOwnText(instance) || hasPrimitive(instance);
    return canHash ? equals : undefined;
  }
  if (isDecimal128(instance)) return isSameDecimal128;
  // Query builders have methods of these names too, but no primitive value.
  const method = lesserMethodOf(instance);
  if (method === undefined || ArrayBuffer.isView(instance)) return undefined;
  return hasPrimitive(instance) || isStrictNumber(instance) ? method : undefined;
}

function lesserMethodOf(instance: Offers): Method | undefined {
  if (isMethod(instance.eq)) return instance.eq;
  if (isMethod(instance.isSame)) return instance.isSame;
  return isMethod(instance.isEqual) ? instance.isEqual : undefined;
}

/** A method never gets a value of another class, at which it might throw. */
export function instancesEqual(a: object, b: object): boolean {
  if (!areOfOneClass(a, b)) return false;
  const equals = equalityMethodOf(a);
  const otherEquals = equals && equalityMethodOf(b);
  if (equals === undefined || otherEquals === undefined) return false;
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b) || equals === isSameDecimal128) {
    return equals.call(a, b) === true;
  }
  // Classes that inherit one method, as Mongoose's models do, are no copies of each other.
  if (equals === otherEquals) return false;
  try {
    return equals.call(a, b) === true && otherEquals.call(b, a) === true;
  } catch {
    // The class refuses its twin, as one with private fields must.
    return false;
  }
}

/** What equal instances have in common, to hash them by. For an entity that is the instance itself. */
export function fingerprintOf(instance: Offers): unknown {
  // Invalid dates and the like equal nothing, and under one hash they would take quadratic time.
  if (!instancesEqual(instance, instance)) return instance;
  if (isMethod(instance.hashCode)) return instance.hashCode();
  const id = idOf(instance);
  if (id) return id;
  // Its text names its zone, and one zone can have several names.
  if (instance[Symbol.toStringTag] === 'Temporal.ZonedDateTime') return instance.epochNanoseconds;
  const value = primitiveOf(instance);
  if (value === undefined || value === REFUSED) return instance.toString();
  // Past 2^53 many big integers share one number, and only their text has every digit.
  return isPastSafeIntegers(value) && Number(instance.toString()) === value ? instance.toString() : value;
}
