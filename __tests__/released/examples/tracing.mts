import { from } from 'lazinq';
import { trace } from 'lazinq/trace';
import { equal } from '../checks.mjs';

const small = from([1, 2, 7]).where((n) => n < 5);
equal(typeof trace(small, (query) => query.last()).text, 'string');

const { result, stages, events } = trace(small, (query) => query.last(), { optimize: false });
equal([result, stages[0].totals.pull, events[1].kind], [2, 3, 'open']);
