import { median } from 'd3-array';
import { isLibraryPeer, PEERS, start, stopAll, together } from './contestants.mjs';
import { JOB_GROUPS, JOBS } from './jobs.mjs';
import { bestPeer } from './figures.mjs';

const WARM_UP_MS = 120;
const ROUNDS = 6;
const ROUND_MS = 12;
const FIRST_RUNS = 3;
const IMPORTS = 5;
const JOB_ROUNDS = 3;
const JOB_ROUND_MS = 300;

/** A peer whose first process is this many times as slow as the best peer's gets no more. */
const OUT_OF_REACH = 1.5;

/** A library this many times as slow as the best peer when busy gets no first run. Built-ins need no warm-up, so all do. */
const FAR_BEHIND = 4;

export const ableTo = (name, workers) => workers.filter(({ rows }) => rows.includes(name));

/** A busy process for each contestant that can do any of the rows. */
export async function startBusy(contestants, names, scale = 1) {
  const workers = await together(contestants, async (contestant) => {
    const worker = await start(contestant, 'worker.mjs', scale);
    const isNeeded = names.some((name) => worker.rows.includes(name));
    await (isNeeded ? worker.ask('makeBusy') : worker.stop());
    return isNeeded ? [worker] : [];
  });
  return workers.flat();
}

function requireEqual(name, workers, fingerprints) {
  const wrong = workers.filter((_, i) => fingerprints[i] !== fingerprints[0]).map((worker) => worker.name);
  if (wrong.length > 0)
    throw new Error(`${name}: the result of ${wrong.join(', ')} is not that of ${workers[0].name}.`);
}

/** Throws unless every worker gives the result of the first. */
export async function check(name, workers) {
  requireEqual(name, workers, await together(workers, (worker) => worker.ask('fingerprint', name)));
}

/** Nanoseconds by contestant. They take turns, so that a slow spell falls on all. Each keeps its best round. */
export async function race(name, workers) {
  await check(name, workers);
  for (const worker of workers) await worker.ask('warmUp', name, WARM_UP_MS);
  const times = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const worker of workers) {
      times[worker.name] = Math.min(times[worker.name] ?? Infinity, await worker.ask('time', name, ROUND_MS));
    }
  }
  return times;
}

/** Nanoseconds by contestant for the first call in a new process: the median of a few. */
export async function firstRuns(name, able, busy) {
  const limit = busy[bestPeer(busy)] * FAR_BEHIND;
  const contestants = able.filter(({ name }) => !isLibraryPeer(name) || busy[name] < limit);
  const samples = Object.fromEntries(contestants.map((contestant) => [contestant.name, []]));
  const sample = async (chosen) => {
    const workers = await together(chosen, async (contestant) => {
      const worker = await start(contestant, 'worker.mjs');
      await worker.ask('load', name);
      return worker;
    });
    for (const worker of workers) samples[worker.name].push(await worker.ask('timeOnce', name));
    await stopAll(workers);
  };
  await sample(contestants);
  const best = Math.min(...PEERS.flatMap((peer) => samples[peer] ?? []));
  const inReach = contestants.filter(({ name }) => !PEERS.includes(name) || samples[name][0] < best * OUT_OF_REACH);
  for (let run = 1; run < FIRST_RUNS; run++) await sample(inReach);
  return Object.fromEntries(Object.entries(samples).map(([contestant, times]) => [contestant, median(times)]));
}

/** Nanoseconds to import a library in a new process: the median of a few. */
export async function importTime(contestant) {
  const times = [];
  for (let run = 0; run < IMPORTS; run++) {
    const worker = await start(contestant, 'import-worker.mjs');
    times.push(await worker.ask('import'));
    await worker.stop();
  }
  return median(times);
}

/** For each row, its times and peak bytes by contestant, at the real size and at ten times that. */
export async function growth(names, contestants) {
  const results = Object.fromEntries(names.map((name) => [name, {}]));
  for (const [size, scale] of Object.entries({ small: 1, large: 10 })) {
    const workers = await startBusy(contestants, names, scale);
    for (const name of names) {
      const able = ableTo(name, workers);
      const times = await race(name, able);
      const peaks = {};
      for (const worker of able) peaks[worker.name] = await worker.ask('peak', name);
      results[name][size] = { times, peaks };
    }
    await stopAll(workers);
  }
  return results;
}

/** Nanoseconds by step and contestant for sorted lists of one size: the best of a few rounds, taken in turns. */
export async function raceLists(size, contestants) {
  const started = await together(contestants, (contestant) => start(contestant, 'list-worker.mjs', size));
  const workers = ableTo('add', started);
  const results = {};
  for (let round = 0; round < (size < 1e6 ? 4 : 2); round++) {
    const fingerprints = [];
    for (const worker of workers) {
      const { times, fingerprint } = await worker.ask('round');
      fingerprints.push(fingerprint);
      for (const [step, ns] of Object.entries(times)) {
        results[step] ??= {};
        results[step][worker.name] = Math.min(results[step][worker.name] ?? Infinity, ns);
      }
    }
    requireEqual('lists', workers, fingerprints);
  }
  await stopAll(started);
  return results;
}

/** For each contestant that can do a job: the nanoseconds of its best run, its peak bytes, and the bytes that it read. */
export async function raceJob(name, contestants) {
  const { heapMb } = JOB_GROUPS[JOBS[name]];
  const started = [];
  // One at a time, since the first may have to write the input.
  for (const contestant of contestants) started.push(await start({ ...contestant, heapMb }, 'job-worker.mjs', name));
  const workers = ableTo(name, started);
  const firsts = await together(workers, (worker) => worker.ask('inspect'));
  requireEqual(
    name,
    workers,
    firsts.map(({ fingerprint }) => fingerprint),
  );
  const results = Object.fromEntries(
    workers.map((worker, i) => [worker.name, { ns: Infinity, peak: firsts[i].peak, bytesRead: firsts[i].bytesRead }]),
  );
  for (let round = 0; round < JOB_ROUNDS; round++) {
    for (const worker of workers)
      results[worker.name].ns = Math.min(results[worker.name].ns, await worker.ask('time', JOB_ROUND_MS));
  }
  await stopAll(started);
  return results;
}
