// What every runtime must get right. It uses nothing but the language and web streams.
import { from, fromAsync, QueryError, range } from 'lazinq';
import { trace } from 'lazinq/trace';

function check(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected))
    throw new Error(`${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
}

const rows = range(0, 100_000)
  .select((id) => ({ id, group: id % 3, name: `n${id % 1000}` }))
  .toArray();
const evens = () =>
  from(rows)
    .where((row) => row.id % 2 === 0)
    .select((row) => row.id);

for (let run = 0; run < 5; run++) check(evens().sum(), 2_499_950_000);
check(evens().takeLast(2), [99_996, 99_998]);
check([...evens().take(2)], [0, 2]);
check(
  from(rows)
    .orderByDescending((row) => row.name)
    .thenBy((row) => -row.id)
    .toArray()[0].id,
  99_999,
);
check(
  from(rows)
    .countBy(({ group }) => ({ group }))
    .first(),
  [{ group: 0 }, 33_334],
);
check(from('a😀').zip(Float64Array.of(0.5, 1.5)), [
  ['a', 0.5],
  ['😀', 1.5],
]);
check(trace(evens(), (query) => query.last()).stages[0].totals.read, 2);
check(
  range(0, 1000).aggregate(from([1]), (query) => query.zip([0], (x) => x)),
  [1],
);

const stream = new ReadableStream({ pull: (controller) => controller.enqueue(2) });
check(
  await fromAsync(stream)
    .selectConcurrent(async (n) => n * 2, { concurrency: 2 })
    .chunk(2, { maxWaitMs: 60_000 })
    .first(),
  [4, 4],
);
check(
  await fromAsync([])
    .first()
    .catch((error) => error instanceof QueryError),
  true,
);
check(await fromAsync(new ReadableStream()).withSignal(AbortSignal.abort('stop')).count().catch(String), 'stop');

console.log(evens().explain('sum').split('\n').at(-1));
