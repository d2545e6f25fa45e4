import Enumerable from 'linq';
import { above, generate, pluck, sidesOf, wordsOf } from '../given.mjs';

const { from } = Enumerable;

export const rows = {
  maxBy4: (flights) => from(flights).maxBy((f) => f.delay),
  any8: (flights) => from(flights).any((f) => f.delay > 60),
  first8: (flights) => from(flights).firstOrDefault((f) => f.delay > 30),
  all8: (flights) => from(flights).all((f) => f.delay < 60),
  count8: (flights) => from(flights).count((f) => f.delay > 0),
  min8: (flights) => from(flights).min((f) => f.distance),
  whereSum8: (flights) =>
    from(flights)
      .where((f) => f.delay > 0)
      .sum((f) => f.distance),
  selectLast8: (flights) =>
    from(flights)
      .select((f) => f.destination)
      .last(),
  whereSelect16: (flights) =>
    from(flights)
      .where((f) => f.delay > 0)
      .select((f) => f.origin)
      .toArray(),
  forOf16(flights) {
    const distances = from(flights)
      .where((f) => f.delay > 0)
      .select((f) => f.distance);
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) =>
    from(flights)
      .select((f) => f.origin)
      .distinct()
      .toArray(),
  topThree12: (flights) =>
    from(flights)
      .orderBy((f) => f.distance)
      .take(3)
      .toArray(),
  orderBy30: (flights) =>
    from(flights)
      .orderBy((f) => f.distance)
      .toArray(),
  groupSum30: (flights) =>
    from(flights)
      .groupBy((f) => f.origin)
      .select((g) => [g.key(), g.sum((f) => f.distance)])
      .toArray(),
  page50: (flights) =>
    from(flights)
      .where((f) => f.distance > 400)
      .skip(5)
      .take(10)
      .toArray(),
  selectPage50: (flights) =>
    from(flights)
      .select((f) => f.distance * 1.609)
      .where((km) => km > 600)
      .skip(5)
      .take(10)
      .toArray(),

  nestedTerminals: (routes) =>
    from(routes)
      .where((r) => from(r.flights).any((f) => f.delay > 30))
      .select((r) => from(r.flights).sum((f) => f.delay))
      .toArray(),
  nestedSelectMany: (routes) =>
    from(routes)
      .selectMany((r) =>
        from(r.flights)
          .where((f) => f.delay > 15)
          .select((f) => f.date),
      )
      .toArray(),

  fewGroups: (zipcodes) =>
    from(zipcodes)
      .groupBy((z) => z.state)
      .select((g) => [g.key(), g.count(), g.average((z) => z.latitude), g.max((z) => z.longitude)])
      .toArray(),
  manyGroups: (zipcodes) =>
    from(zipcodes)
      .groupBy((z) => z.city)
      .select((g) => ({ city: g.key(), count: g.count(), north: g.max((z) => z.latitude) }))
      .toArray(),
  topOfEach: (flights) =>
    from(flights)
      .groupBy((f) => f.origin)
      .select((g) =>
        g
          .orderByDescending((f) => f.delay)
          .take(3)
          .toArray(),
      )
      .toArray(),
  countBy: (flights) =>
    from(flights)
      .groupBy((f) => f.destination)
      .select((g) => [g.key(), g.count()])
      .toArray(),
  joinLargeSmall: (flights, airports) =>
    from(flights)
      .join(
        airports,
        (f) => f.origin,
        (a) => a.iata,
        (f, a) => ({ city: a.city, delay: f.delay }),
      )
      .toArray(),
  joinSmallLarge: (airports, flights) =>
    from(airports)
      .join(
        flights,
        (a) => a.iata,
        (f) => f.origin,
        (a, f) => ({ name: a.name, date: f.date }),
      )
      .toArray(),
  groupByPair: (flights) =>
    from(flights)
      .groupBy((f) => `${f.origin}|${f.destination}`)
      .select((g) => ({ origin: g.first().origin, destination: g.first().destination, delay: g.sum((f) => f.delay) }))
      .toArray(),
  distinctByPair: (zipcodes) =>
    from(zipcodes)
      .distinct((z) => `${z.state}|${z.county}`)
      .toArray(),
  distinct: (cities) => from(cities).distinct().toArray(),
  except: (cities, others) => from(cities).except(others).toArray(),

  set: (flights) =>
    from(flights)
      .where((f) => f.delay > 0)
      .select((f) => f.origin)
      .toArray(),
  map: (zipcodes) =>
    from(zipcodes)
      .where(([, z]) => z.latitude > 40)
      .select(([zip]) => zip)
      .toArray(),
  generator: (flights) =>
    from(generate(flights))
      .where((f) => f.delay > 0)
      .sum((f) => f.distance),
  factory: (flights) => from(flights).where(above('delay', 0)).where(above('distance', 500)).sum(pluck('delay')),

  whereSelectSum: (flights) =>
    from(flights)
      .where((f) => f.delay > 0)
      .select((f) => f.distance * 1.609)
      .sum(),
  whereSelectToArray: (flights) =>
    from(flights)
      .where((f) => f.delay > 0)
      .select((f) => f.distance)
      .toArray(),
  sum: (numbers) => from(numbers).sum(),
  maxBy: (flights) => from(flights).maxBy((f) => f.delay),
  whereTakeLast: (flights) =>
    from(flights)
      .where((f) => f.delay > 0)
      .takeFromLast(20)
      .toArray(),
  anyNoMatch: (flights) => from(flights).any((f) => f.delay > 2000),
  rareCount: (flights) => from(flights).count((f) => f.delay > 450),
  rareToArray: (flights) =>
    from(flights)
      .where((f) => f.delay > 450)
      .toArray(),
  rareTakeLast: (flights) =>
    from(flights)
      .where((f) => f.delay > 450)
      .takeFromLast(20)
      .toArray(),
  topTen: (flights) =>
    from(flights)
      .orderBy((f) => f.delay)
      .take(10)
      .toArray(),
  sortTwoKeys: (flights) =>
    from(flights)
      .orderBy((f) => f.origin)
      .thenByDescending((f) => f.delay)
      .toArray(),
  forOf(flights) {
    const distances = from(flights)
      .where((f) => f.delay > 0)
      .select((f) => f.distance);
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },

  movingMean: (prices) =>
    from(prices)
      .select((_, i) => from(prices.slice(Math.max(i - 19, 0), i + 1)).average((p) => p.close))
      .toArray(),

  genreRatings: (movies) =>
    from(movies)
      .where((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null)
      .groupBy((m) => m['Major Genre'])
      .where((g) => g.count() >= 20)
      .select((g) => ({ genre: g.key(), rating: g.average((m) => m['IMDB Rating']) }))
      .orderByDescending((g) => g.rating)
      .toArray(),
  topDirectors: (movies) =>
    from(movies)
      .where((m) => m.Director !== null)
      .groupBy((m) => m.Director)
      .select((g) => [g.key(), g.sum((m) => m['Worldwide Gross'] ?? 0)])
      .orderByDescending(([, gross]) => gross)
      .take(10)
      .toArray(),
  titleWords: (movies) =>
    from(movies)
      .selectMany(wordsOf)
      .where((word) => word.length > 4)
      .groupBy((word) => word)
      .select((g) => [g.key(), g.count()])
      .orderByDescending(([, uses]) => uses)
      .thenBy(([word]) => word)
      .take(20)
      .toArray(),
  leagueTable: (matches) =>
    from(matches)
      .where((m) => m.home_score !== null)
      .selectMany(sidesOf)
      .groupBy((side) => side.team)
      .select((g) => [g.key(), g.sum((side) => side.points)])
      .orderByDescending(([, points]) => points)
      .toArray(),
  sharpFalls: (prices) =>
    from(prices)
      .pairwise((before, day) => [before, day])
      .where(([before, day]) => day.close < before.close * 0.98)
      .select(([, day]) => day.date)
      .toArray(),
  longestSpell: (days) =>
    from(days)
      .partitionBy((d) => d.weather)
      .select((g) => ({ weather: g.key(), days: g.count() }))
      .maxBy((spell) => spell.days),
  dailyRange: (hours) =>
    from(hours)
      .select((h) => h.temperature)
      .buffer(24)
      .select((day) => from(day).max() - from(day).min())
      .toArray(),
  speciesByState: (strikes) =>
    from(strikes)
      .groupBy(
        (s) => s.state,
        (s) => s.species,
      )
      .select((g) => [g.key(), g.distinct().count()])
      .toArray(),
  jobChanges: (jobs) =>
    from(jobs)
      .where((j) => j.year === 2000)
      .leftJoin(
        from(jobs).where((j) => j.year === 1950 && j.count > 0),
        (j) => `${j.job}|${j.sex}`,
        (j) => `${j.job}|${j.sex}`,
        (j, before) => [j.job, j.sex, j.count - (before?.count ?? 0)],
      )
      .toArray(),
};
