import { catchError, finalize, pace, timeout } from '../../src/more/services';

const HOUR = 3_600_000;
const rethrow = (error) => {
  throw error;
};
const piped = (operator) => ({ args: () => [operator], pulls: 1, bad: [] });

// These operators refuse bad arguments before `pipe` is called: see more/services.test.ts.

export const SERVICE_ROWS = {
  'pipe with catchError': piped(catchError(rethrow)),
  'pipe with finalize': piped(finalize(() => {})),
};

export const ASYNC_SERVICE_ROWS = {
  'pipe with timeout': piped(timeout(HOUR)),
  'pipe with pace': piped(pace(100, HOUR)),
  'selectConcurrent with errors in order': {
    args: ({ f }) => [f((x) => x), { concurrency: 1, errors: 'inOrder' }],
    pulls: 1,
    bad: [
      [String, { concurrency: 1, errors: 'later' }],
      [String, { concurrency: 1, errors: 'inOrder', ordered: false }],
    ],
  },
};
