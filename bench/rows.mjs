const row = (title, ...inputs) => ({ title, inputs });

/** A short row is given one slice of the flights after another, so that no call repeats the last. */
const short = (title, slice) => ({ title: `${title}, ${slice} rows`, inputs: ['flights'], slice });

/** For rows where nested maps give the same elements in another order. */
const inAnyOrder = (elements) => elements.map((element) => JSON.stringify(element)).sort();

/** Means of prices often fall just half-way between two roundings, so these are cut where none can fall. */
const inCents = (means) => means.map((mean) => Math.floor(mean * 100 + Math.SQRT1_2));

export const GROUPS = {
  short: {
    // Libraries differ on which of two equals is the greatest.
    maxBy4: { ...short('maxBy', 4), compared: (flight) => flight.delay },
    any8: short('any', 8),
    // Libraries differ on what stands for no match.
    first8: { ...short('firstOrDefault', 8), compared: (flight) => flight ?? null },
    all8: short('all', 8),
    count8: short('count', 8),
    min8: short('min', 8),
    whereSum8: short('where.sum', 8),
    selectLast8: short('select.last', 8),
    whereSelect16: short('where.select.toArray', 16),
    forOf16: short('for...of over where.select', 16),
    distinct20: short('select.distinct', 20),
    topThree12: short('orderBy.take(3)', 12),
    orderBy30: short('orderBy', 30),
    groupSum30: short('groupBy, sum of each', 30),
    page50: short('where.skip.take', 50),
    selectPage50: short('select.where.skip.take', 50),
  },
  nested: {
    nestedTerminals: row('any and sum inside callbacks, 3,000 routes', 'routes'),
    nestedSelectMany: row('where.select inside selectMany, 3,000 routes', 'routes'),
  },
  keyed: {
    fewGroups: row('59 large groups, three aggregates', 'zipcodes'),
    manyGroups: row('19,000 small groups, two aggregates', 'zipcodes'),
    topOfEach: row('top 3 of each of 220 groups', 'flights'),
    countBy: row('countBy a string', 'flights'),
    joinLargeSmall: row('join, 20,000 rows to 3,400', 'flights', 'airports'),
    joinSmallLarge: row('join, 200 rows to 20,000', 'texasAirports', 'flights'),
    groupByPair: { ...row('groupBy two fields, sum of each', 'flights'), compared: inAnyOrder },
    distinctByPair: { ...row('distinctBy two fields', 'zipcodes'), compared: inAnyOrder },
    distinct: row('distinct, 42,000 strings', 'cities'),
    except: row('except, 3,400 strings less 42,000', 'airportCities', 'cities'),
  },
  sources: {
    set: row('a Set, where.select.toArray', 'flightSet'),
    map: row('a Map, where.select.toArray', 'zipcodeMap'),
    generator: row('a generator, where.sum', 'flights'),
    fileLines: { ...row('a file of 1,000,000 lines, where.count', 'logFile'), awaited: true },
    factory: row('callbacks from a factory, where.where.sum', 'flights'),
  },
  long: {
    whereSelectSum: row('where.select.sum, 200,000 rows', 'manyFlights'),
    whereSelectToArray: row('where.select.toArray, 200,000 rows', 'manyFlights'),
    sum: row('sum, 1,000,000 numbers', 'numbers'),
    maxBy: row('maxBy, 200,000 rows', 'manyFlights'),
    whereTakeLast: row('where.takeLast(20), 200,000 rows', 'manyFlights'),
    // These two could stop early, but read all of the array and four fifths of it.
    anyNoMatch: row('any with no match, 200,000 rows', 'manyFlights'),
    rareTakeLast: row('where.takeLast(20), 30 matches in 200,000 rows', 'manyFlights'),
    rareCount: row('count(p), 30 matches in 200,000 rows', 'manyFlights'),
    rareToArray: row('where.toArray, 30 matches in 200,000 rows', 'manyFlights'),
    topTen: row('orderBy.take(10), 20,000 rows', 'flights'),
    sortTwoKeys: row('sort by a string and a number, 20,000 rows', 'flights'),
    forOf: row('for...of over where.select, 200,000 rows', 'manyFlights'),
    async: { ...row('async where.select.sum, 20,000 rows', 'flights'), awaited: true },
    pages: { ...row('async pages, where.select.sum, 200,000 rows', 'flightPages'), awaited: true },
  },
  reports: {
    reportFew: row('five aggregates, 220 groups', 'flights'),
    reportMany: row('five aggregates, 18,000 groups', 'flights'),
    movingMean: { ...row('moving(20, average), 5,100 rows', 'prices'), compared: inCents },
  },
  fresh: {
    genreRatings: row('film genres by average rating', 'movies'),
    topDirectors: row('ten directors by gross', 'movies'),
    titleWords: row('commonest words of film titles', 'movies'),
    leagueTable: row('a league table from matches', 'matches'),
    movingAverage: row('20-day moving average', 'prices'),
    sharpFalls: row('days when an index fell by 2%', 'prices'),
    longestSpell: row('longest spell of one weather', 'days'),
    dailyRange: row('daily range of hourly readings', 'hours'),
    speciesByState: row('distinct species in each state', 'strikes'),
    jobChanges: row('left join of two censuses on two fields', 'jobs'),
  },
};

export const ROWS = Object.assign({}, ...Object.values(GROUPS));

/** For the README: long and short, and the kinds where lazinq is weakest as well as strongest. */
export const HEADLINE_ROWS = [
  'whereSelectSum',
  'topTen',
  'groupByPair',
  'joinLargeSmall',
  'manyGroups',
  'whereSelect16',
  'any8',
];

/** One row of each kind: streamed, collected, grouped, joined, a set, a top k and a sort. */
export const GROWTH_ROWS = [
  'whereSelectSum',
  'whereSelectToArray',
  'manyGroups',
  'joinLargeSmall',
  'distinctByPair',
  'topTen',
  'sortTwoKeys',
];

export const LIST_SIZES = { lists100k: 100_000, lists1m: 1_000_000 };

export const LIST_STEPS = {
  add: 'add all, in random order',
  find: '100,000 look-ups',
  scan: '5,000 scans of 100',
  remove: '50,000 random deletes',
  roll: 'roll on by its whole length',
};
