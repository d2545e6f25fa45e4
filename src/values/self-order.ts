import type { Fields } from './kinds';
import { isNumeral } from './numerals';
import { show } from './show';

type Compare = (a: unknown, b?: unknown) => unknown;

const METHOD_NAMES = ['compareTo', 'comparedTo', 'cmp', 'compare'];

/** The sort key of a value that compares itself, such as a Decimal or a Temporal date. */
export class SelfOrdered {
  constructor(
    /** The operator, for messages. */
    private readonly name: string,
    private readonly value: Fields,
    private readonly method: Compare,
    private readonly isStatic: boolean,
  ) {}

  /** The method's answer as it is. */
  ask(other: unknown): unknown {
    const { method, value } = this;
    return this.isStatic ? method.call(value.constructor, value, other) : method.call(value, other);
  }

  /** `other` is a sort key that is neither missing nor NaN. The method never gets a value that is foreign to it. */
  compare(other: unknown): number {
    if (other instanceof SelfOrdered) {
      const isAlike =
        other.method === this.method || Object.getPrototypeOf(other.value) === Object.getPrototypeOf(this.value);
      const order = isAlike ? Number(this.ask(other.value)) : NaN;
      if (Number.isNaN(order)) throw this.noOrderWith(show(other.value));
      return order;
    }
    if (typeof other !== 'number' && typeof other !== 'bigint') throw this.noOrderWith('a key of another kind');
    // A sum of no Decimals is the number 0, and drivers give a Long only where a number is too small.
    const text = String(this.value);
    if (!isNumeral(text)) throw this.noOrderWith(show(other));
    const own = typeof other === 'bigint' && /^-?\d+$/.test(text) ? BigInt(text) : Number(text);
    if (own < other) return -1;
    return own > other ? 1 : 0;
  }

  private noOrderWith(other: string): TypeError {
    return new TypeError(
      `${this.name}: ${show(this.value)} and ${other} have no default order. Pass a comparer, (a, b) => number.`,
    );
  }
}

function findMethod(name: string, value: Fields): SelfOrdered | undefined {
  for (const methodName of METHOD_NAMES) {
    const method = value[methodName];
    if (typeof method === 'function') return new SelfOrdered(name, value, method as Compare, false);
  }
  const method = (value.constructor as { compare?: unknown } | undefined)?.compare;
  return typeof method === 'function' ? new SelfOrdered(name, value, method as Compare, true) : undefined;
}

/** The sort key of a value that compares itself: NaN for the likes of a Decimal NaN, and undefined if it cannot. */
export function selfOrderedKey(name: string, value: Fields): SelfOrdered | number | undefined {
  const key = findMethod(name, value);
  if (key === undefined) return undefined;
  // A method that gives no number, such as one that checks a password, is no order.
  const answer = key.ask(value);
  if (typeof answer !== 'number' && typeof answer !== 'bigint') return undefined;
  return Number.isNaN(answer) ? NaN : key;
}
