import { HAS_MAP_GROUP_BY } from '../built-ins.mjs';
import { sidesOf, wordsOf } from '../given.mjs';

// With array methods. Rows that need nothing else are in array.mjs.
const groupingRows = {
  groupSum30: (flights) =>
    Array.from(
      Map.groupBy(flights, (f) => f.origin),
      ([key, g]) => [key, g.reduce((sum, f) => sum + f.distance, 0)],
    ),

  fewGroups: (zipcodes) =>
    Array.from(
      Map.groupBy(zipcodes, (z) => z.state),
      ([key, g]) => [
        key,
        g.length,
        g.reduce((sum, z) => sum + z.latitude, 0) / g.length,
        g.reduce((max, z) => Math.max(max, z.longitude), -Infinity),
      ],
    ),
  manyGroups: (zipcodes) =>
    Array.from(
      Map.groupBy(zipcodes, (z) => z.city),
      ([city, g]) => ({ city, count: g.length, north: g.reduce((max, z) => Math.max(max, z.latitude), -Infinity) }),
    ),
  topOfEach: (flights) =>
    Array.from(
      Map.groupBy(flights, (f) => f.origin),
      ([, g]) => g.sort((a, b) => b.delay - a.delay).slice(0, 3),
    ),
  countBy: (flights) =>
    Array.from(
      Map.groupBy(flights, (f) => f.destination),
      ([key, g]) => [key, g.length],
    ),
  joinLargeSmall(flights, airports) {
    const byCode = Map.groupBy(airports, (a) => a.iata);
    return flights.flatMap((f) => (byCode.get(f.origin) ?? []).map((a) => ({ city: a.city, delay: f.delay })));
  },
  joinSmallLarge(airports, flights) {
    const byOrigin = Map.groupBy(flights, (f) => f.origin);
    return airports.flatMap((a) => (byOrigin.get(a.iata) ?? []).map((f) => ({ name: a.name, date: f.date })));
  },
  groupByPair: (flights) =>
    Array.from(
      Map.groupBy(flights, (f) => `${f.origin}|${f.destination}`),
      ([, g]) => ({
        origin: g[0].origin,
        destination: g[0].destination,
        delay: g.reduce((sum, f) => sum + f.delay, 0),
      }),
    ),
  distinctByPair: (zipcodes) =>
    Array.from(
      Map.groupBy(zipcodes, (z) => `${z.state}|${z.county}`),
      ([, g]) => g[0],
    ),

  reportFew: (flights) =>
    Array.from(
      Map.groupBy(flights, (f) => f.origin),
      ([key, g]) => ({
        key,
        flights: g.length,
        miles: g.reduce((sum, f) => sum + f.distance, 0),
        mean: g.reduce((sum, f) => sum + f.delay, 0) / g.length,
        best: g.reduce((min, f) => Math.min(min, f.delay), Infinity),
        worst: g.reduce((max, f) => Math.max(max, f.delay), -Infinity),
      }),
    ),
  reportMany: (flights) =>
    Array.from(
      Map.groupBy(flights, (f) => f.date),
      ([key, g]) => ({
        key,
        flights: g.length,
        miles: g.reduce((sum, f) => sum + f.distance, 0),
        mean: g.reduce((sum, f) => sum + f.delay, 0) / g.length,
        best: g.reduce((min, f) => Math.min(min, f.delay), Infinity),
        worst: g.reduce((max, f) => Math.max(max, f.delay), -Infinity),
      }),
    ),

  genreRatings(movies) {
    const rated = movies.filter((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null);
    return [...Map.groupBy(rated, (m) => m['Major Genre'])]
      .filter(([, g]) => g.length >= 20)
      .map(([genre, g]) => ({ genre, rating: g.reduce((sum, m) => sum + m['IMDB Rating'], 0) / g.length }))
      .sort((a, b) => b.rating - a.rating);
  },
  topDirectors(movies) {
    const directed = movies.filter((m) => m.Director !== null);
    return Array.from(
      Map.groupBy(directed, (m) => m.Director),
      ([director, g]) => [director, g.reduce((sum, m) => sum + (m['Worldwide Gross'] ?? 0), 0)],
    )
      .sort((a, b) => b[1] - a[1])
      .slice(0, 10);
  },
  titleWords(movies) {
    const words = movies.flatMap(wordsOf).filter((word) => word.length > 4);
    return Array.from(
      Map.groupBy(words, (word) => word),
      ([word, g]) => [word, g.length],
    )
      .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
      .slice(0, 20);
  },
  leagueTable(matches) {
    const sides = matches.filter((m) => m.home_score !== null).flatMap(sidesOf);
    return Array.from(
      Map.groupBy(sides, (side) => side.team),
      ([team, g]) => [team, g.reduce((sum, side) => sum + side.points, 0)],
    ).sort((a, b) => b[1] - a[1]);
  },
  speciesByState: (strikes) =>
    Array.from(
      Map.groupBy(strikes, (s) => s.state),
      ([state, g]) => [state, new Set(g.map((s) => s.species)).size],
    ),
};

export const rows = HAS_MAP_GROUP_BY ? groupingRows : {};
