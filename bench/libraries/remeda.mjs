import * as R from 'remeda';
import { above, pluck } from '../given.mjs';

// Plain calls only. Its pipes are in remeda-pipe.mjs.
export const rows = {
  maxBy4: (flights) => R.firstBy(flights, [(f) => f.delay, 'desc']),
  first8: (flights) => R.find(flights, (f) => f.delay > 30),
  count8: (flights) => R.filter(flights, (f) => f.delay > 0).length,
  min8: (flights) => R.firstBy(flights, (f) => f.distance).distance,
  whereSum8: (flights) =>
    R.sumBy(
      R.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    ),
  selectLast8: (flights) => R.last(R.map(flights, (f) => f.destination)),
  whereSelect16: (flights) =>
    R.map(
      R.filter(flights, (f) => f.delay > 0),
      (f) => f.origin,
    ),
  forOf16(flights) {
    const distances = R.map(
      R.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) => R.unique(R.map(flights, (f) => f.origin)),
  topThree12: (flights) =>
    R.take(
      R.sortBy(flights, (f) => f.distance),
      3,
    ),
  orderBy30: (flights) => R.sortBy(flights, (f) => f.distance),
  groupSum30: (flights) =>
    R.entries(R.groupBy(flights, (f) => f.origin)).map(([key, g]) => [key, R.sumBy(g, (f) => f.distance)]),
  page50: (flights) => R.filter(flights, (f) => f.distance > 400).slice(5, 15),
  selectPage50: (flights) =>
    R.filter(
      R.map(flights, (f) => f.distance * 1.609),
      (km) => km > 600,
    ).slice(5, 15),

  nestedTerminals: (routes) =>
    R.map(
      R.filter(routes, (r) => r.flights.some((f) => f.delay > 30)),
      (r) => R.sumBy(r.flights, (f) => f.delay),
    ),
  nestedSelectMany: (routes) =>
    R.flatMap(routes, (r) =>
      R.map(
        R.filter(r.flights, (f) => f.delay > 15),
        (f) => f.date,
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
    return R.map(
      R.filter(flights, (f) => f.origin in byCode),
      (f) => ({ city: byCode[f.origin].city, delay: f.delay }),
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

  factory: (flights) => R.sumBy(R.filter(R.filter(flights, above('delay', 0)), above('distance', 500)), pluck('delay')),

  whereSelectSum: (flights) =>
    R.sumBy(
      R.filter(flights, (f) => f.delay > 0),
      (f) => f.distance * 1.609,
    ),
  whereSelectToArray: (flights) =>
    R.map(
      R.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    ),
  sum: (numbers) => R.sum(numbers),
  maxBy: (flights) => R.firstBy(flights, [(f) => f.delay, 'desc']),
  whereTakeLast: (flights) =>
    R.takeLast(
      R.filter(flights, (f) => f.delay > 0),
      20,
    ),
  rareCount: (flights) => R.filter(flights, (f) => f.delay > 450).length,
  rareToArray: (flights) => R.filter(flights, (f) => f.delay > 450),
  rareTakeLast: (flights) =>
    R.takeLast(
      R.filter(flights, (f) => f.delay > 450),
      20,
    ),
  topTen: (flights) =>
    R.take(
      R.sortBy(flights, (f) => f.delay),
      10,
    ),
  sortTwoKeys: (flights) => R.sortBy(flights, (f) => f.origin, [(f) => f.delay, 'desc']),
  forOf(flights) {
    const distances = R.map(
      R.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },

  movingMean: (prices) => prices.map((_, i) => R.meanBy(prices.slice(Math.max(i - 19, 0), i + 1), (p) => p.close)),
};
