import { Decimal as PrismaDecimal } from '@prisma/client/runtime/library';
import { Decimal } from 'decimal.js';
import { DataTypes, Sequelize } from 'sequelize';
import { from, of } from '../../src';
import { numbers } from '../support/probe';

describe('Sequelize rows', () => {
  const sequelize = new Sequelize({ dialect: 'postgres' });
  const User = sequelize.define('User', { name: DataTypes.STRING });
  const part = () => ({ type: DataTypes.INTEGER, primaryKey: true });
  const Seat = sequelize.define('Seat', { row: part(), number: part() });
  const Note = sequelize.define('Note', { text: DataTypes.STRING });
  Note.removeAttribute('id');
  const read = (Model, fields) => Model.build(fields, { isNewRecord: false, raw: true });

  test.each([
    ['read without their id', () => ['a', 'b', 'c'].map((name) => read(User, { name })), 3],
    ['not saved yet', () => [User.build({ name: 'a' }), User.build({ name: 'a' })], 2],
    ['read with half of their key', () => [read(Seat, { row: 1 }), read(Seat, { row: 1 })], 2],
    ['of a table with no key', () => [read(Note, { text: 'a' }), read(Note, { text: 'b' })], 2],
    ['read twice', () => [read(User, { id: 1, name: 'a' }), read(User, { id: 1 }), read(User, { id: 2 })], 2],
    ['with a key of two parts', () => [1, 2, 1].map((number) => read(Seat, { row: 1, number })), 2],
  ])('%s', (_, make, distinct) => {
    const rows = make();
    expect([
      from(rows).concat(rows).distinct().count(),
      from(rows)
        .distinctBy((row) => [row])
        .count(),
    ]).toEqual([distinct, distinct]);
    expect(of(rows[1]).contains(rows[0])).toBe(rows[0].id === 1);
  });

  test('are compared a few times each', () => {
    const equals = jest.spyOn(User.prototype, 'equals');
    expect(
      from(numbers(2000))
        .select((id) => read(User, { id }))
        .distinct()
        .count(),
    ).toBe(2000);
    expect(equals.mock.calls.length).toBeLessThan(3 * 2000);
  });
});

test("Prisma's Decimal, whose name is minified, is a twin of decimal.js's", () => {
  expect(PrismaDecimal.name === Decimal.name && new PrismaDecimal(1).constructor.name === 'Decimal').toBe(false);
  const mixed = of(new PrismaDecimal('1.50'), new Decimal('0.25'), new Decimal('1.5'));
  expect([mixed.distinct().count(), String(mixed.sum()), String(mixed.reverse().sum())]).toEqual([2, '3.25', '3.25']);
  expect(mixed.order().toDelimitedString(' ')).toBe('0.25 1.5 1.5');
});
