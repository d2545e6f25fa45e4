import { ours } from '../../base/values/blame';
import { type Fields, isObject, isPlainObject } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import { blankRecord } from '../reports/blank-record';
import type { AnyAggregator, AnyColumn } from '../reports/checks';
import type { CheckedColumns } from '../reports/columns';
import { Report } from '../reports/report';
import { awaitedArg } from './callbacks';

function isAggregator(value: unknown): value is AnyAggregator {
  return isObject(value) && typeof value.start === 'function';
}

function isColumn(value: unknown): value is AnyColumn {
  return isObject(value) && typeof value.open === 'function' && typeof value.lookahead === 'number';
}

export function aggregatorArg(name: string, value: unknown, role: string = 'the aggregator'): AnyAggregator {
  if (!isAggregator(value)) {
    const fix = isColumn(value) ? 'Pass a column to annotate().' : "Call a function of 'lazinq/aggregators'.";
    throw ours(new TypeError(mustBe(name, role, 'an aggregator, such as count()', value, fix)));
  }
  awaitedArg(name, value.start, `start() of ${role}`);
  if (value.select !== undefined) awaitedArg(name, value.select, `select() of ${role}`);
  return value;
}

function columnArg(name: string, value: unknown, role: string): AnyColumn {
  if (isColumn(value)) return value;
  const fix = isAggregator(value)
    ? 'Wrap an aggregator in running(), moving() or overall().'
    : "Call a function of 'lazinq/aggregators'.";
  throw ours(new TypeError(mustBe(name, role, 'a column, such as rowNumber()', value, fix)));
}

/** The names in a record of aggregators or columns. `reserved` is the name that the operator gives to a field of its own. */
function namesArg(name: string, record: unknown, role: string, example: string, reserved?: string): string[] {
  if (!isObject(record) || !isPlainObject(record) || isAggregator(record) || isColumn(record)) {
    throw ours(new TypeError(mustBe(name, role, `a record, such as { n: ${example} }`, record)));
  }
  return Reflect.ownKeys(record as Fields).map((field) => {
    if (typeof field === 'symbol') throw ours(new TypeError(mustBe(name, 'a name', 'a string', field)));
    if (field === reserved) {
      throw ours(new TypeError(`${name}: the name '${field}' is taken by the ${field} itself. Choose another.`));
    }
    return field;
  });
}

/** Checks a record of aggregators. */
export function reportArg(name: string, record: unknown, reserved?: 'key'): Report {
  const names = namesArg(name, record, 'the aggregators', 'count()', reserved);
  const aggregators = names.map((field) => aggregatorArg(name, (record as Fields)[field], `'${field}'`));
  return new Report(name, names, aggregators, reserved);
}

/** Checks a record of aggregators, or a bare one. */
export function summaryArg(name: string, value: unknown): Report {
  const isBare = isAggregator(value) || typeof value === 'function';
  return isBare ? new Report(name, undefined, [aggregatorArg(name, value)]) : reportArg(name, value);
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
    throw ours(new TypeError(mustBe(name, 'the options', '{ partitionBy }', options)));
  }
  return options.partitionBy;
}
