import {
  chunk,
  chunkBy,
  countBy,
  difference,
  groupBy,
  keyBy,
  maxBy,
  mean,
  meanBy,
  minBy,
  orderBy,
  sortBy,
  sum,
  sumBy,
  uniq,
  uniqBy,
  windowed,
} from 'es-toolkit';
import { above, pluck, sidesOf, wordsOf } from '../given.mjs';

// It leaves `filter`, `map` and `some` to arrays. Rows that need nothing else are in array.mjs.
export const rows = {
  maxBy4: (flights) => maxBy(flights, (f) => f.delay),
  min8: (flights) => minBy(flights, (f) => f.distance).distance,
  whereSum8: (flights) =>
    sumBy(
      flights.filter((f) => f.delay > 0),
      (f) => f.distance,
    ),
  distinct20: (flights) => uniq(flights.map((f) => f.origin)),
  topThree12: (flights) => sortBy(flights, [(f) => f.distance]).slice(0, 3),
  orderBy30: (flights) => sortBy(flights, [(f) => f.distance]),
  groupSum30: (flights) =>
    Object.entries(groupBy(flights, (f) => f.origin)).map(([key, g]) => [key, sumBy(g, (f) => f.distance)]),

  nestedTerminals: (routes) =>
    routes.filter((r) => r.flights.some((f) => f.delay > 30)).map((r) => sumBy(r.flights, (f) => f.delay)),

  fewGroups: (zipcodes) =>
    Object.entries(groupBy(zipcodes, (z) => z.state)).map(([key, g]) => [
      key,
      g.length,
      meanBy(g, (z) => z.latitude),
      maxBy(g, (z) => z.longitude).longitude,
    ]),
  manyGroups: (zipcodes) =>
    Object.entries(groupBy(zipcodes, (z) => z.city)).map(([city, g]) => ({
      city,
      count: g.length,
      north: maxBy(g, (z) => z.latitude).latitude,
    })),
  topOfEach: (flights) =>
    Object.values(groupBy(flights, (f) => f.origin)).map((g) => orderBy(g, [(f) => f.delay], ['desc']).slice(0, 3)),
  countBy: (flights) => Object.entries(countBy(flights, (f) => f.destination)),
  joinLargeSmall(flights, airports) {
    const byCode = keyBy(airports, (a) => a.iata);
    return flights.filter((f) => f.origin in byCode).map((f) => ({ city: byCode[f.origin].city, delay: f.delay }));
  },
  joinSmallLarge(airports, flights) {
    const byOrigin = groupBy(flights, (f) => f.origin);
    return airports.flatMap((a) => (byOrigin[a.iata] ?? []).map((f) => ({ name: a.name, date: f.date })));
  },
  groupByPair: (flights) =>
    Object.values(groupBy(flights, (f) => `${f.origin}|${f.destination}`)).map((g) => ({
      origin: g[0].origin,
      destination: g[0].destination,
      delay: sumBy(g, (f) => f.delay),
    })),
  distinctByPair: (zipcodes) => uniqBy(zipcodes, (z) => `${z.state}|${z.county}`),
  distinct: (cities) => uniq(cities),
  except: (cities, others) => uniq(difference(cities, others)),

  factory: (flights) => sumBy(flights.filter(above('delay', 0)).filter(above('distance', 500)), pluck('delay')),

  whereSelectSum: (flights) =>
    sumBy(
      flights.filter((f) => f.delay > 0),
      (f) => f.distance * 1.609,
    ),
  sum: (numbers) => sum(numbers),
  maxBy: (flights) => maxBy(flights, (f) => f.delay),
  topTen: (flights) => sortBy(flights, [(f) => f.delay]).slice(0, 10),
  sortTwoKeys: (flights) => orderBy(flights, [(f) => f.origin, (f) => f.delay], ['asc', 'desc']),

  movingMean: (prices) => prices.map((_, i) => meanBy(prices.slice(Math.max(i - 19, 0), i + 1), (p) => p.close)),

  genreRatings(movies) {
    const rated = movies.filter((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null);
    const ratings = Object.entries(groupBy(rated, (m) => m['Major Genre']))
      .filter(([, g]) => g.length >= 20)
      .map(([genre, g]) => ({ genre, rating: meanBy(g, (m) => m['IMDB Rating']) }));
    return orderBy(ratings, ['rating'], ['desc']);
  },
  topDirectors(movies) {
    const films = groupBy(
      movies.filter((m) => m.Director !== null),
      (m) => m.Director,
    );
    const grosses = Object.entries(films).map(([director, g]) => [
      director,
      sumBy(g, (m) => m['Worldwide Gross'] ?? 0),
    ]);
    return orderBy(grosses, [([, gross]) => gross], ['desc']).slice(0, 10);
  },
  titleWords(movies) {
    const counts = countBy(
      movies.flatMap(wordsOf).filter((word) => word.length > 4),
      (word) => word,
    );
    return orderBy(Object.entries(counts), [([, uses]) => uses, ([word]) => word], ['desc', 'asc']).slice(0, 20);
  },
  leagueTable(matches) {
    const sides = groupBy(matches.filter((m) => m.home_score !== null).flatMap(sidesOf), (side) => side.team);
    const table = Object.entries(sides).map(([team, g]) => [team, sumBy(g, (side) => side.points)]);
    return orderBy(table, [([, points]) => points], ['desc']);
  },
  movingAverage: (prices) =>
    windowed(
      prices.map((p) => p.close),
      20,
    ).map((closes) => mean(closes)),
  sharpFalls: (prices) =>
    windowed(prices, 2)
      .filter(([before, day]) => day.close < before.close * 0.98)
      .map(([, day]) => day.date),
  longestSpell: (days) =>
    maxBy(
      chunkBy(days, (d) => d.weather).map((g) => ({ weather: g[0].weather, days: g.length })),
      (spell) => spell.days,
    ),
  dailyRange: (hours) =>
    chunk(
      hours.map((h) => h.temperature),
      24,
    ).map((day) => Math.max(...day) - Math.min(...day)),
  speciesByState: (strikes) =>
    Object.entries(groupBy(strikes, (s) => s.state)).map(([state, g]) => [state, uniqBy(g, (s) => s.species).length]),
  jobChanges(jobs) {
    const before = keyBy(
      jobs.filter((j) => j.year === 1950 && j.count > 0),
      (j) => `${j.job}|${j.sex}`,
    );
    return jobs
      .filter((j) => j.year === 2000)
      .map((j) => [j.job, j.sex, j.count - (before[`${j.job}|${j.sex}`]?.count ?? 0)]);
  },
};
