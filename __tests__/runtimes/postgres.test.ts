import { startPostgres } from '../support/postgres';
import { node } from '../support/processes';
import { recipeIn } from '../support/recipes';
import { testService } from '../support/service';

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

  test("the manual's recipe fetches just the rows that are needed from 200,000", () => {
    // The result, the requests, and the rows fetched.
    expect(resultOf('table')).toEqual({
      count: [199_990, 1, 0],
      page: [[4000, 20, 200_000], 2, 20],
      latest: [199_980, 1, 20],
      latestErrors: [198_270, 1, 1730],
      range: [1169, 1, 14],
      floor: [76, 1, 1],
      ceiling: [70, 1, 1],
      search: [5, 34, 33],
    });
  });
});

test("the README's query on a table runs", () => {
  const program = `process.env.DATABASE_URL = '${postgres.url}';\n${recipeIn('README.md', 'first-table')}`;
  expect(node(['--input-type=module', '-e', program]).replace(/\s+/g, ' ')).toBe(
    '[ { id: 99499, ms: 499 }, { id: 99999, ms: 499 } ] { items: [ { id: 4001, ms: 1 }, { id: 4002, ms: 2 } ], total: 100000 }',
  );
});

describe('the service, on a server', () => testService(() => ({ DATABASE_URL: postgres.url })));
