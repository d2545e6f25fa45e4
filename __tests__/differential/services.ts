import { collect, count } from '../../src/addons/aggregators';
import { selectManyConcurrent, stopOn, tumbling } from '../../src/addons/more/live';
import { catchError, finalize, pace, paginate, timeout } from '../../src/addons/more/services';
import { digest, itself, leadingCount, times } from './model';

const HOUR = 3_600_000;
const REFUSED = new Error('refused');

const refuse = () => {
  throw REFUSED;
};
const isAllowed = (x, salt) => (digest(x) + salt) % 5 > 0;

/** Goes on with `source` after this file's own error, and passes on any other. */
const resumeWith = (source) => (error) => {
  if (error !== REFUSED) throw error;
  return source;
};

export const SERVICE_OPERATORS = {
  catchError: [
    (q, { salt, b }) => q.where((x) => isAllowed(x, salt) || refuse()).pipe(catchError(resumeWith(b))),
    (a, { salt, b }) => {
      const allowed = leadingCount(a, (x) => isAllowed(x, salt));
      return allowed === a.length ? a : [...a.slice(0, allowed), ...b];
    },
  ],
  tumbling: [
    (q, { size }) =>
      q
        .select((x, i) => [x, i])
        .pipe(tumbling({ by: ([, i]) => i ^ 1, size: 2 * size, slack: 1 }, { n: count(), rows: collect(([x]) => x) }))
        .select(({ start, n, rows }) => [start, n, ...rows]),
    (a, { size }) =>
      times(Math.ceil(a.length / (2 * size)), (i) => {
        const rows = a.slice(2 * size * i, 2 * size * (i + 1));
        return [2 * size * i, rows.length, ...rows];
      }),
  ],
  finalize: [(q) => q.pipe(finalize(() => {})), itself],
};

export const ASYNC_SERVICE_OPERATORS = {
  stopOn: [(q) => q.pipe(stopOn(new AbortController().signal)), itself],
  selectManyConcurrent: [
    (q, { size }) => q.pipe(selectManyConcurrent((x) => times(digest(x) % size, () => x), { concurrency: 1 })),
    (a, { size }) => a.flatMap((x) => times(digest(x) % size, () => x)),
  ],
  timeout: [(q) => q.pipe(timeout(HOUR)), itself],
  // No case fills so many slots. The waiting is checked against a model in more/services.test.ts.
  pace: [(q) => q.pipe(pace(1e9, HOUR)), itself],
  paginate: [
    (q, { size }) =>
      q.concat(paginate((page = 0) => ({ items: times(page, () => page), next: page < size && page + 1 }))),
    (a, { size }) => [...a, ...times(size + 1, (page) => times(page, () => page)).flat()],
  ],
  'selectConcurrent with errors in order': [
    (q, { rank, size }) => q.selectConcurrent((x) => rank(x), { concurrency: size, errors: 'inOrder' }),
    (a, { rank }) => a.map((x) => rank(x)),
  ],
};
