import { fork } from 'node:child_process';
import { once } from 'node:events';

const ROUNDS = 7;
const ROUND_MS = 40;
const WARM_UP_MS = 150;

async function startWorker(library, execPath) {
  const child = fork(new URL('worker.mjs', import.meta.url), [library], { execPath });
  child.on('exit', (code) => {
    if (code) throw new Error(`The process for ${library} failed.`);
  });
  const answer = async () => (await once(child, 'message'))[0];
  const ask = (request) => (child.send(request), answer());
  return { library, workloads: await answer(), ask, stop: () => child.kill() };
}

/** The libraries take turns, so that a slow spell of the machine falls on all of them. Each keeps its best round. */
async function race(workers, name) {
  const expected = await workers[0].ask({ name });
  const times = {};
  for (const { library, ask } of workers) {
    if ((await ask({ name })) !== expected) throw new Error(`${library} gives another result for ${name}.`);
    await ask({ name, ms: WARM_UP_MS });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { library, ask } of workers) {
      times[library] = Math.min(times[library] ?? Infinity, await ask({ name, ms: ROUND_MS }));
    }
  }
  return times;
}

/** Nanoseconds by workload and library. The first library is the baseline, whose results the others must equal. */
export async function compare(libraries, names, execPath, onProgress) {
  const workers = [];
  const results = {};
  try {
    for (const library of libraries) {
      onProgress(`making ${library} busy`);
      workers.push(await startWorker(library, execPath));
    }
    for (const name of names) {
      const able = workers.filter(({ workloads }) => workloads.includes(name));
      results[name] = await race(able, name);
      const ratios = able
        .slice(1)
        .map(({ library }) => `${library} ${(results[name][library] / results[name].hand).toFixed(2)}`);
      onProgress(`${name}: hand ${(results[name].hand / 1000).toFixed(2)} µs; ${ratios.join(', ')}`);
    }
  } finally {
    for (const worker of workers) worker.stop();
  }
  return results;
}
