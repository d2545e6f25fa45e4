import * as d3 from 'd3-array';
import { above, generate, pluck, sidesOf, wordsOf } from '../given.mjs';

export const rows = {
  maxBy4: (flights) => d3.greatest(flights, (f) => f.delay),
  min8: (flights) => d3.min(flights, (f) => f.distance),
  whereSum8: (flights) =>
    d3.sum(
      flights.filter((f) => f.delay > 0),
      (f) => f.distance,
    ),
  distinct20: (flights) => [...d3.union(flights.map((f) => f.origin))],
  topThree12: (flights) => d3.sort(flights, (f) => f.distance).slice(0, 3),
  orderBy30: (flights) => d3.sort(flights, (f) => f.distance),
  groupSum30: (flights) =>
    d3.rollups(
      flights,
      (g) => d3.sum(g, (f) => f.distance),
      (f) => f.origin,
    ),

  nestedTerminals: (routes) =>
    routes.filter((r) => r.flights.some((f) => f.delay > 30)).map((r) => d3.sum(r.flights, (f) => f.delay)),

  fewGroups: (zipcodes) =>
    d3
      .groups(zipcodes, (z) => z.state)
      .map(([key, g]) => [key, g.length, d3.mean(g, (z) => z.latitude), d3.max(g, (z) => z.longitude)]),
  manyGroups: (zipcodes) =>
    d3
      .groups(zipcodes, (z) => z.city)
      .map(([city, g]) => ({ city, count: g.length, north: d3.max(g, (z) => z.latitude) })),
  topOfEach: (flights) => d3.groups(flights, (f) => f.origin).map(([, g]) => d3.sort(g, (f) => -f.delay).slice(0, 3)),
  countBy: (flights) =>
    d3.rollups(
      flights,
      (g) => g.length,
      (f) => f.destination,
    ),
  joinLargeSmall(flights, airports) {
    const byCode = d3.index(airports, (a) => a.iata);
    return flights
      .filter((f) => byCode.has(f.origin))
      .map((f) => ({ city: byCode.get(f.origin).city, delay: f.delay }));
  },
  joinSmallLarge(airports, flights) {
    const byOrigin = d3.group(flights, (f) => f.origin);
    return airports.flatMap((a) => (byOrigin.get(a.iata) ?? []).map((f) => ({ name: a.name, date: f.date })));
  },
  groupByPair: (flights) =>
    d3
      .flatRollup(
        flights,
        (g) => d3.sum(g, (f) => f.delay),
        (f) => f.origin,
        (f) => f.destination,
      )
      .map(([origin, destination, delay]) => ({ origin, destination, delay })),
  distinctByPair: (zipcodes) =>
    d3
      .flatRollup(
        zipcodes,
        (g) => g[0],
        (z) => z.state,
        (z) => z.county,
      )
      .map(([, , z]) => z),
  distinct: (cities) => [...d3.union(cities)],
  except: (cities, others) => [...d3.difference(cities, others)],

  set: (flights) => d3.filter(flights, (f) => f.delay > 0).map((f) => f.origin),
  map: (zipcodes) => d3.filter(zipcodes, ([, z]) => z.latitude > 40).map(([zip]) => zip),
  generator: (flights) =>
    d3.sum(
      d3.filter(generate(flights), (f) => f.delay > 0),
      (f) => f.distance,
    ),
  factory: (flights) => d3.sum(flights.filter(above('delay', 0)).filter(above('distance', 500)), pluck('delay')),

  whereSelectSum: (flights) =>
    d3.sum(
      flights.filter((f) => f.delay > 0),
      (f) => f.distance * 1.609,
    ),
  sum: (numbers) => d3.sum(numbers),
  maxBy: (flights) => d3.greatest(flights, (f) => f.delay),
  topTen: (flights) => d3.sort(flights, (f) => f.delay).slice(0, 10),
  sortTwoKeys: (flights) =>
    d3.sort(
      flights,
      (f) => f.origin,
      (f) => -f.delay,
    ),

  reportFew: (flights) =>
    d3
      .groups(flights, (f) => f.origin)
      .map(([key, g]) => ({
        key,
        flights: g.length,
        miles: d3.sum(g, (f) => f.distance),
        mean: d3.mean(g, (f) => f.delay),
        best: d3.min(g, (f) => f.delay),
        worst: d3.max(g, (f) => f.delay),
      })),
  reportMany: (flights) =>
    d3
      .groups(flights, (f) => f.date)
      .map(([key, g]) => ({
        key,
        flights: g.length,
        miles: d3.sum(g, (f) => f.distance),
        mean: d3.mean(g, (f) => f.delay),
        best: d3.min(g, (f) => f.delay),
        worst: d3.max(g, (f) => f.delay),
      })),
  movingMean: (prices) => prices.map((_, i) => d3.mean(prices.slice(Math.max(i - 19, 0), i + 1), (p) => p.close)),

  genreRatings(movies) {
    const rated = movies.filter((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null);
    const ratings = d3
      .groups(rated, (m) => m['Major Genre'])
      .filter(([, g]) => g.length >= 20)
      .map(([genre, g]) => ({ genre, rating: d3.mean(g, (m) => m['IMDB Rating']) }));
    return d3.sort(ratings, (g) => -g.rating);
  },
  topDirectors(movies) {
    const grosses = d3.rollups(
      movies.filter((m) => m.Director !== null),
      (g) => d3.sum(g, (m) => m['Worldwide Gross']),
      (m) => m.Director,
    );
    return d3.sort(grosses, ([, gross]) => -gross).slice(0, 10);
  },
  titleWords(movies) {
    const counts = d3.rollups(
      movies.flatMap(wordsOf).filter((word) => word.length > 4),
      (g) => g.length,
      (word) => word,
    );
    return d3
      .sort(
        counts,
        ([, uses]) => -uses,
        ([word]) => word,
      )
      .slice(0, 20);
  },
  leagueTable(matches) {
    const table = d3.rollups(
      matches.filter((m) => m.home_score !== null).flatMap(sidesOf),
      (g) => d3.sum(g, (side) => side.points),
      (side) => side.team,
    );
    return d3.sort(table, ([, points]) => -points);
  },
  sharpFalls: (prices) =>
    d3
      .pairs(prices)
      .filter(([before, day]) => day.close < before.close * 0.98)
      .map(([, day]) => day.date),
  speciesByState: (strikes) =>
    d3.rollups(
      strikes,
      (g) => new Set(g.map((s) => s.species)).size,
      (s) => s.state,
    ),
  jobChanges(jobs) {
    const before = d3.index(
      jobs.filter((j) => j.year === 1950 && j.count > 0),
      (j) => j.job,
      (j) => j.sex,
    );
    return jobs
      .filter((j) => j.year === 2000)
      .map((j) => [j.job, j.sex, j.count - (before.get(j.job)?.get(j.sex)?.count ?? 0)]);
  },
};
