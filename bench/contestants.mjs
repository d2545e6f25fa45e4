import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const CHAIN_PEERS = ['linq', 'ix', 'lazy.js', 'iterator helpers', 'lodash chain', 'remeda pipe'];
export const EAGER_PEERS = ['array', 'Map.groupBy', 'lodash', 'remeda', 'es-toolkit', 'd3-array', 'arquero'];
export const PEERS = [...CHAIN_PEERS, ...EAGER_PEERS];
export const LIST_PEERS = ['sorted-btree', 'js-sdsl'];

const BUILT_INS = ['array', 'Map.groupBy', 'iterator helpers'];
export const isLibraryPeer = (name) => PEERS.includes(name) && !BUILT_INS.includes(name);

/** A peer's name begins with that of its package. */
export const PACKAGES = [...new Set(PEERS.filter(isLibraryPeer).map((peer) => peer.split(' ')[0])), ...LIST_PEERS];

export const library = (name) => ({ name, library: name.replace(' ', '-') });

/** One entry point of a build of lazinq, or nothing if the build lacks it. */
export function build(name, folder, file) {
  const path = resolve(folder, file);
  return existsSync(path) ? [{ name, library: 'lazinq', entry: pathToFileURL(path).href }] : [];
}

/** Starts a process for a contestant. `rows` are those that it can do. It ends with `stop`, or with this process. */
export async function start(contestant, script, ...args) {
  const child = fork(new URL(script, import.meta.url), [contestant.library, ...args], {
    execArgv: ['--expose-gc', ...(contestant.heapMb ? [`--max-old-space-size=${contestant.heapMb}`] : [])],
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
