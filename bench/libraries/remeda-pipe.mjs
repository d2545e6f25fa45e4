import * as R from 'remeda';
import { above, pluck, sidesOf, wordsOf } from '../given.mjs';

// It has no `some` or `every`: in a pipe, `find` is what stops early.
export const rows = {
  maxBy4: (flights) => R.pipe(flights, R.firstBy([(f) => f.delay, 'desc'])),
  any8: (flights) =>
    R.pipe(
      flights,
      R.find((f) => f.delay > 60),
    ) !== undefined,
  first8: (flights) =>
    R.pipe(
      flights,
      R.find((f) => f.delay > 30),
    ),
  all8: (flights) =>
    R.pipe(
      flights,
      R.find((f) => f.delay >= 60),
    ) === undefined,
  count8: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.length(),
    ),
  min8: (flights) =>
    R.pipe(
      flights,
      R.firstBy((f) => f.distance),
    ).distance,
  whereSum8: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.sumBy((f) => f.distance),
    ),
  selectLast8: (flights) =>
    R.pipe(
      flights,
      R.map((f) => f.destination),
      R.last(),
    ),
  whereSelect16: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.map((f) => f.origin),
    ),
  forOf16(flights) {
    const distances = R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.map((f) => f.distance),
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) =>
    R.pipe(
      flights,
      R.map((f) => f.origin),
      R.unique(),
    ),
  topThree12: (flights) =>
    R.pipe(
      flights,
      R.sortBy((f) => f.distance),
      R.take(3),
    ),
  orderBy30: (flights) =>
    R.pipe(
      flights,
      R.sortBy((f) => f.distance),
    ),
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
  selectPage50: (flights) =>
    R.pipe(
      flights,
      R.map((f) => f.distance * 1.609),
      R.filter((km) => km > 600),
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

  joinLargeSmall(flights, airports) {
    const byCode = R.indexBy(airports, (a) => a.iata);
    return R.pipe(
      flights,
      R.filter((f) => f.origin in byCode),
      R.map((f) => ({ city: byCode[f.origin].city, delay: f.delay })),
    );
  },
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
  sum: (numbers) => R.pipe(numbers, R.sum()),
  maxBy: (flights) => R.pipe(flights, R.firstBy([(f) => f.delay, 'desc'])),
  whereTakeLast: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.takeLast(20),
    ),
  anyNoMatch: (flights) =>
    R.pipe(
      flights,
      R.find((f) => f.delay > 2000),
    ) !== undefined,
  rareCount: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 450),
      R.length(),
    ),
  rareToArray: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 450),
    ),
  rareTakeLast: (flights) =>
    R.pipe(
      flights,
      R.filter((f) => f.delay > 450),
      R.takeLast(20),
    ),
  topTen: (flights) =>
    R.pipe(
      flights,
      R.sortBy((f) => f.delay),
      R.take(10),
    ),
  sortTwoKeys: (flights) =>
    R.pipe(
      flights,
      R.sortBy((f) => f.origin, [(f) => f.delay, 'desc']),
    ),
  forOf(flights) {
    const distances = R.pipe(
      flights,
      R.filter((f) => f.delay > 0),
      R.map((f) => f.distance),
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },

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
