import { HAS_ITERATOR_HELPERS } from '../built-ins.mjs';
import { above, generate, pluck } from '../given.mjs';

// They cannot sort or group, and take from the end only by way of an array.
const helperRows = {
  maxBy4: (flights) => flights.values().reduce((best, f) => (f.delay > best.delay ? f : best)),
  any8: (flights) => flights.values().some((f) => f.delay > 60),
  first8: (flights) => flights.values().find((f) => f.delay > 30),
  all8: (flights) => flights.values().every((f) => f.delay < 60),
  count8: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 0)
      .reduce((count) => count + 1, 0),
  min8: (flights) => flights.values().reduce((least, f) => Math.min(least, f.distance), Infinity),
  whereSum8: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 0)
      .reduce((sum, f) => sum + f.distance, 0),
  selectLast8: (flights) =>
    flights
      .values()
      .map((f) => f.destination)
      .reduce((_, destination) => destination),
  whereSelect16: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 0)
      .map((f) => f.origin)
      .toArray(),
  forOf16(flights) {
    const distances = flights
      .values()
      .filter((f) => f.delay > 0)
      .map((f) => f.distance);
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) => [...new Set(flights.values().map((f) => f.origin))],
  page50: (flights) =>
    flights
      .values()
      .filter((f) => f.distance > 400)
      .drop(5)
      .take(10)
      .toArray(),
  selectPage50: (flights) =>
    flights
      .values()
      .map((f) => f.distance * 1.609)
      .filter((km) => km > 600)
      .drop(5)
      .take(10)
      .toArray(),

  nestedTerminals: (routes) =>
    routes
      .values()
      .filter((r) => r.flights.values().some((f) => f.delay > 30))
      .map((r) => r.flights.values().reduce((sum, f) => sum + f.delay, 0))
      .toArray(),
  nestedSelectMany: (routes) =>
    routes
      .values()
      .flatMap((r) =>
        r.flights
          .values()
          .filter((f) => f.delay > 15)
          .map((f) => f.date),
      )
      .toArray(),

  joinLargeSmall(flights, airports) {
    const byCode = new Map(airports.values().map((a) => [a.iata, a]));
    return flights
      .values()
      .filter((f) => byCode.has(f.origin))
      .map((f) => ({ city: byCode.get(f.origin).city, delay: f.delay }))
      .toArray();
  },

  set: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 0)
      .map((f) => f.origin)
      .toArray(),
  map: (zipcodes) =>
    zipcodes
      .entries()
      .filter(([, z]) => z.latitude > 40)
      .map(([zip]) => zip)
      .toArray(),
  generator: (flights) =>
    generate(flights)
      .filter((f) => f.delay > 0)
      .reduce((sum, f) => sum + f.distance, 0),
  factory: (flights) =>
    flights
      .values()
      .filter(above('delay', 0))
      .filter(above('distance', 500))
      .map(pluck('delay'))
      .reduce((sum, delay) => sum + delay, 0),

  whereSelectSum: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 0)
      .map((f) => f.distance * 1.609)
      .reduce((sum, km) => sum + km, 0),
  whereSelectToArray: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 0)
      .map((f) => f.distance)
      .toArray(),
  sum: (numbers) => numbers.values().reduce((sum, n) => sum + n, 0),
  maxBy: (flights) => flights.values().reduce((best, f) => (f.delay > best.delay ? f : best)),
  whereTakeLast: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 0)
      .toArray()
      .slice(-20),
  anyNoMatch: (flights) => flights.values().some((f) => f.delay > 2000),
  rareCount: (flights) => flights.values().reduce((n, f) => (f.delay > 450 ? n + 1 : n), 0),
  rareToArray: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 450)
      .toArray(),
  rareTakeLast: (flights) =>
    flights
      .values()
      .filter((f) => f.delay > 450)
      .toArray()
      .slice(-20),
  forOf(flights) {
    const distances = flights
      .values()
      .filter((f) => f.delay > 0)
      .map((f) => f.distance);
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },

  sharpFalls: (prices) =>
    prices
      .values()
      .filter((day, i) => i > 0 && day.close < prices[i - 1].close * 0.98)
      .map((day) => day.date)
      .toArray(),
  jobChanges(jobs) {
    const before = new Map(
      jobs
        .values()
        .filter((j) => j.year === 1950 && j.count > 0)
        .map((j) => [`${j.job}|${j.sex}`, j]),
    );
    return jobs
      .values()
      .filter((j) => j.year === 2000)
      .map((j) => [j.job, j.sex, j.count - (before.get(`${j.job}|${j.sex}`)?.count ?? 0)])
      .toArray();
  },
};

export const rows = HAS_ITERATOR_HELPERS ? helperRows : {};
