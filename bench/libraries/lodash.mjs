import _ from 'lodash';
import { above, pluck } from '../given.mjs';

// Plain calls only. Its chains are in lodash-chain.mjs.
export const rows = {
  maxBy4: (flights) => _.maxBy(flights, (f) => f.delay),
  any8: (flights) => _.some(flights, (f) => f.delay > 60),
  first8: (flights) => _.find(flights, (f) => f.delay > 30),
  all8: (flights) => _.every(flights, (f) => f.delay < 60),
  count8: (flights) => _.filter(flights, (f) => f.delay > 0).length,
  min8: (flights) => _.minBy(flights, (f) => f.distance).distance,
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
  forOf16(flights) {
    const distances = _.map(
      _.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) => _.uniq(_.map(flights, (f) => f.origin)),
  topThree12: (flights) =>
    _.take(
      _.sortBy(flights, (f) => f.distance),
      3,
    ),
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
  selectPage50: (flights) =>
    _.slice(
      _.filter(
        _.map(flights, (f) => f.distance * 1.609),
        (km) => km > 600,
      ),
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
    _.map(
      _.filter([...flights], (f) => f.delay > 0),
      (f) => f.origin,
    ),
  map: (zipcodes) =>
    _.map(
      _.filter([...zipcodes], ([, z]) => z.latitude > 40),
      ([zip]) => zip,
    ),
  factory: (flights) => _.sumBy(_.filter(_.filter(flights, above('delay', 0)), above('distance', 500)), pluck('delay')),

  whereSelectSum: (flights) =>
    _.sumBy(
      _.filter(flights, (f) => f.delay > 0),
      (f) => f.distance * 1.609,
    ),
  whereSelectToArray: (flights) =>
    _.map(
      _.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    ),
  sum: (numbers) => _.sum(numbers),
  maxBy: (flights) => _.maxBy(flights, (f) => f.delay),
  whereTakeLast: (flights) =>
    _.takeRight(
      _.filter(flights, (f) => f.delay > 0),
      20,
    ),
  anyNoMatch: (flights) => _.some(flights, (f) => f.delay > 2000),
  rareCount: (flights) => _.filter(flights, (f) => f.delay > 450).length,
  rareToArray: (flights) => _.filter(flights, (f) => f.delay > 450),
  rareTakeLast: (flights) =>
    _.takeRight(
      _.filter(flights, (f) => f.delay > 450),
      20,
    ),
  topTen: (flights) =>
    _.take(
      _.sortBy(flights, (f) => f.delay),
      10,
    ),
  sortTwoKeys: (flights) => _.orderBy(flights, [(f) => f.origin, (f) => f.delay], ['asc', 'desc']),
  forOf(flights) {
    const distances = _.map(
      _.filter(flights, (f) => f.delay > 0),
      (f) => f.distance,
    );
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },

  movingMean: (prices) =>
    _.times(prices.length, (i) => _.meanBy(_.slice(prices, Math.max(i - 19, 0), i + 1), (p) => p.close)),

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
