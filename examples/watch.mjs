// Follows a log through its rotations. It prints each host's p95 as each window closes, and copies the errors to a
// second file in batches. Ctrl+C flushes both.
// node examples/watch.mjs [log errors]   A line of the log is { time, host, ms, level }. With no paths, it writes a log of its own.
import { appendFileSync, mkdtempSync, renameSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { count, groupedBy, percentile } from 'lazinq/aggregators';
import { readJsonLines } from 'lazinq/files';
import { fork, stopOn, tumbling } from 'lazinq/more';

const shutdown = new AbortController();
process.once('SIGINT', () => shutdown.abort());

/** Stands in for a service, whose log is rotated every 300 lines. */
function startWriting() {
  const folder = mkdtempSync(join(tmpdir(), 'watch-'));
  const [log, errors] = [join(folder, 'app.log'), join(folder, 'errors.log')];
  let lines = 0;
  const timer = setInterval(() => {
    const ms = Math.round(-40 * Math.log(1 - Math.random()));
    const entry = { time: Date.now(), host: `web-${lines % 3}`, ms, level: ms > 120 ? 'error' : 'info' };
    appendFileSync(log, `${JSON.stringify(entry)}\n`);
    if (++lines % 300 === 0) renameSync(log, `${log}.1`);
  }, 10);
  shutdown.signal.addEventListener('abort', () => clearInterval(timer));
  return [log, errors];
}

const [logPath, errorsPath] = process.argv.length > 3 ? process.argv.slice(2) : startWriting();
console.log(`Following ${logPath}. Press Ctrl+C to stop.`);

const everyTwoSeconds = {
  by: (entry) => new Date(entry.time),
  size: 2000,
  slack: 500,
  idleMs: 10_000,
  onLate: (entry) => console.error('Too late for its window:', entry),
};
const byHost = groupedBy((entry) => entry.host, { n: count(), p95: percentile((entry) => entry.ms, 0.95) });

function print({ start, hosts }) {
  const figures = hosts.map(({ key, n, p95 }) => `${key} ${p95.toFixed(0)} ms of ${n}`);
  console.log(`${new Date(start).toISOString()}  ${figures.join(', ')}`);
}

async function save(batch) {
  await appendFile(errorsPath, batch.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
  return batch.length;
}

const { saved } = await readJsonLines(logPath, { follow: true })
  .pipe(stopOn(shutdown.signal))
  .apply(
    fork({
      printed: (entries) => entries.pipe(tumbling(everyTwoSeconds, { hosts: byHost })).forEach(print),
      saved: (entries) =>
        entries
          .where((entry) => entry.level === 'error')
          .chunk(100, { maxWaitMs: 5000 })
          .sum(save),
    }),
  );
console.log(`Saved ${saved} errors in ${errorsPath}.`);
