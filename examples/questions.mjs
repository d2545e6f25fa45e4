import { fileURLToPath } from 'node:url';
import { from, fromAsync } from 'lazinq';
import { readJson, streamCsv } from './tables.mjs';

const flights = from(readJson('flights-20k.json'));
const movies = from(readJson('movies.json'));
const airports = await fromAsync(streamCsv('airports.csv')).materialize();

export const answers = {
  // A join.
  'Which states do most flights leave from?': flights
    .join(
      airports,
      (flight) => flight.origin,
      (airport) => airport.iata,
      (_, airport) => airport.state,
    )
    .countBy((state) => state)
    .orderByDescending(([, count]) => count)
    .take(5)
    .select(([state, count]) => ({ state, count })),

  // A group on two fields.
  'Which busy routes are the latest on average?': flights
    .groupBy(({ origin, destination }) => ({ origin, destination }))
    .where((route) => route.atLeast(30))
    .select((route) => ({ ...route.key, delay: route.average((flight) => flight.delay) }))
    .orderByDescending((route) => route.delay)
    .take(5),

  // A page of a ranking. Some ratings are null, and some titles are numbers.
  'What is on the third page of the best-rated movies?': movies
    .orderByDescending((movie) => movie['IMDB Rating'])
    .thenBy((movie) => movie.Title)
    .skip(10)
    .take(5)
    .select((movie) => ({ title: movie.Title, rating: movie['IMDB Rating'] })),

  'Which titles come first in order?': movies
    .select((movie) => movie.Title)
    .order()
    .take(12),
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [question, answer] of Object.entries(answers)) {
    console.log(question);
    console.table(answer.toArray());
  }
}
