import { equal } from '../../checks.mjs';
import { from, range } from 'lazinq';
import { profile, trace } from 'lazinq/trace';
const airports = range(0, 300)
  .select((n) => ({ code: `A${n}`, state: n % 10 ? 'TX' : 'CA' }))
  .materialize();
const flights = range(0, 600)
  .select((n) => ({ origin: `A${n % 300}` }))
  .materialize();
const codes = airports.where((a) => a.state === 'CA').select((a) => a.code);
const slow = profile(flights, (query) => query.count((f) => codes.contains(f.origin)));
equal([slow.result, slow.stages[1].nested[0].runs, slow.advice[0].kind], [60, 600, 'search-per-row']);
const fixed = profile(flights, (query) => query.whereIn(codes, (f) => f.origin).count());
equal([fixed.result, fixed.advice], [60, []]);
const numbers = from([1, 2, 7]);
equal(
  numbers
    .where((n) => n < 5)
    .explain('last')
    .includes('scan-from-end'),
  true,
);
equal(
  numbers
    .where((n, i) => i < 2)
    .explain('last')
    .includes('scan-from-end'),
  false,
);
const { events } = trace(
  numbers.where((n) => n < 5),
  (query) => query.toArray(),
);
equal(
  events.filter(({ kind }) => kind === 'drop').map(({ value }) => value),
  [7],
);
