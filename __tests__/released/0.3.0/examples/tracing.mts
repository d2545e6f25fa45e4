import { equal, print } from '../../checks.mjs';
import { from } from 'lazinq';
import { trace } from 'lazinq/trace';
const small = from([1, 2, 7]).where((n) => n < 5);
print(trace(small, (query) => query.last()).text);
const { result, stages, events } = trace(small, (query) => query.last(), { optimize: false });
equal([result, stages[0].totals.pull, events[1].kind], [2, 3, 'open']);
