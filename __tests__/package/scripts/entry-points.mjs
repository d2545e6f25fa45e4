// Uses each entry point once. node entry-points.mjs <import|require>
import { load } from './load.mjs';

const { range } = await load('lazinq');
const { sum } = await load('lazinq/aggregators');
const { readLines } = await load('lazinq/files');
const { takeUntil } = await load('lazinq/more');
const { checkOperator } = await load('lazinq/testing');
const { trace } = await load('lazinq/trace');
await load('lazinq/compile');
await load('lazinq/fast');

const untilTwo = takeUntil((n) => n === 2);
checkOperator(untilTwo, [[1, 2, 3]]);
const { result } = trace(range(1, 9).pipe(untilTwo), (query) => query.summarize(sum()));
console.log(result + ' ' + (await readLines(new URL(import.meta.url)).first()).slice(0, 7));
