import { type Fields, isObject, isPlainObject } from '../values/kinds';
import { mustBe } from '../values/must-be';
import { type AnyColumn, columnArg, namesArg } from './arguments';
import { blankRecord } from './blank-record';

/** The checked columns of an `annotate`, with what is known of them before a run. */
export interface CheckedColumns {
  readonly names: readonly string[];
  readonly columns: readonly AnyColumn[];
  readonly blank: Readonly<Fields>;
  /** The most that any column looks ahead. At 0, each row comes out as it goes in. */
  readonly lookahead: number;
  /** Whether no row comes out before the input has ended. */
  readonly needsWholeInput: boolean;
}

export function columnsArg(name: string, record: unknown): CheckedColumns {
  const names = namesArg(name, record, 'the columns', 'rowNumber()', 'row');
  const columns = names.map((field) => columnArg(name, (record as Fields)[field], `'${field}'`));
  const lookahead = columns.reduce((most, column) => Math.max(most, column.lookahead), 0);
  return { names, columns, blank: blankRecord(names, 'row'), lookahead, needsWholeInput: lookahead === Infinity };
}

/** Checks the options of `annotate`, and returns `partitionBy` for the caller to check as a key selector. */
export function partitionByArg(name: string, options: unknown): unknown {
  if (options === undefined) return undefined;
  // An option that is misspelled, or SQL's orderBy, would otherwise give wrong values and no error.
  if (!isObject(options) || !isPlainObject(options) || Object.keys(options).some((key) => key !== 'partitionBy')) {
    throw new TypeError(mustBe(name, 'the options', '{ partitionBy }', options));
  }
  return options.partitionBy;
}
