import { count } from '../../src/addons/aggregators';

const HOUR = 3_600_000;
const NO_FUNCTION = [[], [5]];
const rethrow = (error) => {
  throw error;
};

const unfolding = {
  args: ({ f }) => [0, f((n) => ({ value: n, next: n < 2 ? n + 1 : undefined }))],
  use: (query, made) => query.take(0).concat(made),
  pulls: 0,
  bad: [[0], [0, 5]],
};

export const SERVICE_ROWS = {
  catchError: { args: () => [rethrow], pulls: 1, bad: NO_FUNCTION },
  finalize: { args: () => [() => {}], pulls: 1, bad: NO_FUNCTION },
  unfold: unfolding,
  tumbling: {
    args: ({ f }) => [{ by: f((x) => x), size: 3, onLate() {} }, { n: count() }],
    pulls: 3,
    bad: [
      [],
      [{ by: Number }, {}],
      [{ size: 1 }, {}],
      [{ by: Number, size: 1 }],
      [{ by: Number, size: 0 }, {}],
      [{ by: Number, size: 1, slack: -1 }, {}],
      [{ by: Number, size: 1, idleMs: 0 }, {}],
      [{ by: Number, size: 1, idle: 5 }, {}],
      [{ by: Number, size: 1, onLate: true }, {}],
      [{ by: Number, size: 1 }, count()],
      [{ by: Number, size: 1 }, { n: count }],
      [{ by: Number, size: 1 }, { end: count() }],
    ],
  },
};

export const ASYNC_SERVICE_ROWS = {
  timeout: { args: () => [HOUR], pulls: 1, bad: [[], [-1], ['5']] },
  pace: { args: () => [100, HOUR], pulls: 1, bad: [[], [0, 5], [1], [1, -1]] },
  unfoldAsync: unfolding,
  stopOn: { args: () => [new AbortController().signal], pulls: 1, bad: [[], [new AbortController()]] },
  'tumbling with idleMs': {
    args: ({ f }) => [{ by: f((x) => x), size: 3, idleMs: HOUR, onLate() {} }, { n: count() }],
    pulls: 3,
    bad: [],
  },
  selectManyConcurrent: {
    args: ({ f }) => [f((x) => [x, x]), { concurrency: 1 }],
    pulls: 1,
    bad: [
      [],
      [String],
      [5, { concurrency: 1 }],
      [String, { concurrency: 0 }],
      [String, { concurrency: 1, ordered: true }],
    ],
  },
  paginate: {
    ...unfolding,
    args: ({ f }) => [f((n = 0) => ({ items: [n, n], next: n < 2 && n + 1 }))],
    bad: NO_FUNCTION,
  },
  paginateByOffset: {
    ...unfolding,
    args: ({ f }) => [f((offset) => ({ items: [0, 0, 1].slice(offset, offset + 2) }))],
    bad: NO_FUNCTION,
  },
  leftJoinBatched: {
    args: ({ f }) => [f((x) => x), (keys) => keys, (x) => x, { size: 1 }],
    pulls: 1,
    bad: [[], [String, String], [String, String, String, { size: 0 }]],
  },
  'selectConcurrent with errors in order': {
    args: ({ f }) => [f((x) => x), { concurrency: 1, errors: 'inOrder' }],
    pulls: 1,
    bad: [
      [String, { concurrency: 1, errors: 'later' }],
      [String, { concurrency: 1, errors: 'inOrder', ordered: false }],
    ],
  },
};

export const ASYNC_SERVICE_TERMINAL_ROWS = {
  fork: {
    args: ({ f }) => [{ first: (q) => q.first(), any: (q) => q.any(f((x) => x > 0)) }],
    use: (query, made) => query.apply(made),
    pulls: 1,
    bad: [[], [{}], [[String]], [String], [{ a: 5 }]],
  },
};
