import Database from 'better-sqlite3';
import { from, fromAsync } from '../../src';

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('a SQLite cursor, %s', (_, start) => {
  let database;
  let rows;
  // better-sqlite3 refuses to write while a cursor is open.
  const write = () => database.prepare('insert into readings values (0)').run().changes;

  beforeEach(() => {
    database = new Database(':memory:');
    database.exec('create table readings (value); insert into readings values (1), (2), (3)');
    const statement = database.prepare('select value from readings').pluck();
    rows = start(() => statement.iterate());
  });
  afterEach(() => database.close());

  test('is busy during a run, and free after the throw that this causes', async () => {
    await expect(async () => rows.forEach(write)).rejects.toThrow('busy');
    expect(write()).toBe(1);
  });

  test('is free after an early exit', async () => {
    expect([await rows.first(), write(), await rows.zip([1]).count(), write()]).toEqual([1, 1, 1, 1]);
  });

  test('is free after materialize, before the work on its rows', async () => {
    expect((await rows.take(2).materialize()).select(write).toArray()).toEqual([1, 1]);
  });
});
