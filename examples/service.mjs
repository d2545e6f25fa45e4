// A service that answers from a database, and fetches only the rows that each answer needs.
//   GET /flights?origin=SFO&sort=-delay&page=2    one page of flights, and their total
//   GET /flights/latest?user=west                 the latest 20 flights that this user may see
//   GET /flights/export?since=2001-03-30          the flights from a day on, as NDJSON
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { openDatabase } from './database.mjs';

const PAGE_SIZE = 20;
const SORT_FIELDS = ['at', 'delay', 'distance', 'destination'];

/** It stands for a rule that the database does not know, such as one from another service. */
const MAY_SEE = {
  west: (flight) => ['LAX', 'SEA', 'SFO'].includes(flight.origin),
  claims: (flight) => flight.delay > 120,
};

const { flightsBy } = await openDatabase(process.env.DATABASE_URL);

class BadRequest extends Error {}

/** An empty parameter is one that was not given. */
function parameter(search, name, isValid, wanted) {
  const value = search.get(name) || undefined;
  if (value !== undefined && !isValid(value)) throw new BadRequest(`${name} must be ${wanted}, not '${value}'.`);
  return value;
}

async function list(search) {
  const origin = parameter(search, 'origin', (code) => /^[A-Z]{3}$/i.test(code), 'a three-letter airport code');
  const isSortable = (text) => SORT_FIELDS.includes(text.replace(/^-/, ''));
  const sort =
    parameter(search, 'sort', isSortable, `one of ${SORT_FIELDS.join(', ')}, with - before it to descend`) ?? 'at';
  const page = Number(
    parameter(search, 'page', (text) => /^[1-9]\d{0,8}$/.test(text), 'a whole number from 1 to 999999999') ?? 1,
  );

  // Nothing runs while the query is put together.
  const ascending = flightsBy(sort.replace('-', ''), origin?.toUpperCase());
  const flights = sort.startsWith('-') ? ascending.reverse() : ascending;
  const { items, total } = await flights.toPage((page - 1) * PAGE_SIZE, PAGE_SIZE);
  return { total, page, flights: items };
}

async function latest(search) {
  const users = Object.keys(MAY_SEE);
  const user = parameter(search, 'user', (name) => users.includes(name), `one of ${users.join(', ')}`) ?? users[0];
  // The cursor runs from the newest flight, and is closed at the twentieth match.
  return { user, flights: await flightsBy('at').where(MAY_SEE[user]).takeLast(PAGE_SIZE).toArray() };
}

function exported(search) {
  const isDay = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  const since = parameter(search, 'since', isDay, 'a day such as 2001-03-30');
  const flights = flightsBy('at').within({ gte: since && new Date(since) });
  return Readable.from(flights.select((flight) => `${JSON.stringify(flight)}\n`));
}

const ROUTES = new Map([
  ['/flights', list],
  ['/flights/latest', latest],
  ['/flights/export', exported],
]);

async function answer(request, response) {
  const send = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  const [path, search] = request.url.split(/\?(.*)/);
  const route = request.method === 'GET' ? ROUTES.get(path) : undefined;
  if (!route) return send(404, { error: `Only GET ${[...ROUTES.keys()].join(', ')} are served.` });
  try {
    const result = await route(new URLSearchParams(search));
    if (!(result instanceof Readable)) return send(200, result);
    // A client that hangs up closes the cursor.
    await pipeline(result, response.writeHead(200, { 'content-type': 'application/x-ndjson' }));
  } catch (error) {
    if (error instanceof BadRequest) return send(400, { error: error.message });
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') console.error(error);
    if (!response.headersSent) send(500, { error: 'The database could not answer.' });
  }
}

const server = createServer(answer).listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/flights?origin=SFO&sort=-delay&page=1`);
});
