import { ours } from './blame';
import { isDecimal128, primitiveOf } from './instances';
import type { Fields } from './kinds';
import { compareNumerals, compareTexts, isPastSafeIntegers, parseNumeral } from './numerals';
import { show } from './show';
import { areOfOneClass } from './twins';

type Compare = (a: never, b: never) => unknown;

const METHOD_NAMES = ['compareTo', 'comparedTo', 'cmp', 'compare'];
const INTEGER = /^-?\d+$/;
const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;

/** The sort key of a value that compares itself, such as a Decimal or a Temporal date. */
export class SelfOrdered {
  constructor(
    /** The operator, for messages. */
    private readonly name: string,
    private readonly value: Fields,
    /** What `valueOf()` gives, if that is a number or a bigint. */
    private readonly number: number | bigint | undefined,
    private readonly method: Compare,
    private readonly isStatic: boolean,
    /** What the method is given. */
    private readonly operand: unknown = value,
  ) {}

  /** The method's answer as it is. */
  ask(other: SelfOrdered): unknown {
    const { method, operand } = this;
    return this.isStatic
      ? Reflect.apply(method, this.value.constructor, [operand, other.operand])
      : Reflect.apply(method, operand, [other.operand]);
  }

  /** The key to compare with `other`: against a foreign one, that is this value's number, if it has one. */
  against(other: unknown): unknown {
    const { number } = this;
    if (number === undefined || this.knows(other)) return this;
    const text = isPastSafeIntegers(number) ? String(this.value) : '';
    return INTEGER.test(text) ? BigInt(text) : number;
  }

  /** `other` is a sort key that is neither missing nor NaN. The method never gets a value that is foreign to it. */
  compare(other: unknown): number {
    if (other instanceof SelfOrdered) {
      const order = this.knows(other) ? Number(this.ask(other)) : NaN;
      if (Number.isNaN(order)) throw this.noOrderWith(show(other.value));
      return order;
    }
    if (typeof other !== 'number' && typeof other !== 'bigint') throw this.noOrderWith('a key of another kind');
    // A sum of no Decimals is the number 0, and drivers give a Long only where a number is too small.
    const text = String(this.value);
    if (!parseNumeral(text)) throw this.noOrderWith(show(other));
    const own = typeof other === 'bigint' && INTEGER.test(text) ? BigInt(text) : Number(text);
    if (own < other) return -1;
    return own > other ? 1 : 0;
  }

  private knows(other: unknown): boolean {
    if (!(other instanceof SelfOrdered)) return false;
    const sharesMethod = other.method === this.method && this.method !== compareSortableTexts;
    return sharesMethod || areOfOneClass(this.value, other.value);
  }

  private noOrderWith(other: string): TypeError {
    return ours(
      new TypeError(
        `${this.name}: ${show(this.value)} and ${other} have no default order. Pass a comparer, (a, b) => number.`,
      ),
    );
  }
}

/** NaN for the likes of '9' and '10', which were not written to be compared as text. */
function compareSortableTexts(a: string, b: string): number {
  const order = compareTexts(a, b);
  return order * (Number(a) - Number(b)) < 0 && PLAIN_DECIMAL.test(a) && PLAIN_DECIMAL.test(b) ? NaN : order;
}

function findMethod(name: string, value: Fields, number: number | bigint | undefined): SelfOrdered | undefined {
  for (const methodName of METHOD_NAMES) {
    const method = value[methodName];
    if (typeof method === 'function') return new SelfOrdered(name, value, number, method as Compare, false);
  }
  const method = (value.constructor as { compare?: unknown } | undefined)?.compare;
  return typeof method === 'function' ? new SelfOrdered(name, value, number, method as Compare, true) : undefined;
}

/** The sort key of an instance: NaN for the likes of a Decimal NaN, and undefined if it has no order. */
export function instanceKey(name: string, value: Fields): SelfOrdered | number | bigint | undefined {
  if (isDecimal128(value)) {
    const numeral = parseNumeral(String(value));
    return numeral ? new SelfOrdered(name, value, undefined, compareNumerals, true, numeral) : NaN;
  }
  // Mongoose gives this `valueOf` to one twin of ObjectId, and the other must sort with it.
  const primitive = value._bsontype === 'ObjectId' ? String(value) : primitiveOf(value);
  if (Number.isNaN(primitive) || primitive === 'NaN') return NaN;
  const number = typeof primitive === 'number' || typeof primitive === 'bigint' ? primitive : undefined;
  const key = findMethod(name, value, number);
  // A method that gives no number, such as one that checks a password, is no order.
  const answer = key?.ask(key);
  if (typeof answer === 'number' || typeof answer === 'bigint') return Number.isNaN(answer) ? NaN : key;
  if (typeof primitive !== 'string') return number;
  return new SelfOrdered(name, value, undefined, compareSortableTexts, true, primitive);
}
