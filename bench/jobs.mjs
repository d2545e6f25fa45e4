// Jobs are too long, or too unlike the rows, for the main table. Each group is a table of its own, and its code is in jobs/.

export const JOB_GROUPS = {
  large: {
    columns: ['hand', 'lazinq'],
    showsPeaks: true,
    jobs: {
      fourParts: 'summarizeBy four parts, nearly all keys different',
      twoFields: 'distinctBy a record of two fields',
      twoParts: 'summarizeBy two parts, 29,000 keys',
      lopsidedJoin: 'join 100 ids to an array',
      lopsidedGenerator: 'join 100 ids to a generator',
    },
  },
  million: {
    columns: ['hand', 'lazinq', 'Arquero', 'DuckDB'],
    jobs: {
      byOneField: 'three aggregates by one field, 170 groups',
      byTwoFields: 'three aggregates by two fields, 29,000 groups',
      bySixFields: 'three aggregates by six fields, the 10 largest',
      medians: 'a median for each of 170 groups',
    },
  },
  files: {
    columns: ['hand', 'lazinq', 'lines()', 'readline', 'split2'],
    heapMb: 64,
    showsBytes: true,
    jobs: {
      lastErrors: 'the last 20 errors',
      timeRange: 'count five minutes',
      countLines: 'count the lines',
      scanLines: 'count the lines that hold a word',
      scanJson: 'parse each line, and add up a field',
    },
  },
  live: {
    columns: ['hand', 'lazinq', 'RxJS'],
    heapMb: 64,
    jobs: {
      windows: 'tumbling',
      forkedWindows: 'fork into tumbling and a count of errors',
    },
  },
};

export const JOB_PACKAGES = ['@duckdb/node-api', 'rxjs', 'split2'];

/** The group of each job. */
export const JOBS = Object.fromEntries(
  Object.entries(JOB_GROUPS).flatMap(([group, { jobs }]) => Object.keys(jobs).map((job) => [job, group])),
);
