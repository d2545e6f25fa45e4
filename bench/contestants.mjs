import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const PEERS = ['array', 'linq', 'ix', 'lodash', 'lazy.js', 'remeda', 'es-toolkit', 'd3-array', 'arquero'];
export const LIST_PEERS = ['sorted-btree', 'js-sdsl'];

export const library = (name) => ({ name, library: name });

/** One entry point of a build of lazinq, or nothing if the build lacks it. */
export function build(name, folder, file) {
  const path = resolve(folder, file);
  return existsSync(path) ? [{ name, library: 'lazinq', entry: pathToFileURL(path).href }] : [];
}

/** Starts a process for a contestant. `rows` are those that it can do. It ends with `stop`, or with this process. */
export async function start(contestant, script, ...args) {
  const child = fork(new URL(script, import.meta.url), [contestant.library, ...args], {
    execArgv: ['--expose-gc'],
    env: { ...process.env, LAZINQ_ENTRY: contestant.entry },
  });
  let doing = 'its start';
  child.on('exit', () => {
    if (!child.killed) throw new Error(`The process for ${contestant.name} failed at ${doing}.`);
  });
  const answer = async () => (await once(child, 'message'))[0].answer;
  return {
    ...contestant,
    rows: await answer(),
    ask(...request) {
      doing = request.join(' ');
      child.send(request);
      return answer();
    },
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
  };
}

/** For work that is not timed: as many at once as there are cores. */
export async function together(items, work) {
  const results = [];
  const queue = items.entries();
  const lane = async () => {
    for (const [i, item] of queue) results[i] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
  return results;
}

export const stopAll = (workers) => Promise.all(workers.map((worker) => worker.stop()));
