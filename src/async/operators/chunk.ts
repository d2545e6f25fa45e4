import { isObject } from '../../base/values/kinds';
import { badArgument } from '../../operators/arguments/caller';
import { refuseNearMisses } from '../../operators/arguments/near-miss';
import { numberArg, sizeArg } from '../../operators/arguments/numbers';
import { chunk as chunkBySize } from '../../operators/stages/reshape/chunk';
import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import type { AsyncRun } from '../loop/async-run';
import { Bell } from '../loop/bell';
import { pacedNode } from './node';

/** A timer that is set for longer fires at once. */
const MAX_WAIT_MS = 2 ** 31 - 1;

async function* timedChunks(
  call: Call,
  run: AsyncRun,
  input: Plan,
  size: number,
  maxWaitMs: number,
): AsyncIterator<unknown> {
  const reader = run.read(input);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const bell = new Bell(run, () => clearTimeout(timer));
  let batch: unknown[] = [];
  let reading = false;
  let overdue = false;
  let ended = false;
  const expire = (): void => {
    overdue = true;
    bell.ring();
  };
  // A read may outlast the batch that it was made for. Its element then starts the next batch's wait.
  const receive = (result: IteratorResult<unknown>): void => {
    reading = false;
    if (result.done || bell.closed) ended = true;
    else if (batch.push(result.value) === 1) timer = setTimeout(expire, maxWaitMs);
    if (!ended) call.context.observer?.held?.(call, result.value);
    bell.ring();
  };
  while (!ended || batch.length > 0) {
    // What came before a failure is given first.
    if (ended || overdue || (bell.failure && batch.length > 0) || batch.length === size) {
      const full = batch;
      batch = [];
      overdue = false;
      clearTimeout(timer);
      yield full;
    } else {
      if (!reading) reader.next().then(receive, bell.fail);
      reading = true;
      await bell.wait();
    }
  }
}

export function chunk(call: Call, input: Plan, given: unknown, options: unknown = {}): Plan {
  const size = sizeArg(call, given, 'the size');
  if (!isObject(options)) throw badArgument(call, 'the options', 'an object such as { maxWaitMs: 100 }', options);
  refuseNearMisses(call.name, options, { maxWaitMs: 'number' });
  if (options.maxWaitMs === undefined || options.maxWaitMs === Infinity) return chunkBySize(call, input, size);
  const wanted = `a number from 0 to ${MAX_WAIT_MS}, or Infinity`;
  const maxWaitMs = numberArg(call, options.maxWaitMs, 'maxWaitMs', wanted, (ms) => ms >= 0 && ms <= MAX_WAIT_MS);
  return pacedNode(call, [input], (run) => timedChunks(call, run, input, size, maxWaitMs));
}
