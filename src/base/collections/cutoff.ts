import type { KeyOrder } from '../values/order';

/** Rules out the keys that are numbers and sort after a given key, with no call. Most keys of a long input are such. */
export class Cutoff {
  /** A number is ruled out if, times `sign`, it is above this. NaN rules nothing out. */
  limit = NaN;

  constructor(
    protected readonly order: KeyOrder,
    /** 1 if greater numbers are worse, and -1 if lesser ones are. */
    readonly sign: number,
  ) {}

  rulesOut(key: unknown): boolean {
    return typeof key === 'number' && key * this.sign > this.limit;
  }

  moveTo(preparedKey: unknown): void {
    this.limit = typeof preparedKey === 'number' && !this.order.custom ? preparedKey * this.sign : NaN;
  }
}
