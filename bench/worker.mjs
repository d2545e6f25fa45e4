// Holds one library in a process of its own, and runs a row when it is asked to.
import { inputsAt } from './data.mjs';
import { fingerprintOf, peakOf } from './probes.mjs';
import { GROUPS, ROWS } from './rows.mjs';

const [library, scale = 1] = process.argv.slice(2);
const { rows, prepare = (input) => input } = await import(`./libraries/${library}.mjs`);
const input = inputsAt(Number(scale));

/** How many slices a short row goes through: a power of two. */
const SLICES = 256;

/** The first argument of each call in turn, and the second argument of them all. */
function argumentsOf(name, source = input) {
  const { inputs, slice } = ROWS[name];
  const [first, second] = inputs.map((inputName) => prepare(source(inputName)));
  if (!slice) return { firsts: [first], second };
  const flights = input('flights');
  return { firsts: Array.from({ length: SLICES }, (_, i) => flights.slice(i * slice, (i + 1) * slice)) };
}

const AsyncFunction = (async () => {}).constructor;

/** Made from text that names the row, so that V8 gives each row a call site of its own. */
function makeLoop(name) {
  const { awaited } = ROWS[name];
  const body = `// ${name}
    const mask = firsts.length - 1;
    for (let i = 0; i < calls; i++) kept.result = ${awaited ? 'await' : ''} run(firsts[i & mask], second);`;
  return new (awaited ? AsyncFunction : Function)('run', 'firsts', 'second', 'calls', 'kept', body);
}

let loaded;
const timers = {};
const kept = { result: undefined };

/** Nanoseconds a call, over a batch that is sized by the last one to fill `ms`. */
async function timeBatch(name, ms) {
  const timer = (timers[name] ??= { loop: makeLoop(name), ...argumentsOf(name), ns: Infinity });
  const calls = Math.max(timer.firsts.length, Math.round((ms * 1e6) / timer.ns));
  const start = performance.now();
  await timer.loop(rows[name], timer.firsts, timer.second, calls, kept);
  timer.ns = ((performance.now() - start) * 1e6) / calls;
  return timer.ns;
}

const tasks = {
  /** Runs every row on a sample, so that the library's own call sites are as mixed as in a service. */
  async makeBusy() {
    const sample = inputsAt(0.03);
    for (const name of Object.keys(rows)) {
      if (name in GROUPS.fresh) continue;
      const { firsts, second } = argumentsOf(name, sample);
      for (let i = 0; i < Math.max(firsts.length, 4); i++) await rows[name](firsts[i % firsts.length], second);
    }
  },

  async fingerprint(name) {
    const { firsts, second } = argumentsOf(name);
    const { compared = (result) => result } = ROWS[name];
    const results = [];
    for (const first of firsts) results.push(compared(await rows[name](first, second)));
    return fingerprintOf(results);
  },

  async warmUp(name, ms) {
    const end = performance.now() + ms;
    while (performance.now() < end) await timeBatch(name, ms / 20);
  },

  time: timeBatch,

  /** Makes the inputs, and clears away the garbage of that. */
  load(name) {
    loaded = argumentsOf(name);
    globalThis.gc();
  },

  async timeOnce(name) {
    const { firsts, second } = loaded;
    const start = performance.now();
    const result = rows[name](firsts[0], second);
    kept.result = ROWS[name].awaited ? await result : result;
    return (performance.now() - start) * 1e6;
  },

  /** The most bytes in use above the input during one run, garbage that is not yet collected included. */
  async peak(name) {
    const { firsts, second } = argumentsOf(name);
    kept.result = undefined;
    return (await peakOf(() => rows[name](firsts[0], second), 'beforeGC')).peak;
  },
};

process.on('message', async ([task, ...args]) => process.send({ answer: await tasks[task](...args) }));
process.send({ answer: Object.keys(rows) });
