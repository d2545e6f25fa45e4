import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, renameSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { until } from '../support/async';
import { node, ROOT, USER_PROJECT } from '../support/processes';
import { testService } from '../support/service';

const read = (file) => readFileSync(`${ROOT}/node_modules/vega-datasets/data/${file}`, 'utf8');
const flights = JSON.parse(read('flights-20k.json'));

test('the first example prints its plan, and the answer and the reads of each source, as the README says', () => {
  const late = flights.filter((flight) => flight.delay > 120).slice(-5);
  const rows = flights.length - flights.indexOf(late[0]);
  const printed = node(['examples/flights.mjs']);
  expect(printed).toMatch(new RegExp(`${late.map(({ date }) => date).join('[^]+')}[^]+scan-from-end`));
  const delays = late.map(({ delay }) => delay).join(', ');
  expect(printed.split('\n').slice(-3)).toEqual(
    ['array', 'log file', 'table'].map((name) => `The ${name} gave the delays ${delays} from its last ${rows} rows.`),
  );
  expect(readFileSync(`${ROOT}/README.md`, 'utf8').split(`the last ${rows} `)).toHaveLength(4);
});

test('the questions get the answers that plain loops give', () => {
  const printed = node([
    '--input-type=module',
    '-e',
    "console.log(JSON.stringify((await import('./examples/questions.mjs')).answers))",
  ]);
  const [states, routes, page, titles] = Object.values(JSON.parse(printed));

  const stateOf = new Map(parse(read('airports.csv'), { columns: true }).map(({ iata, state }) => [iata, state]));
  const [byState, byRoute] = [{}, {}];
  for (const { origin, destination, delay } of flights) {
    (byState[stateOf.get(origin)] ??= { state: stateOf.get(origin), count: 0 }).count++;
    (byRoute[origin + destination] ??= { origin, destination, delays: [] }).delays.push(delay);
  }
  expect(states).toEqual(
    Object.values(byState)
      .sort((a, b) => b.count - a.count)
      .slice(0, 5),
  );

  const busy = Object.values(byRoute).filter(({ delays }) => delays.length >= 30);
  const averages = busy.map(({ delays, ...route }) => ({
    ...route,
    delay: delays.reduce((a, b) => a + b) / delays.length,
  }));
  expect(routes).toEqual(averages.sort((a, b) => b.delay - a.delay).slice(0, 5));

  const movies = JSON.parse(read('movies.json')).map((movie) => ({ title: movie.Title, rating: movie['IMDB Rating'] }));
  const all = movies.map(({ title }) => title);
  const inOrder = [
    null,
    ...all.filter(Number.isFinite).sort((a, b) => a - b),
    ...all.filter((title) => typeof title === 'string').sort(),
  ];
  expect(titles).toEqual(inOrder.slice(0, 12));
  const place = new Map(inOrder.map((title, i) => [title, i]));
  expect(page).toEqual(
    movies.sort((a, b) => b.rating - a.rating || place.get(a.title) - place.get(b.title)).slice(10, 15),
  );
});

describe('the service, on its embedded database', () => testService(() => ({ DATABASE_URL: '' })));

describe('the log example', () => {
  const fromHub = flights.filter(({ origin }) => origin === 'ORD');
  const inJanuary = fromHub.filter(({ date }) => date.startsWith('2001/01')).length;

  test('prints the pivot and the window that plain loops give', () => {
    const timeOf = ({ date }) => Date.parse(`${date} UTC`);
    const percentiles = fromHub.map((flight) => {
      const day = fromHub.filter((other) => timeOf(other) <= timeOf(flight) && timeOf(other) >= timeOf(flight) - 864e5);
      const delays = day.map(({ delay }) => delay).sort((a, b) => a - b);
      const position = 0.95 * (delays.length - 1);
      const [below, above] = [delays[Math.floor(position)], delays[Math.ceil(position)]];
      return delays.length < 10 ? -Infinity : below + (above - below) * (position % 1);
    });
    const printed = node(['examples/log.mjs']);
    const late = flights.filter(({ delay }) => delay > 180).slice(-3);
    expect(printed).toMatch(new RegExp(late.map(({ origin, delay }) => `'${origin}' .* ${delay} `).join('[^]+')));
    expect(printed).toContain(`2001: ${flights.filter(({ date }) => date.startsWith('2001/02/14')).length}\n`);
    expect(printed).toMatch(new RegExp(`month 01 .* ${inJanuary} `));
    expect(printed).toMatch(new RegExp(`│ ORD .* ${Math.round(Math.max(...percentiles))} `));
  });

  test('reads a million lines in a heap of 40 MB', () => {
    expect(node(['--max-old-space-size=40', 'examples/log.mjs', '50'])).toMatch(
      new RegExp(`month 01 .* ${inJanuary * 50} `),
    );
  });
});

describe('the watch example', () => {
  function watch(...paths) {
    const child = spawn(process.execPath, ['examples/watch.mjs', ...paths], { cwd: ROOT });
    const run = { printed: '', stop: () => (child.kill('SIGINT'), once(child, 'close')) };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (run.printed += text));
    return run;
  }

  test('follows a rotation, and flushes its last window and its last batch at Ctrl+C', async () => {
    const [log, errors] = [`${USER_PROJECT}/watched.log`, `${USER_PROJECT}/watched-errors.log`];
    const lineOf = (time, host, ms) => `${JSON.stringify({ time, host, ms, level: ms > 100 ? 'error' : 'info' })}\n`;
    const run = watch(log, errors);
    appendFileSync(log, lineOf(0, 'a', 100) + lineOf(2100, 'b', 300) + lineOf(1999, 'a', 200) + lineOf(2500, 'b', 300));
    await until(() => run.printed.includes('of 2'));
    renameSync(log, `${log}.1`);
    appendFileSync(log, lineOf(3000, 'a', 7) + lineOf(4500, 'a', 500));
    await until(() => run.printed.includes('of 1'));
    expect(await run.stop()).toEqual([0, null]);
    expect(run.printed.split('\n').slice(1)).toEqual([
      '1970-01-01T00:00:00.000Z  a 195 ms of 2',
      '1970-01-01T00:00:02.000Z  b 300 ms of 2, a 7 ms of 1',
      '1970-01-01T00:00:04.000Z  a 500 ms of 1',
      `Saved 4 errors in ${errors}.`,
      '',
    ]);
    expect(readFileSync(errors, 'utf8').match(/(?<="time":)\d+/g)).toEqual(['2100', '1999', '2500', '4500']);
  });

  test('writes a log of its own', async () => {
    const run = watch();
    await until(() => run.printed.includes(' ms of '));
    expect(await run.stop()).toEqual([0, null]);
    expect(run.printed).toMatch(/web-\d \d+ ms of \d+[^]*Saved \d+ errors/);
  });
});
