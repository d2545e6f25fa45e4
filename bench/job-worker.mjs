// Holds one contestant of one job in a process of its own, and runs it when it is asked to.
import fs from 'node:fs';
import { open } from 'node:fs/promises';
import { fingerprintOf, peakOf } from './probes.mjs';
import { JOBS } from './jobs.mjs';

const [column, name] = process.argv.slice(2);
const { jobs, inputFor } = await import(`./jobs/${JOBS[name]}.mjs`);
const run = jobs[name][column];
const input = run && (await inputFor(column));
let bytesRead = 0;

/** Streams read through `fs.read`, and the others through a file handle. */
async function countBytesRead() {
  const handle = await open(process.execPath);
  const handles = Object.getPrototypeOf(handle);
  const [{ read: readHandle }, { read }] = [handles, fs];
  await handle.close();
  handles.read = async function (...args) {
    const result = await readHandle.apply(this, args);
    bytesRead += result.bytesRead;
    return result;
  };
  fs.read = (...args) => {
    const done = args.pop();
    read(...args, (error, bytes, buffer) => ((bytesRead += bytes), done(error, bytes, buffer)));
  };
}

const tasks = {
  /** The first run, which is not timed. */
  async inspect() {
    await countBytesRead();
    const { result, peak } = await peakOf(() => run(input), 'afterGC');
    return { fingerprint: fingerprintOf([result]), peak, bytesRead };
  },

  /** Nanoseconds for the best of as many runs as fill `ms`. */
  async time(ms) {
    let best = Infinity;
    for (const end = performance.now() + ms; performance.now() < end;) {
      const start = performance.now();
      await run(input);
      best = Math.min(best, performance.now() - start);
    }
    return best * 1e6;
  },
};

process.on('message', async ([task, ...args]) => process.send({ answer: await tasks[task](...args) }));
process.send({ answer: run ? [name] : [] });
