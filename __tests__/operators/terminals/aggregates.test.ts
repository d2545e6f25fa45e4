import { from, fromAsync } from '../../../src';

const same = (x) => x;

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  const failure = (run) => new Promise((resolve) => resolve(run())).catch(same);

  test.each(['average', 'min', 'max', 'minBy', 'maxBy'])(
    '%s says that all values were missing, and has a default',
    async (name) => {
      const [missing, orDefault] = [start([null, undefined]), `${name}OrDefault`];
      expect((await failure(() => missing[name](same))).message).toBe(
        `${name}: all 2 values are null or undefined. To allow that use ${orDefault}().`,
      );
      expect((await failure(() => start([])[name](same))).message).toContain('there are no elements');
      const answers = [missing[orDefault](same), missing[orDefault](same, 0), start([null, 4])[orDefault](same, 0)];
      expect(await Promise.all(answers)).toEqual([undefined, 0, 4]);
    },
  );

  test('an OrDefault form takes its comparer last', async () => {
    expect(await start([1, 2]).minOrDefault(undefined, 0, (a, b) => b - a)).toBe(2);
    expect(() => start([1]).minOrDefault(same, (a, b) => b - a)).toThrow('a comparer comes after it');
  });
});

describe.each([
  ['an array', from],
  ['an iterator', (items) => from(items.values())],
])('aggregates over %s', (_, start) => {
  test('skip null and undefined', () => {
    const run = (name) => start([null, 4, undefined, 1, 4])[name]();
    expect(['sum', 'average', 'min', 'max'].map(run)).toEqual([9, 3, 1, 4]);
    expect([
      start([]).sum(),
      start([1n, null, 2n]).sum(),
      start([1, NaN]).sum(),
      start([1, NaN]).min(),
      start([NaN, 1]).max(),
    ]).toEqual([0, 3n, NaN, NaN, 1]);
  });

  test('refuse what is not a number, and show it', () => {
    expect(() => start([1, '012']).sum()).toThrow(/^sum: each value must be a number.* not '012'\. Convert it/);
    expect(() => start([true]).average()).toThrow('average: each value must be a number, not true');
    expect(() => start([1n]).average()).toThrow('1n');
    expect(() => start([1n, 1]).sum()).toThrow('cannot add 1 to 1n');
  });
});

test('aggregates read typed arrays', () => {
  const query = from(Float64Array.of(2, -1, 5));
  expect([query.sum(), query.average(), query.min(), query.max(), query.concat(query).sum()]).toEqual([
    6, 2, -1, 5, 12,
  ]);
});
