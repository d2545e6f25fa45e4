import { fork } from 'node:child_process';
import { once } from 'node:events';

const ROUNDS = 7;
const ROUND_MS = 40;
const WARM_UP_MS = 150;

async function startWorker(library, { execPath, scale = 1 }) {
  const child = fork(new URL('worker.mjs', import.meta.url), [library, scale], { execPath, execArgv: ['--expose-gc'] });
  child.on('exit', (code) => {
    if (code) throw new Error(`The process for ${library} failed.`);
  });
  const answer = async () => (await once(child, 'message'))[0];
  const ask = (request) => (child.send(request), answer());
  return { library, workloads: await answer(), ask, stop: () => child.kill() };
}

/** The libraries take turns, so that a slow spell of the machine falls on all of them. Each keeps its best round. */
async function race(workers, name) {
  const expected = await workers[0].ask({ task: 'check', name });
  const times = {};
  for (const { library, ask } of workers) {
    if ((await ask({ task: 'check', name })) !== expected)
      throw new Error(`${library} gives another result for ${name}.`);
    await ask({ task: 'time', name, ms: WARM_UP_MS });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { library, ask } of workers) {
      times[library] = Math.min(times[library] ?? Infinity, await ask({ task: 'time', name, ms: ROUND_MS }));
    }
  }
  return times;
}

/**
 * Nanoseconds by workload and library, and peak bytes too if `weighs` is set.
 * The first library is the baseline, whose results the others must equal.
 */
export async function compare(libraries, names, options = {}) {
  const workers = [];
  const [times, peaks] = [{}, {}];
  try {
    for (const library of libraries) {
      console.log(`  making ${library} busy`);
      workers.push(await startWorker(library, options));
    }
    for (const name of names) {
      const able = workers.filter(({ workloads }) => workloads.includes(name));
      const { hand, ...others } = (times[name] = await race(able, name));
      const ratios = Object.entries(others).map(([library, ns]) => `${library} ${(ns / hand).toFixed(2)}`);
      console.log(`  ${name}: hand ${(hand / 1000).toFixed(2)} µs; ${ratios.join(', ')}`);
      peaks[name] = {};
      for (const { library, ask } of options.weighs ? able : [])
        peaks[name][library] = await ask({ task: 'peak', name });
    }
  } finally {
    for (const worker of workers) worker.stop();
  }
  return { times, peaks };
}
