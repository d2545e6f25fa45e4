import { runInNewContext } from 'node:vm';
import { from, of } from '../../../src';
import { thrownBy } from '../../support/probe';

test('ofType and cast take classes and typeof names', () => {
  class Animal {}
  class Dog extends Animal {}
  const [dog, date] = [new Dog(), new Date()];
  const mixed = of(1, 'a', null, undefined, dog, [2], date);
  expect([Animal, 'object', String, Array, Date, 'undefined'].map((type) => mixed.ofType(type).toArray())).toEqual([
    [dog],
    [dog, [2], date],
    ['a'],
    [[2]],
    [date],
    [undefined],
  ]);
  expect(thrownBy(() => of(1, 'a').cast('number').count())).toMatchObject({
    code: 'INVALID_CAST',
    message: expect.stringContaining("'a' is not of type number"),
  });
  expect(of(1, 'a').cast('number').first()).toBe(1);
});

test('ofType knows each typeof name, and the arrays and dates of another realm', () => {
  const foreign = runInNewContext('[[], new Date()]');
  const values = ['a', 1, 1n, true, Symbol(), Math.abs, ...foreign];
  const types = ['string', 'number', 'bigint', 'boolean', 'symbol', 'function', Array, Date];
  expect(types.map((type) => values.indexOf(from(values).ofType(type).single()))).toEqual([...types.keys()]);
});

test("cast's error names the class", () => {
  expect(() => of(1).cast(Map).toArray()).toThrow('cast: 1 is not of type Map. To drop such elements use ofType().');
});
