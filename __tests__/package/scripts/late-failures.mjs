// In plain Node an unhandled rejection ends the process, and a timer that is left keeps it from ending.
import { setTimeout as sleep } from 'node:timers/promises';
import { fromAsync } from 'lazinq';

const failSoon = () => sleep(5).then(() => Promise.reject(new Error('too late')));
const failing = () => ({ next: failSoon, return: failSoon });
const outcome = (run) => run.catch((error) => error.name ?? error);

function abortedSoon(query) {
  const controller = new AbortController();
  setImmediate(() => controller.abort());
  return query.withSignal(controller.signal).toArray();
}

const outcomes = [
  await fromAsync([1]).merge(failing(), failSoon).first(),
  await fromAsync([1, 2, 3])
    .selectConcurrent((n) => (n === 1 ? n : failSoon()), { concurrency: 3 })
    .first(),
  await outcome(
    fromAsync([1])
      .select((n) => sleep(20, n))
      .concat(failSoon())
      .toArray(),
  ),
  await outcome(abortedSoon(fromAsync([1]).concat(failing()).chunk(5, { maxWaitMs: 1e9 }))),
  await outcome(abortedSoon(fromAsync([1]).select(failSoon))),
  await outcome(abortedSoon(fromAsync(failing()).memoize())),
];
console.log(outcomes.length);
