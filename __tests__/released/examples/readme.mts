import { from } from 'lazinq';
import { equal } from '../checks.mjs';

const flights = [{ delay: 130 }, { delay: 5 }, { delay: 150 }, { delay: 170 }];
const lastLate = from(flights)
  .where((f) => f.delay > 120)
  .takeLast(2);
equal(lastLate.toArray(), [{ delay: 150 }, { delay: 170 }]);
