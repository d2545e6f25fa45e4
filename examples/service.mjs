// GET /flights?origin=SFO&sort=-delay&page=2 answers with one page of flights and their total.
import { createServer } from 'node:http';
import { from } from 'lazinq';
import { readJson } from './tables.mjs';

const PAGE_SIZE = 20;
const SORT_FIELDS = ['date', 'delay', 'distance', 'destination'];

const flights = from(readJson('flights-20k.json'));

class BadRequest extends Error {}

/** An empty parameter is one that was not given. */
function parameter(search, name, pattern, wanted) {
  const value = search.get(name) || undefined;
  if (value !== undefined && !pattern.test(value)) throw new BadRequest(`${name} must be ${wanted}, not '${value}'.`);
  return value;
}

function flightsPage(search) {
  const origin = parameter(search, 'origin', /^[A-Z]{3}$/i, 'a three-letter airport code')?.toUpperCase();
  const sortable = new RegExp(`^-?(${SORT_FIELDS.join('|')})$`);
  const sort = parameter(search, 'sort', sortable, `one of ${SORT_FIELDS.join(', ')}, with - before it to descend`);
  const page = Number(parameter(search, 'page', /^[1-9]\d{0,8}$/, 'a whole number from 1 to 999999999') ?? 1);

  // Nothing runs while the query is put together.
  let query = flights;
  if (origin) query = query.where((flight) => flight.origin === origin);
  if (sort) {
    const field = sort.replace('-', '');
    query = query.orderBy((flight) => flight[field], sort === field ? 'asc' : 'desc');
  }

  // One run counts the matches, and keeps only the rows up to the page's end.
  const { items, total } = query.toPage((page - 1) * PAGE_SIZE, PAGE_SIZE);
  return { total, page, flights: items };
}

function answer(request) {
  const [path, search] = request.url.split(/\?(.*)/);
  if (request.method !== 'GET' || path !== '/flights') return [404, { error: 'Only GET /flights is served.' }];
  try {
    return [200, flightsPage(new URLSearchParams(search))];
  } catch (error) {
    if (!(error instanceof BadRequest)) throw error;
    return [400, { error: error.message }];
  }
}

const server = createServer((request, response) => {
  const [status, body] = answer(request);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/flights?origin=SFO&sort=-delay&page=1`);
});
