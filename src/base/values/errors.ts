/** Why a run failed. The codes are stable; the wording of messages is not. */
export type QueryErrorCode =
  | 'NO_ELEMENTS'
  | 'MORE_THAN_ONE'
  | 'OUT_OF_RANGE'
  | 'DUPLICATE_KEY'
  | 'INVALID_CAST'
  | 'NOT_SORTED'
  | 'SOURCE_CONSUMED'
  | 'SOURCE_CHANGED'
  | 'DISPOSED'
  | 'ENDLESS'
  | 'TOO_LARGE'
  | 'TOO_DEEP'
  | 'TIMEOUT';

const BRAND = Symbol.for('lazinq.QueryError');

/**
 * A run that could not give an answer, with a stable `code` that says why.
 *
 * @example
 * new QueryError('NO_ELEMENTS', 'first: there are no elements.').code; // => 'NO_ELEMENTS'
 */
export class QueryError extends Error {
  override readonly name: string = 'QueryError';
  readonly code: QueryErrorCode;

  constructor(code: QueryErrorCode, message: string) {
    super(message);
    this.code = code;
    Object.defineProperty(this, BRAND, {});
  }

  /** @internal A program can load the ESM and the CommonJS build at once; both throw the same kind of error. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // The prototype counts too: a class that was lowered to ES5 asks this before the brand is set.
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) ||
      (this === QueryError && BRAND in Object(value))
    );
  }
}
