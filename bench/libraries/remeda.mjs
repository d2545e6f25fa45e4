import * as R from 'remeda';
import { above, pluck, sidesOf, wordsOf } from '../given.mjs';

export const rows = {
  maxBy4: (flights) => R.firstBy(flights, [(f) => f.delay, 'desc']),
  whereSum8: (flights) =>
    R.sumBy(
      R.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    ),
  selectLast8: (flights) => R.last(R.map(flights, (f) => f.destination)),
  whereSelect16: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.map((f) => f.origin),
    ),
  distinct20: (flights) =>
    R.pipe(
      flights,
      R.map((f) => f.origin),
      R.unique(),
    ),
  orderBy30: (flights) => R.sortBy(flights, (f) => f.distance),
  groupSum30: (flights) =>
    R.pipe(
      flights,
      R.groupBy((f) => f.origin),
      R.mapValues((g) => R.sumBy(g, (f) => f.distance)),
      R.entries(),
    ),
  page50: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.distance > 400),
      R.drop(5),
      R.take(10),
    ),

  nestedTerminals: (routes) =>
    R.pipe(
      routes,
      R.filter((r) => r.flights.some((f) => f.delay > 30)),
      R.map((r) => R.sumBy(r.flights, (f) => f.delay)),
    ),
  nestedSelectMany: (routes) =>
    R.flatMap(routes, (r) =>
      R.pipe(
        r.flights,
        R.filter((f) => f.delay > 15),
        R.map((f) => f.date),
      ),
    ),

  fewGroups: (zipcodes) =>
    R.entries(R.groupBy(zipcodes, (z) => z.state)).map(([key, g]) => [
      key,
      g.length,
      R.meanBy(g, (z) => z.latitude),
      R.firstBy(g, [(z) => z.longitude, 'desc']).longitude,
    ]),
  manyGroups: (zipcodes) =>
    R.entries(R.groupBy(zipcodes, (z) => z.city)).map(([city, g]) => ({
      city,
      count: g.length,
      north: R.firstBy(g, [(z) => z.latitude, 'desc']).latitude,
    })),
  // `takeFirstBy` keeps neither order nor the first of ties, so it cannot give these results.
  topOfEach: (flights) =>
    R.values(R.groupBy(flights, (f) => f.origin)).map((g) => R.take(R.sortBy(g, [(f) => f.delay, 'desc']), 3)),
  countBy: (flights) => R.entries(R.countBy(flights, (f) => f.destination)),
  joinLargeSmall(flights, airports) {
    const byCode = R.indexBy(airports, (a) => a.iata);
    return R.pipe(
      flights,
      R.filter((f) => f.origin in byCode),
      R.map((f) => ({ city: byCode[f.origin].city, delay: f.delay })),
    );
  },
  joinSmallLarge(airports, flights) {
    const byOrigin = R.groupBy(flights, (f) => f.origin);
    return R.flatMap(airports, (a) => R.map(byOrigin[a.iata] ?? [], (f) => ({ name: a.name, date: f.date })));
  },
  groupByPair: (flights) =>
    R.values(R.groupBy(flights, (f) => `${f.origin}|${f.destination}`)).map((g) => ({
      origin: g[0].origin,
      destination: g[0].destination,
      delay: R.sumBy(g, (f) => f.delay),
    })),
  distinctByPair: (zipcodes) => R.uniqueBy(zipcodes, (z) => `${z.state}|${z.county}`),
  distinct: (cities) => R.unique(cities),
  except: (cities, others) => R.pipe(cities, R.unique(), R.difference(others)),

  factory: (flights) =>
    R.pipe(flights, R.filter(above('delay', 0)), R.filter(above('distance', 500)), R.sumBy(pluck('delay'))),

  whereSelectSum: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.map((f) => f.distance * 1.609),
      R.sum(),
    ),
  whereSelectToArray: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.map((f) => f.distance),
    ),
  sum: (numbers) => R.sum(numbers),
  maxBy: (flights) => R.firstBy(flights, [(f) => f.delay, 'desc']),
  whereTakeLast: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.takeLast(20),
    ),
  topTen: (flights) =>
    R.pipe(
      flights,
      R.sortBy((f) => f.delay),
      R.take(10),
    ),
  sortTwoKeys: (flights) => R.sortBy(flights, (f) => f.origin, [(f) => f.delay, 'desc']),

  genreRatings: (movies) =>
    R.pipe(
      movies,
      R.filter((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null),
      R.groupBy((m) => m['Major Genre']),
      R.entries(),
      R.filter(([, g]) => g.length >= 20),
      R.map(([genre, g]) => ({ genre, rating: R.meanBy(g, (m) => m['IMDB Rating']) })),
      R.sortBy([(g) => g.rating, 'desc']),
    ),
  topDirectors: (movies) =>
    R.pipe(
      movies,
      R.groupBy((m) => m.Director ?? undefined),
      R.mapValues((g) => R.sumBy(g, (m) => m['Worldwide Gross'] ?? 0)),
      R.entries(),
      R.sortBy([([, gross]) => gross, 'desc']),
      R.take(10),
    ),
  titleWords: (movies) =>
    R.pipe(
      movies,
      R.flatMap(wordsOf),
      R.filter((word) => word.length > 4),
      R.countBy((word) => word),
      R.entries(),
      R.sortBy([([, uses]) => uses, 'desc'], ([word]) => word),
      R.take(20),
    ),
  leagueTable: (matches) =>
    R.pipe(
      matches,
      R.filter((m) => m.home_score !== null),
      R.flatMap(sidesOf),
      R.groupBy((side) => side.team),
      R.mapValues((g) => R.sumBy(g, (side) => side.points)),
      R.entries(),
      R.sortBy([([, points]) => points, 'desc']),
    ),
  dailyRange: (hours) =>
    R.pipe(
      hours,
      R.map((h) => h.temperature),
      R.chunk(24),
      R.map((day) => Math.max(...day) - Math.min(...day)),
    ),
  speciesByState: (strikes) =>
    R.pipe(
      strikes,
      R.groupBy((s) => s.state),
      R.mapValues((g) => R.uniqueBy(g, (s) => s.species).length),
      R.entries(),
    ),
};
