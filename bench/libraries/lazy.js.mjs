import Lazy from 'lazy.js';
import { above, pluck, sidesOf, wordsOf } from '../given.mjs';

export const rows = {
  maxBy4: (flights) => Lazy(flights).max((f) => f.delay),
  any8: (flights) => Lazy(flights).some((f) => f.delay > 60),
  first8: (flights) => Lazy(flights).find((f) => f.delay > 30),
  all8: (flights) => Lazy(flights).every((f) => f.delay < 60),
  count8: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 0)
      .size(),
  min8: (flights) =>
    Lazy(flights)
      .map((f) => f.distance)
      .min(),
  whereSum8: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 0)
      .sum((f) => f.distance),
  selectLast8: (flights) =>
    Lazy(flights)
      .map((f) => f.destination)
      .last(),
  whereSelect16: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.origin)
      .toArray(),
  // Its sequences are not iterable, so its user loops with `each`.
  forOf16(flights) {
    let total = 0;
    Lazy(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.distance)
      .each((distance) => {
        total += distance;
      });
    return total;
  },
  distinct20: (flights) =>
    Lazy(flights)
      .map((f) => f.origin)
      .uniq()
      .toArray(),
  topThree12: (flights) =>
    Lazy(flights)
      .sortBy((f) => f.distance)
      .take(3)
      .toArray(),
  orderBy30: (flights) =>
    Lazy(flights)
      .sortBy((f) => f.distance)
      .toArray(),
  groupSum30: (flights) =>
    Lazy(flights)
      .groupBy((f) => f.origin)
      .map((g, key) => [key, Lazy(g).sum((f) => f.distance)])
      .toArray(),
  page50: (flights) =>
    Lazy(flights)
      .filter((f) => f.distance > 400)
      .skip(5)
      .take(10)
      .toArray(),
  selectPage50: (flights) =>
    Lazy(flights)
      .map((f) => f.distance * 1.609)
      .filter((km) => km > 600)
      .skip(5)
      .take(10)
      .toArray(),

  nestedTerminals: (routes) =>
    Lazy(routes)
      .filter((r) => Lazy(r.flights).some((f) => f.delay > 30))
      .map((r) => Lazy(r.flights).sum((f) => f.delay))
      .toArray(),
  nestedSelectMany: (routes) =>
    Lazy(routes)
      .map((r) =>
        Lazy(r.flights)
          .filter((f) => f.delay > 15)
          .map((f) => f.date),
      )
      .flatten()
      .toArray(),

  fewGroups: (zipcodes) =>
    Lazy(zipcodes)
      .groupBy((z) => z.state)
      .map((g, key) => [
        key,
        g.length,
        Lazy(g).sum((z) => z.latitude) / g.length,
        Lazy(g)
          .map((z) => z.longitude)
          .max(),
      ])
      .toArray(),
  manyGroups: (zipcodes) =>
    Lazy(zipcodes)
      .groupBy((z) => z.city)
      .map((g, city) => ({
        city,
        count: g.length,
        north: Lazy(g)
          .map((z) => z.latitude)
          .max(),
      }))
      .toArray(),
  topOfEach: (flights) =>
    Lazy(flights)
      .groupBy((f) => f.origin)
      .map((g) =>
        Lazy(g)
          .sortBy((f) => -f.delay)
          .take(3)
          .toArray(),
      )
      .toArray(),
  countBy: (flights) =>
    Lazy(flights)
      .countBy((f) => f.destination)
      .pairs()
      .toArray(),
  joinLargeSmall(flights, airports) {
    const byCode = Lazy(airports)
      .indexBy((a) => a.iata)
      .toObject();
    return Lazy(flights)
      .filter((f) => f.origin in byCode)
      .map((f) => ({ city: byCode[f.origin].city, delay: f.delay }))
      .toArray();
  },
  joinSmallLarge(airports, flights) {
    const byOrigin = Lazy(flights)
      .groupBy((f) => f.origin)
      .toObject();
    return Lazy(airports)
      .map((a) => Lazy(byOrigin[a.iata] ?? []).map((f) => ({ name: a.name, date: f.date })))
      .flatten()
      .toArray();
  },
  groupByPair: (flights) =>
    Lazy(flights)
      .groupBy((f) => `${f.origin}|${f.destination}`)
      .map((g) => ({ origin: g[0].origin, destination: g[0].destination, delay: Lazy(g).sum((f) => f.delay) }))
      .toArray(),
  distinctByPair: (zipcodes) =>
    Lazy(zipcodes)
      .uniq((z) => `${z.state}|${z.county}`)
      .toArray(),
  distinct: (cities) => Lazy(cities).uniq().toArray(),
  except: (cities, others) => Lazy(cities).without(others).uniq().toArray(),

  set: (flights) =>
    Lazy([...flights])
      .filter((f) => f.delay > 0)
      .map((f) => f.origin)
      .toArray(),
  map: (zipcodes) =>
    Lazy([...zipcodes])
      .filter(([, z]) => z.latitude > 40)
      .map(([zip]) => zip)
      .toArray(),
  factory: (flights) => Lazy(flights).filter(above('delay', 0)).filter(above('distance', 500)).sum(pluck('delay')),

  whereSelectSum: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.distance * 1.609)
      .sum(),
  whereSelectToArray: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.distance)
      .toArray(),
  sum: (numbers) => Lazy(numbers).sum(),
  maxBy: (flights) => Lazy(flights).max((f) => f.delay),
  whereTakeLast: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 0)
      .last(20)
      .toArray(),
  anyNoMatch: (flights) => Lazy(flights).some((f) => f.delay > 2000),
  rareCount: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 450)
      .size(),
  rareToArray: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 450)
      .toArray(),
  rareTakeLast: (flights) =>
    Lazy(flights)
      .filter((f) => f.delay > 450)
      .last(20)
      .toArray(),
  topTen: (flights) =>
    Lazy(flights)
      .sortBy((f) => f.delay)
      .take(10)
      .toArray(),
  sortTwoKeys: (flights) =>
    Lazy(flights)
      .sortBy((f) => -f.delay)
      .sortBy((f) => f.origin)
      .toArray(),

  movingMean: (prices) =>
    Lazy(prices)
      .map((_, i) => Lazy(prices.slice(Math.max(i - 19, 0), i + 1)).sum((p) => p.close) / Math.min(i + 1, 20))
      .toArray(),

  genreRatings: (movies) =>
    Lazy(movies)
      .filter((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null)
      .groupBy((m) => m['Major Genre'])
      .pairs()
      .filter(([, g]) => g.length >= 20)
      .map(([genre, g]) => ({ genre, rating: Lazy(g).sum((m) => m['IMDB Rating']) / g.length }))
      .sortBy((g) => -g.rating)
      .toArray(),
  topDirectors: (movies) =>
    Lazy(movies)
      .filter((m) => m.Director !== null)
      .groupBy((m) => m.Director)
      .map((g, director) => [director, Lazy(g).sum((m) => m['Worldwide Gross'] ?? 0)])
      .sortBy(([, gross]) => -gross)
      .take(10)
      .toArray(),
  titleWords: (movies) =>
    Lazy(movies)
      .map(wordsOf)
      .flatten()
      .filter((word) => word.length > 4)
      .countBy((word) => word)
      .pairs()
      .sortBy(([word]) => word)
      .sortBy(([, uses]) => -uses)
      .take(20)
      .toArray(),
  leagueTable: (matches) =>
    Lazy(matches)
      .filter((m) => m.home_score !== null)
      .map(sidesOf)
      .flatten()
      .groupBy((side) => side.team)
      .map((g, team) => [team, Lazy(g).sum((side) => side.points)])
      .sortBy(([, points]) => -points)
      .toArray(),
  movingAverage: (prices) =>
    Lazy(prices)
      .map((p) => p.close)
      .consecutive(20)
      .map((closes) => Lazy(closes).sum() / 20)
      .toArray(),
  sharpFalls: (prices) =>
    Lazy(prices)
      .consecutive(2)
      .filter(([before, day]) => day.close < before.close * 0.98)
      .map(([, day]) => day.date)
      .toArray(),
  dailyRange: (hours) =>
    Lazy(hours)
      .map((h) => h.temperature)
      .chunk(24)
      .map((day) => Lazy(day).max() - Lazy(day).min())
      .toArray(),
  speciesByState: (strikes) =>
    Lazy(strikes)
      .groupBy((s) => s.state)
      .map((g, state) => [
        state,
        Lazy(g)
          .map((s) => s.species)
          .uniq()
          .size(),
      ])
      .toArray(),
};
