// The `console` that the learner's code gets.
import { isObject } from '../../../src/base/values/kinds';
import { brief, formatted } from './printer';
import { isQuery } from './scope';

const MAX_TABLE_ROWS = 50;
const VALUE_COLUMN = 'Values';

function tableOf(data: object, wanted: readonly string[] | undefined): string {
  const entries: [unknown, unknown][] =
    data instanceof Map ? [...data] : Object.entries(data instanceof Set ? [...data] : data);
  const records = entries.slice(0, MAX_TABLE_ROWS).map(([index, row]) => ({
    index: typeof index === 'string' ? index : brief(index),
    fields: new Map(isObject(row) && Object.keys(row).length > 0 ? Object.entries(row) : [[VALUE_COLUMN, row]]),
  }));
  const columns = wanted ?? [...new Set(records.flatMap(({ fields }) => [...fields.keys()]))];
  const head = ['(index)', ...columns];
  const rows = records.map(({ index, fields }) => [
    index,
    ...columns.map((column) => (fields.has(column) ? brief(fields.get(column)) : '')),
  ]);
  const widths = head.map((_, i) => Math.max(...[head, ...rows].map((cells) => cells[i].length)));
  const lineOf = (cells: string[]): string =>
    cells
      .map((cell, i) => cell.padEnd(widths[i]))
      .join(' │ ')
      .trimEnd();
  const rule = widths.map((width) => '─'.repeat(width)).join('─┼─');
  const rest = entries.length > rows.length ? [`… ${entries.length - rows.length} more`] : [];
  return [lineOf(head), rule, ...rows.map(lineOf), ...rest].join('\n');
}

export function consoleFor(print: (text: string) => void): Console {
  const log = (...values: unknown[]): void => print(formatted(values));
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const logTime = (label = 'default'): void =>
    print(`${label}: ${(performance.now() - (starts.get(label) ?? NaN)).toFixed(1)} ms`);
  return {
    ...console,
    log,
    info: log,
    warn: log,
    error: log,
    debug: log,
    trace: log,
    group: log,
    groupCollapsed: log,
    assert: (holds, ...values: unknown[]) => holds || log('Assertion failed', ...values),
    count: (label = 'default') => print(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = 'default') => counts.delete(label),
    time: (label = 'default') => starts.set(label, performance.now()),
    timeLog: logTime,
    timeEnd: logTime,
    dir: (value) => log(value),
    table: (data, columns) => (isObject(data) && !isQuery(data) ? print(tableOf(data, columns)) : log(data)),
  };
}
