import _ from 'lodash';
import { above, pluck, sidesOf, wordsOf } from '../given.mjs';

// Plain calls, which start faster than a chain; a chain where it fuses the steps of a long row.
export const rows = {
  maxBy4: (flights) => _.maxBy(flights, (f) => f.delay),
  any8: (flights) => _.some(flights, (f) => f.delay > 60),
  whereSum8: (flights) =>
    _.sumBy(
      _.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    ),
  selectLast8: (flights) => _.last(_.map(flights, (f) => f.destination)),
  whereSelect16: (flights) =>
    _.map(
      _.filter(flights, (f) => f.delay > 0),
      (f) => f.origin,
    ),
  distinct20: (flights) => _.uniq(_.map(flights, (f) => f.origin)),
  orderBy30: (flights) => _.sortBy(flights, (f) => f.distance),
  groupSum30: (flights) =>
    _.map(
      _.groupBy(flights, (f) => f.origin),
      (g, key) => [key, _.sumBy(g, (f) => f.distance)],
    ),
  page50: (flights) =>
    _.slice(
      _.filter(flights, (f) => f.distance > 400),
      5,
      15,
    ),

  nestedTerminals: (routes) =>
    _.map(
      _.filter(routes, (r) => _.some(r.flights, (f) => f.delay > 30)),
      (r) => _.sumBy(r.flights, (f) => f.delay),
    ),
  nestedSelectMany: (routes) =>
    _.flatMap(routes, (r) =>
      _.map(
        _.filter(r.flights, (f) => f.delay > 15),
        (f) => f.date,
      ),
    ),

  fewGroups: (zipcodes) =>
    _.map(
      _.groupBy(zipcodes, (z) => z.state),
      (g, key) => [key, g.length, _.meanBy(g, (z) => z.latitude), _.maxBy(g, (z) => z.longitude).longitude],
    ),
  manyGroups: (zipcodes) =>
    _.map(
      _.groupBy(zipcodes, (z) => z.city),
      (g, city) => ({ city, count: g.length, north: _.maxBy(g, (z) => z.latitude).latitude }),
    ),
  topOfEach: (flights) =>
    _.map(
      _.groupBy(flights, (f) => f.origin),
      (g) =>
        _.take(
          _.orderBy(g, (f) => f.delay, 'desc'),
          3,
        ),
    ),
  countBy: (flights) => _.toPairs(_.countBy(flights, (f) => f.destination)),
  joinLargeSmall(flights, airports) {
    const byCode = _.keyBy(airports, (a) => a.iata);
    return _.map(
      _.filter(flights, (f) => f.origin in byCode),
      (f) => ({ city: byCode[f.origin].city, delay: f.delay }),
    );
  },
  joinSmallLarge(airports, flights) {
    const byOrigin = _.groupBy(flights, (f) => f.origin);
    return _.flatMap(airports, (a) => _.map(byOrigin[a.iata], (f) => ({ name: a.name, date: f.date })));
  },
  groupByPair: (flights) =>
    _.map(
      _.groupBy(flights, (f) => `${f.origin}|${f.destination}`),
      (g) => ({ origin: g[0].origin, destination: g[0].destination, delay: _.sumBy(g, (f) => f.delay) }),
    ),
  distinctByPair: (zipcodes) => _.uniqBy(zipcodes, (z) => `${z.state}|${z.county}`),
  distinct: (cities) => _.uniq(cities),
  except: (cities, others) => _.uniq(_.difference(cities, others)),

  set: (flights) =>
    _([...flights])
      .filter((f) => f.delay > 0)
      .map((f) => f.origin)
      .value(),
  map: (zipcodes) =>
    _([...zipcodes])
      .filter(([, z]) => z.latitude > 40)
      .map(([zip]) => zip)
      .value(),
  factory: (flights) => _(flights).filter(above('delay', 0)).filter(above('distance', 500)).sumBy(pluck('delay')),

  whereSelectSum: (flights) =>
    _(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.distance * 1.609)
      .sum(),
  whereSelectToArray: (flights) =>
    _(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.distance)
      .value(),
  sum: (numbers) => _.sum(numbers),
  maxBy: (flights) => _.maxBy(flights, (f) => f.delay),
  whereTakeLast: (flights) =>
    _(flights)
      .filter((f) => f.delay > 0)
      .takeRight(20)
      .value(),
  topTen: (flights) =>
    _.take(
      _.sortBy(flights, (f) => f.delay),
      10,
    ),
  sortTwoKeys: (flights) => _.orderBy(flights, [(f) => f.origin, (f) => f.delay], ['asc', 'desc']),
  forOf(flights) {
    const distances = _(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.distance)
      .value();
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },

  genreRatings: (movies) =>
    _(movies)
      .filter((m) => m['Major Genre'] !== null && m['IMDB Rating'] !== null)
      .groupBy((m) => m['Major Genre'])
      .pickBy((g) => g.length >= 20)
      .map((g, genre) => ({ genre, rating: _.meanBy(g, (m) => m['IMDB Rating']) }))
      .orderBy((g) => g.rating, 'desc')
      .value(),
  topDirectors: (movies) =>
    _(movies)
      .filter((m) => m.Director !== null)
      .groupBy((m) => m.Director)
      .map((g, director) => [director, _.sumBy(g, (m) => m['Worldwide Gross'] ?? 0)])
      .orderBy(([, gross]) => gross, 'desc')
      .take(10)
      .value(),
  titleWords: (movies) =>
    _(movies)
      .flatMap(wordsOf)
      .filter((word) => word.length > 4)
      .countBy()
      .toPairs()
      .orderBy([([, uses]) => uses, ([word]) => word], ['desc', 'asc'])
      .take(20)
      .value(),
  leagueTable: (matches) =>
    _(matches)
      .filter((m) => m.home_score !== null)
      .flatMap(sidesOf)
      .groupBy((side) => side.team)
      .map((g, team) => [team, _.sumBy(g, (side) => side.points)])
      .orderBy(([, points]) => points, 'desc')
      .value(),
  dailyRange: (hours) =>
    _(hours)
      .map((h) => h.temperature)
      .chunk(24)
      .map((day) => _.max(day) - _.min(day))
      .value(),
  speciesByState: (strikes) =>
    _.map(
      _.groupBy(strikes, (s) => s.state),
      (g, state) => [state, _.uniqBy(g, (s) => s.species).length],
    ),
  jobChanges(jobs) {
    const before = _.keyBy(
      _.filter(jobs, (j) => j.year === 1950 && j.count > 0),
      (j) => `${j.job}|${j.sex}`,
    );
    return _.map(
      _.filter(jobs, (j) => j.year === 2000),
      (j) => [j.job, j.sex, j.count - (before[`${j.job}|${j.sex}`]?.count ?? 0)],
    );
  },
};
