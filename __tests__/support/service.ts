import { readFileSync } from 'node:fs';
import { ROOT, serve } from './processes';

/** The tests of examples/service.mjs, on the database that `environment` names. */
export function testService(environment) {
  const table = JSON.parse(readFileSync(`${ROOT}/node_modules/vega-datasets/data/flights-20k.json`, 'utf8'));
  const flights = table.map(({ date, ...flight }, id) => ({ ...flight, id, at: new Date(`${date} UTC`).toJSON() }));
  let service;
  beforeAll(async () => (service = await serve('examples/service.mjs', environment())));
  afterAll(() => service.stop());
  const get = async (path) => {
    const response = await fetch(service.origin + path);
    return [response.status, await response.json()];
  };

  test('answers with a page and a total', async () => {
    const matching = flights.filter(({ origin }) => origin === 'SFO').sort((a, b) => b.delay - a.delay || b.id - a.id);
    expect(await get('/flights?origin=sfo&sort=-delay&page=2')).toEqual([
      200,
      { total: matching.length, page: 2, flights: matching.slice(20, 40) },
    ]);
    expect(await get('/flights?origin=&sort=&page=')).toEqual([
      200,
      { total: 20_000, page: 1, flights: flights.slice(0, 20) },
    ]);
    expect(await get('/flights?origin=ZZZ&page=9')).toEqual([200, { total: 0, page: 9, flights: [] }]);
  });

  test('answers with the latest that a user may see', async () => {
    const late = flights.filter(({ delay }) => delay > 120).slice(-20);
    expect(await get('/flights/latest?user=claims')).toEqual([200, { user: 'claims', flights: late }]);
  });

  test('exports a range, and frees the connection of a client that hangs up', async () => {
    for (let hangUps = 0; hangUps < 12; hangUps++)
      await (await fetch(`${service.origin}/flights/export`)).body.cancel();
    const text = await (await fetch(`${service.origin}/flights/export?since=2001-03-30`)).text();
    expect(
      text
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual(flights.filter(({ at }) => at >= '2001-03-30'));
  });

  test.each([
    '?origin=Paris',
    '?sort=constructor',
    '?page=0',
    '?page=1.5',
    '/latest?user=toString',
    '/export?since=2001-02-30',
  ])('refuses %s, and names it', async (rest) => {
    const [, name, value] = rest.split(/[?=]/);
    expect(await get(`/flights${rest}`)).toEqual([
      400,
      { error: expect.stringMatching(`^${name} must be .*'${value}'`) },
    ]);
  });

  test('knows no other path', async () => expect((await get('/')).at(0)).toBe(404));
}
