import { above, generate, pluck } from '../given.mjs';

// The rows that group are in Map.groupBy.mjs, since Node 20 cannot run them.
export const rows = {
  maxBy4: (flights) => flights.reduce((best, f) => (f.delay > best.delay ? f : best)),
  any8: (flights) => flights.some((f) => f.delay > 60),
  first8: (flights) => flights.find((f) => f.delay > 30),
  all8: (flights) => flights.every((f) => f.delay < 60),
  count8: (flights) => flights.filter((f) => f.delay > 0).length,
  min8: (flights) => flights.reduce((least, f) => Math.min(least, f.distance), Infinity),
  whereSum8: (flights) => flights.filter((f) => f.delay > 0).reduce((sum, f) => sum + f.distance, 0),
  selectLast8: (flights) => flights.map((f) => f.destination).at(-1),
  whereSelect16: (flights) => flights.filter((f) => f.delay > 0).map((f) => f.origin),
  forOf16(flights) {
    const distances = flights.filter((f) => f.delay > 0).map((f) => f.distance);
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) => [...new Set(flights.map((f) => f.origin))],
  topThree12: (flights) => flights.toSorted((a, b) => a.distance - b.distance).slice(0, 3),
  orderBy30: (flights) => flights.toSorted((a, b) => a.distance - b.distance),
  page50: (flights) => flights.filter((f) => f.distance > 400).slice(5, 15),
  selectPage50: (flights) =>
    flights
      .map((f) => f.distance * 1.609)
      .filter((km) => km > 600)
      .slice(5, 15),

  nestedTerminals: (routes) =>
    routes
      .filter((r) => r.flights.some((f) => f.delay > 30))
      .map((r) => r.flights.reduce((sum, f) => sum + f.delay, 0)),
  nestedSelectMany: (routes) => routes.flatMap((r) => r.flights.filter((f) => f.delay > 15).map((f) => f.date)),

  joinLargeSmall(flights, airports) {
    const byCode = new Map(airports.map((a) => [a.iata, a]));
    return flights
      .filter((f) => byCode.has(f.origin))
      .map((f) => ({ city: byCode.get(f.origin).city, delay: f.delay }));
  },

  set: (flights) => [...flights].filter((f) => f.delay > 0).map((f) => f.origin),
  map: (zipcodes) => [...zipcodes].filter(([, z]) => z.latitude > 40).map(([zip]) => zip),
  generator: (flights) => [...generate(flights)].filter((f) => f.delay > 0).reduce((sum, f) => sum + f.distance, 0),
  factory: (flights) =>
    flights
      .filter(above('delay', 0))
      .filter(above('distance', 500))
      .map(pluck('delay'))
      .reduce((sum, delay) => sum + delay, 0),

  whereSelectSum: (flights) =>
    flights
      .filter((f) => f.delay > 0)
      .map((f) => f.distance * 1.609)
      .reduce((sum, km) => sum + km, 0),
  whereSelectToArray: (flights) => flights.filter((f) => f.delay > 0).map((f) => f.distance),
  sum: (numbers) => numbers.reduce((sum, n) => sum + n, 0),
  maxBy: (flights) => flights.reduce((best, f) => (f.delay > best.delay ? f : best)),
  whereTakeLast: (flights) => flights.filter((f) => f.delay > 0).slice(-20),
  anyNoMatch: (flights) => flights.some((f) => f.delay > 2000),
  rareCount: (flights) => flights.reduce((n, f) => (f.delay > 450 ? n + 1 : n), 0),
  rareToArray: (flights) => flights.filter((f) => f.delay > 450),
  rareTakeLast: (flights) => flights.filter((f) => f.delay > 450).slice(-20),
  topTen: (flights) => flights.toSorted((a, b) => a.delay - b.delay).slice(0, 10),
  sortTwoKeys: (flights) =>
    flights.toSorted((a, b) => {
      if (a.origin === b.origin) return b.delay - a.delay;
      return a.origin < b.origin ? -1 : 1;
    }),
  forOf(flights) {
    let total = 0;
    for (const distance of flights.filter((f) => f.delay > 0).map((f) => f.distance)) total += distance;
    return total;
  },

  movingMean: (prices) =>
    prices.map(
      (_, i) => prices.slice(Math.max(i - 19, 0), i + 1).reduce((sum, p) => sum + p.close, 0) / Math.min(i + 1, 20),
    ),

  movingAverage: (prices) =>
    prices.slice(19).map((_, i) => prices.slice(i, i + 20).reduce((sum, p) => sum + p.close, 0) / 20),
  sharpFalls: (prices) =>
    prices.filter((day, i) => i > 0 && day.close < prices[i - 1].close * 0.98).map((day) => day.date),
  jobChanges(jobs) {
    const before = new Map(jobs.filter((j) => j.year === 1950 && j.count > 0).map((j) => [`${j.job}|${j.sex}`, j]));
    return jobs
      .filter((j) => j.year === 2000)
      .map((j) => [j.job, j.sex, j.count - (before.get(`${j.job}|${j.sex}`)?.count ?? 0)]);
  },
};
