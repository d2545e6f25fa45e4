import * as asyncIx from 'ix/asynciterable';
import * as asyncOp from 'ix/asynciterable/operators';
import { average, count, every, first, from, last, max, min, reduce, some, sum, toArray } from 'ix/iterable';
import {
  buffer,
  distinct,
  filter,
  flatMap,
  groupBy,
  innerJoin,
  map,
  orderBy,
  orderByDescending,
  pairwise,
  skip,
  take,
  takeLast,
  thenBy,
  thenByDescending,
} from 'ix/iterable/operators';
import { above, generate, pluck, sidesOf, stream, wordsOf } from '../given.mjs';

// Its `distinct` and `except` search an array for each element, so nobody would use them on the long rows.
export const rows = {
  maxBy4: (flights) => reduce(flights, (best, f) => (f.delay > best.delay ? f : best)),
  any8: (flights) => some(flights, { predicate: (f) => f.delay > 60 }),
  first8: (flights) => first(flights, { predicate: (f) => f.delay > 30 }),
  all8: (flights) => every(flights, { predicate: (f) => f.delay < 60 }),
  count8: (flights) => count(flights, { predicate: (f) => f.delay > 0 }),
  min8: (flights) => min(flights, { selector: (f) => f.distance }),
  whereSum8: (flights) => sum(from(flights).pipe(filter((f) => f.delay > 0)), { selector: (f) => f.distance }),
  selectLast8: (flights) => last(from(flights).pipe(map((f) => f.destination))),
  whereSelect16: (flights) =>
    toArray(
      from(flights).pipe(
        filter((f) => f.delay > 0),
        map((f) => f.origin),
      ),
    ),
  forOf16(flights) {
    const distances = from(flights).pipe(
      filter((f) => f.delay > 0),
      map((f) => f.distance),
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) =>
    toArray(
      from(flights).pipe(
        map((f) => f.origin),
        distinct(),
      ),
    ),
  topThree12: (flights) =>
    toArray(
      from(flights).pipe(
        orderBy((f) => f.distance),
        take(3),
      ),
    ),
  orderBy30: (flights) => toArray(from(flights).pipe(orderBy((f) => f.distance))),
  groupSum30: (flights) =>
    toArray(
      from(flights).pipe(
        groupBy((f) => f.origin),
        map((g) => [g.key, sum(g, { selector: (f) => f.distance })]),
      ),
    ),
  page50: (flights) =>
    toArray(
      from(flights).pipe(
        filter((f) => f.distance > 400),
        skip(5),
        take(10),
      ),
    ),
  selectPage50: (flights) =>
    toArray(
      from(flights).pipe(
        map((f) => f.distance * 1.609),
        filter((km) => km > 600),
        skip(5),
        take(10),
      ),
    ),

  nestedTerminals: (routes) =>
    toArray(
      from(routes).pipe(
        filter((r) => some(r.flights, { predicate: (f) => f.delay > 30 })),
        map((r) => sum(r.flights, { selector: (f) => f.delay })),
      ),
    ),
  nestedSelectMany: (routes) =>
    toArray(
      from(routes).pipe(
        flatMap((r) =>
          from(r.flights).pipe(
            filter((f) => f.delay > 15),
            map((f) => f.date),
          ),
        ),
      ),
    ),

  fewGroups: (zipcodes) =>
    toArray(
      from(zipcodes).pipe(
        groupBy((z) => z.state),
        map((g) => [
          g.key,
          count(g),
          average(g, { selector: (z) => z.latitude }),
          max(g, { selector: (z) => z.longitude }),
        ]),
      ),
    ),
  manyGroups: (zipcodes) =>
    toArray(
      from(zipcodes).pipe(
        groupBy((z) => z.city),
        map((g) => ({ city: g.key, count: count(g), north: max(g, { selector: (z) => z.latitude }) })),
      ),
    ),
  topOfEach: (flights) =>
    toArray(
      from(flights).pipe(
        groupBy((f) => f.origin),
        map((g) =>
          toArray(
            g.pipe(
              orderByDescending((f) => f.delay),
              take(3),
            ),
          ),
        ),
      ),
    ),
  countBy: (flights) =>
    toArray(
      from(flights).pipe(
        groupBy((f) => f.destination),
        map((g) => [g.key, count(g)]),
      ),
    ),
  joinLargeSmall: (flights, airports) =>
    toArray(
      from(flights).pipe(
        innerJoin(
          airports,
          (f) => f.origin,
          (a) => a.iata,
          (f, a) => ({ city: a.city, delay: f.delay }),
        ),
      ),
    ),
  joinSmallLarge: (airports, flights) =>
    toArray(
      from(airports).pipe(
        innerJoin(
          flights,
          (a) => a.iata,
          (f) => f.origin,
          (a, f) => ({ name: a.name, date: f.date }),
        ),
      ),
    ),
  groupByPair: (flights) =>
    toArray(
      from(flights).pipe(
        groupBy((f) => `${f.origin}|${f.destination}`),
        map((g) => {
          const { origin, destination } = first(g);
          return { origin, destination, delay: sum(g, { selector: (f) => f.delay }) };
        }),
      ),
    ),

  set: (flights) =>
    toArray(
      from(flights).pipe(
        filter((f) => f.delay > 0),
        map((f) => f.origin),
      ),
    ),
  map: (zipcodes) =>
    toArray(
      from(zipcodes).pipe(
        filter(([, z]) => z.latitude > 40),
        map(([zip]) => zip),
      ),
    ),
  generator: (flights) =>
    sum(from(generate(flights)).pipe(filter((f) => f.delay > 0)), { selector: (f) => f.distance }),
  factory: (flights) =>
    sum(from(flights).pipe(filter(above('delay', 0)), filter(above('distance', 500))), { selector: pluck('delay') }),

  whereSelectSum: (flights) =>
    sum(
      from(flights).pipe(
        filter((f) => f.delay > 0),
        map((f) => f.distance * 1.609),
      ),
    ),
  whereSelectToArray: (flights) =>
    toArray(
      from(flights).pipe(
        filter((f) => f.delay > 0),
        map((f) => f.distance),
      ),
    ),
  sum: (numbers) => sum(numbers),
  maxBy: (flights) => reduce(flights, (best, f) => (f.delay > best.delay ? f : best)),
  whereTakeLast: (flights) =>
    toArray(
      from(flights).pipe(
        filter((f) => f.delay > 0),
        takeLast(20),
      ),
    ),
  anyNoMatch: (flights) => some(flights, { predicate: (f) => f.delay > 2000 }),
  rareCount: (flights) => count(from(flights), { predicate: (f) => f.delay > 450 }),
  rareToArray: (flights) => toArray(from(flights).pipe(filter((f) => f.delay > 450))),
  rareTakeLast: (flights) =>
    toArray(
      from(flights).pipe(
        filter((f) => f.delay > 450),
        takeLast(20),
      ),
    ),
  topTen: (flights) =>
    toArray(
      from(flights).pipe(
        orderBy((f) => f.delay),
        take(10),
      ),
    ),
  sortTwoKeys: (flights) =>
    toArray(
      from(flights).pipe(
        orderBy((f) => f.origin),
        thenByDescending((f) => f.delay),
      ),
    ),
  forOf(flights) {
    const distances = from(flights).pipe(
      filter((f) => f.delay > 0),
      map((f) => f.distance),
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  pages: (pages) =>
    asyncIx.sum(
      asyncIx.from(stream(pages)).pipe(
        asyncOp.concatMap((page) => asyncIx.from(page)),
        asyncOp.filter((f) => f.delay > 0),
        asyncOp.map((f) => f.distance),
      ),
    ),
  async: (flights) =>
    asyncIx.sum(
      asyncIx.from(stream(flights)).pipe(
        asyncOp.filter((f) => f.delay > 0),
        asyncOp.map((f) => f.distance),
      ),
    ),

  movingMean: (prices) =>
    toArray(
      from(prices).pipe(map((_, i) => average(prices.slice(Math.max(i - 19, 0), i + 1), { selector: (p) => p.close }))),
    ),

  genreRatings: (movies) =>
    toArray(
      from(movies).pipe(
        filter((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null),
        groupBy((m) => m['Major Genre']),
        filter((g) => count(g) >= 20),
        map((g) => ({ genre: g.key, rating: average(g, { selector: (m) => m['IMDB Rating'] }) })),
        orderByDescending((g) => g.rating),
      ),
    ),
  topDirectors: (movies) =>
    toArray(
      from(movies).pipe(
        filter((m) => m.Director !== null),
        groupBy((m) => m.Director),
        map((g) => [g.key, sum(g, { selector: (m) => m['Worldwide Gross'] ?? 0 })]),
        orderByDescending(([, gross]) => gross),
        take(10),
      ),
    ),
  titleWords: (movies) =>
    toArray(
      from(movies).pipe(
        flatMap(wordsOf),
        filter((word) => word.length > 4),
        groupBy((word) => word),
        map((g) => [g.key, count(g)]),
        orderByDescending(([, uses]) => uses),
        thenBy(([word]) => word),
        take(20),
      ),
    ),
  leagueTable: (matches) =>
    toArray(
      from(matches).pipe(
        filter((m) => m.home_score !== null),
        flatMap(sidesOf),
        groupBy((side) => side.team),
        map((g) => [g.key, sum(g, { selector: (side) => side.points })]),
        orderByDescending(([, points]) => points),
      ),
    ),
  movingAverage: (prices) =>
    toArray(
      from(prices).pipe(
        map((p) => p.close),
        buffer(20, 1),
        filter((closes) => closes.length === 20),
        map((closes) => average(closes)),
      ),
    ),
  sharpFalls: (prices) =>
    toArray(
      from(prices).pipe(
        pairwise(),
        filter(([before, day]) => day.close < before.close * 0.98),
        map(([, day]) => day.date),
      ),
    ),
  dailyRange: (hours) =>
    toArray(
      from(hours).pipe(
        map((h) => h.temperature),
        buffer(24),
        map((day) => max(day) - min(day)),
      ),
    ),
  speciesByState: (strikes) =>
    toArray(
      from(strikes).pipe(
        groupBy(
          (s) => s.state,
          (s) => s.species,
        ),
        map((g) => [g.key, count(g.pipe(distinct()))]),
      ),
    ),
};
