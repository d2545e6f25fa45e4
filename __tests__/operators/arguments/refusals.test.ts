import { from, fromAsync, of } from '../../../src';

const query = of(1);
const subtract = (a, b) => a - b;

test.each([
  ['chunk: the size must be', () => query.chunk(0)],
  ['window: the size must be', () => query.window(0)],
  ['takeEvery: the step must be', () => query.takeEvery(0)],
  ['slice: start must be', () => query.slice('1')],
  ['slice: the end must be', () => query.slice(0, '1')],
  ['toPage: the offset must be', () => query.toPage(-1, 1)],
  ['toPage: the size must be', () => query.toPage(0, 0)],
  ['tap: the action must be', () => query.tap('log')],
  ['scan: the accumulator must be', () => query.scan(0, 'sum')],
  ['aggregateBy: the accumulator must be', () => query.aggregateBy(Number, 0, 'sum')],
  ["orderBy: nulls must be 'first' or 'last'", () => query.orderBy(Number, { nulls: 'top' })],
  ['orderBy: the comparer must be among the options', () => query.orderBy(Number, { nulls: 'last' }, subtract)],
  ['orderBy: the options must be given in each column', () => query.orderBy([{ key: Number }], 'desc')],
  ['orderBy: each column must', () => query.orderBy(['name'])],
])('a refusal names the argument: %s', (words, call) => expect(call).toThrow(words));

test("join points to toDelimitedString only when it is called as an array's is", () => {
  for (const call of [() => query.join(), () => query.join(', ')]) expect(call).toThrow('use toDelimitedString');
  for (const call of [() => query.join([1]), () => query.leftJoin(', ')]) expect(call).toThrow('must be a function');
  expect(of('b').join('abc', String, String).toArray()).toEqual([['b', 'b']]);
});

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  test('join with a separator points to toDelimitedString', () => {
    expect(() => start(['a']).join(', ')).toThrow('toDelimitedString');
    expect(() => start(['a']).join()).toThrow('toDelimitedString');
  });
});
