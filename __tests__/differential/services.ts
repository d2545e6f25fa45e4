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
  finalize: [(q) => q.pipe(finalize(() => {})), itself],
};

export const ASYNC_SERVICE_OPERATORS = {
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
