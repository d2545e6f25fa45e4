import { startPostgres } from '../support/postgres';
import { node } from '../support/processes';

let postgres;
beforeAll(async () => (postgres = await startPostgres()));
afterAll(() => postgres.stop());

describe.each(['import', 'require'])('under %s', (loader) => {
  const resultOf = (script) => JSON.parse(node([`__tests__/package/scripts/${script}.mjs`, loader, postgres.url]));

  test('postgres.js runs no query early and keeps no connection, and rows and amounts are told apart', () => {
    expect(resultOf('drivers')).toEqual({
      afterLeaving: { selectConcurrent: 100, withSignal: 100, timeout: 100, merge: 100, chunk: 100 },
      deletion: [100, 100, 0],
      models: { withoutIds: 3, readTwice: 3 },
      decimals: [1, '3'],
    });
  });
});
