import _ from 'lodash';
import { above, pluck, sidesOf, wordsOf } from '../given.mjs';

// It fuses `filter`, `map` and `take` on an array, and runs any other step whole.
export const rows = {
  maxBy4: (flights) => _(flights).maxBy((f) => f.delay),
  any8: (flights) => _(flights).some((f) => f.delay > 60),
  first8: (flights) => _(flights).find((f) => f.delay > 30),
  all8: (flights) => _(flights).every((f) => f.delay < 60),
  count8: (flights) =>
    _(flights)
      .filter((f) => f.delay > 0)
      .size(),
  min8: (flights) =>
    _(flights)
      .map((f) => f.distance)
      .min(),
  whereSum8: (flights) =>
    _(flights)
      .filter((f) => f.delay > 0)
      .sumBy((f) => f.distance),
  selectLast8: (flights) =>
    _(flights)
      .map((f) => f.destination)
      .last(),
  whereSelect16: (flights) =>
    _(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.origin)
      .value(),
  forOf16(flights) {
    const distances = _(flights)
      .filter((f) => f.delay > 0)
      .map((f) => f.distance)
      .value();
    let total = 0;
    for (const distance of distances) total += distance;
    return total;
  },
  distinct20: (flights) =>
    _(flights)
      .map((f) => f.origin)
      .uniq()
      .value(),
  topThree12: (flights) =>
    _(flights)
      .sortBy((f) => f.distance)
      .take(3)
      .value(),
  orderBy30: (flights) =>
    _(flights)
      .sortBy((f) => f.distance)
      .value(),
  groupSum30: (flights) =>
    _(flights)
      .groupBy((f) => f.origin)
      .map((g, key) => [key, _.sumBy(g, (f) => f.distance)])
      .value(),
  page50: (flights) =>
    _(flights)
      .filter((f) => f.distance > 400)
      .drop(5)
      .take(10)
      .value(),
  selectPage50: (flights) =>
    _(flights)
      .map((f) => f.distance * 1.609)
      .filter((km) => km > 600)
      .drop(5)
      .take(10)
      .value(),

  nestedTerminals: (routes) =>
    _(routes)
      .filter((r) => _(r.flights).some((f) => f.delay > 30))
      .map((r) => _(r.flights).sumBy((f) => f.delay))
      .value(),
  nestedSelectMany: (routes) =>
    _(routes)
      .flatMap((r) =>
        _(r.flights)
          .filter((f) => f.delay > 15)
          .map((f) => f.date)
          .value(),
      )
      .value(),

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
  sum: (numbers) => _(numbers).sum(),
  maxBy: (flights) => _(flights).maxBy((f) => f.delay),
  whereTakeLast: (flights) =>
    _(flights)
      .filter((f) => f.delay > 0)
      .takeRight(20)
      .value(),
  anyNoMatch: (flights) => _(flights).some((f) => f.delay > 2000),
  rareCount: (flights) =>
    _(flights)
      .filter((f) => f.delay > 450)
      .size(),
  rareToArray: (flights) =>
    _(flights)
      .filter((f) => f.delay > 450)
      .value(),
  rareTakeLast: (flights) =>
    _(flights)
      .filter((f) => f.delay > 450)
      .takeRight(20)
      .value(),
  topTen: (flights) =>
    _(flights)
      .sortBy((f) => f.delay)
      .take(10)
      .value(),
  sortTwoKeys: (flights) =>
    _(flights)
      .orderBy([(f) => f.origin, (f) => f.delay], ['asc', 'desc'])
      .value(),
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
};
