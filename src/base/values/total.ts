import { ours } from './blame';
import { isDecimal128 } from './instances';
import { isMissing, isObject } from './kinds';
import { show } from './show';
import { areOfOneClass } from './twins';

/** A value that `sum` adds by its own `plus`, such as a Decimal. */
export interface Amount {
  plus(other: never): Amount;
}

function isAmount(value: unknown): value is Amount {
  return isObject(value) && typeof value.plus === 'function';
}

function printsAsNumber(amount: Amount): boolean {
  return !Number.isNaN(Number(String(amount).replace('NaN', '0')));
}

function areAlike(a: Amount, b: Amount): boolean {
  if (a.plus === b.plus || Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  // A factory's classes for dollars and euros look like twins too, so only plain numbers are added across classes.
  return areOfOneClass(a, b) && printsAsNumber(a) && printsAsNumber(b);
}

/** A running sum of numbers, of bigints, or of amounts of one class. It passes over null and undefined. */
export class Total {
  /** The sum of the numbers. */
  numbers = 0;
  /** How many numbers there were. */
  count = 0;
  /** The sum of the bigints or the amounts. */
  private exact: bigint | Amount | undefined = undefined;

  constructor(protected readonly name: string) {}

  add(value: unknown): void {
    if (typeof value === 'number') {
      this.numbers += value;
      this.count++;
    } else {
      this.addOther(value);
    }
  }

  sum(): unknown {
    if (this.exact === undefined) return this.numbers;
    // A sum of nothing is the number 0, so a sum of sums meets it among bigints and amounts.
    if (this.numbers !== 0) throw this.cannotAdd(this.numbers);
    return this.exact;
  }

  /** Takes anything but a number. */
  addOther(value: unknown): void {
    if (isMissing(value)) return;
    if (typeof value !== 'bigint' && !isAmount(value)) {
      const example = isObject(value) && isDecimal128(value) ? ', such as (d) => d && new Decimal(String(d))' : '';
      throw ours(
        new TypeError(
          `${this.name}: each value must be a number, a bigint or an amount with plus(), not ${show(value)}. ` +
            `Convert it to one of these in a selector${example}.`,
        ),
      );
    }
    this.exact = this.exact === undefined ? value : this.plus(this.exact, value);
  }

  private plus(total: bigint | Amount, value: bigint | Amount): bigint | Amount {
    if (typeof total === 'bigint' && typeof value === 'bigint') return total + value;
    if (typeof total === 'bigint' || typeof value === 'bigint' || !areAlike(total, value)) throw this.cannotAdd(value);
    const result: unknown = total.plus(value as never);
    if (isAmount(result)) return result;
    throw ours(
      new TypeError(`${this.name}: the result of plus() must be an amount, not ${show(result)}. Use aggregate().`),
    );
  }

  private cannotAdd(value: unknown): TypeError {
    return ours(
      new TypeError(
        `${this.name}: cannot add ${show(value)} to ${show(this.exact)}. Give all values one type in a selector.`,
      ),
    );
  }
}

/** A total that takes numbers only. */
export class NumberTotal extends Total {
  /** Undefined if there were no numbers. */
  average(): number | undefined {
    return this.count === 0 ? undefined : this.numbers / this.count;
  }

  override addOther(value: unknown): void {
    if (isMissing(value)) return;
    const isExact = typeof value === 'bigint' || isAmount(value);
    const fix = isExact ? 'Divide their sum() by their count().' : 'Convert it in a selector.';
    throw ours(new TypeError(`${this.name}: each value must be a number, not ${show(value)}. ${fix}`));
  }
}
