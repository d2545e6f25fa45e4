import { RingBuffer } from '../../base/collections/ring-buffer';
import { sourceArg } from '../../operators/arguments/sources';
import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';
import type { AsyncRun } from '../loop/async-run';
import { Bell } from '../loop/bell';
import type { Reader } from '../loop/reader';
import { pacedNode } from './node';

async function* merged(run: AsyncRun, plans: readonly Plan[]): AsyncIterator<unknown> {
  const bell = new Bell(run);
  const arrivals = new RingBuffer<[Reader, IteratorResult<unknown>]>(plans.length);
  const ask = (reader: Reader): void => {
    if (bell.failure) return;
    reader.next().then((result) => {
      arrivals.push([reader, result]);
      bell.ring();
    }, bell.fail);
  };
  for (const plan of plans) ask(run.read(plan));
  for (let live = plans.length; live > 0;) {
    const [reader, result] = arrivals.shift() ?? [];
    if (!reader || !result) await bell.wait();
    else if (result.done) live--;
    else {
      yield result.value;
      ask(reader);
    }
  }
}

export function merge(call: Call, input: Plan): Plan {
  const plans = [input].concat(call.args.map((source) => sourceArg(call, source)));
  return pacedNode(call, plans, (run) => merged(run, plans));
}
