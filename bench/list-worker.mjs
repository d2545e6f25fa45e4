// Holds one sorted list in a process of its own, and takes it through every step when it is asked to.
import { makeReadings } from './data.mjs';

const [library, size] = process.argv.slice(2);
const { steps } = await import(`./lists/${library}.mjs`);
const { inOrder, later, shuffled, doomed, probes, ranges } = makeReadings(Number(size));

const checksum = (list) => steps.contents(list).reduce((sum, { time }) => (Math.imul(sum, 31) + time) | 0, 0);

function round() {
  const times = {};
  const timed = (step, ...args) => {
    const start = performance.now();
    const result = steps[step](...args);
    times[step] = (performance.now() - start) * 1e6;
    return result;
  };
  globalThis.gc();
  const list = timed('add', shuffled);
  const results = [timed('find', list, probes), timed('scan', list, ranges)];
  timed('remove', list, doomed);
  results.push(checksum(list));
  const series = steps.add(inOrder);
  timed('roll', series, later);
  results.push(checksum(series));
  return { times, fingerprint: results.join() };
}

process.on('message', () => process.send({ answer: round() }));
process.send({ answer: Object.keys(steps ?? {}) });
