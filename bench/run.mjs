import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { HAS_ITERATOR_HELPERS, HAS_MAP_GROUP_BY } from './built-ins.mjs';
import { build, library, LIST_PEERS, PACKAGES, PEERS, stopAll } from './contestants.mjs';
import { JOB_GROUPS, JOB_PACKAGES, JOBS } from './jobs.mjs';
import { ableTo, check, firstRuns, growth, importTime, race, raceJob, raceLists, startBusy } from './measure.mjs';
import { growthPrinter, importPrinter, jobPrinter, listPrinter, requestPrinter, rowPrinter } from './print.mjs';
import { countRequests } from './requests.mjs';
import { GROUPS, GROWTH_ROWS, LIST_SIZES, ROWS } from './rows.mjs';

const MEMBERS = {
  ...Object.fromEntries(Object.entries(GROUPS).map(([group, rows]) => [group, Object.keys(rows)])),
  ...Object.fromEntries(Object.entries(JOB_GROUPS).map(([group, { jobs }]) => [group, Object.keys(jobs)])),
  requests: ['requests'],
  lists: Object.keys(LIST_SIZES),
  growth: ['growth'],
  imports: ['imports'],
};

const USAGE = `node bench/run.mjs [row or group]... [options]

With no name, and no option but --dist, it runs everything. On a Node that has the iterator helpers and Map.groupBy,
it then writes bench/results.json and the figures in docs/ and the README.

  --busy              no first runs, and of the groups from "large" on only those that are named
  --no-peers          only hand-written code and lazinq
  --check             compare the rows' results, and time nothing
  --dist <folder>     the build to measure, instead of dist/
  --against <folder>  a second build, shown as "old"

${Object.entries(MEMBERS)
  .map(([group, names]) => `  ${group.padEnd(8)} ${names.join(' ')}`)
  .join('\n')}`;

/** A first run of less than this, in nanoseconds of busy hand-written code, would time only V8's parser. */
const SHORTEST_FIRST_RUN = 1000;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(1);
}

function readArguments() {
  const flag = { type: 'boolean' };
  const folder = { type: 'string' };
  try {
    const options = { busy: flag, 'no-peers': flag, check: flag, help: flag, dist: folder, against: folder };
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values: options, positionals } = readArguments();
if (options.help) {
  console.log(USAGE);
  process.exit(0);
}
const { dist = here('../dist'), against } = options;
const withPeers = !options['no-peers'];
const withFirst = !options.busy;

const everything = Object.values(MEMBERS).flat();
const named = positionals.flatMap((name) => (Object.hasOwn(MEMBERS, name) ? MEMBERS[name] : [name]));
const unknown = named.find((name) => !everything.includes(name));
if (unknown !== undefined) refuse(`There is no row or group ${unknown}.`);
const byDefault = options.busy ? Object.keys(ROWS) : everything;
const chosen = named.length > 0 ? [...new Set(named)] : byDefault;

for (const folder of against ? [dist, against] : [dist]) {
  if (build('', folder, 'index.mjs').length === 0) refuse(`There is no build in ${folder}. Run npm run build.`);
}

const bothBuilds = (name, file) => [
  ...build(name, dist, file),
  ...(against ? build(`old ${name}`, against, file) : []),
];
const underNode = bothBuilds('node', 'node.mjs');
const noCompiler = bothBuilds('no compiler', 'index.mjs');
const builds = [...underNode, ...noCompiler];
const contestants = [library('hand'), ...builds, ...(withPeers ? PEERS.map(library) : [])];

async function checkRows(names) {
  const workers = await startBusy(contestants, names);
  for (const name of names) {
    const able = ableTo(name, workers);
    try {
      await check(name, able);
      console.log(`${name.padEnd(18)} equal: ${able.map((worker) => worker.name).join(', ')}`);
    } catch (error) {
      console.error(error.message);
      process.exitCode = 1;
    }
  }
  await stopAll(workers);
}

async function runRows(names) {
  if (names.length === 0) return {};
  const print = rowPrinter({ builds, firstBuilds: underNode, withPeers, withFirst });
  const workers = await startBusy(contestants, names);
  const results = {};
  for (const name of names) {
    const able = ableTo(name, workers);
    const busy = await race(name, able);
    const starters = able.filter((worker) => !noCompiler.some((other) => other.name === worker.name));
    const first = withFirst && busy.hand >= SHORTEST_FIRST_RUN ? await firstRuns(name, starters, busy) : {};
    results[name] = { busy, first };
    print(name, results[name]);
  }
  await stopAll(workers);
  return results;
}

async function runJobs(names) {
  const results = {};
  for (const group of new Set(names.map((name) => JOBS[name]))) {
    const { columns, ...shown } = JOB_GROUPS[group];
    const players = columns.flatMap((column) => {
      if (/^(lazinq|lines)/.test(column))
        return bothBuilds(column, 'node.mjs').map((one) => ({ ...one, library: column }));
      return withPeers || column === 'hand' ? [library(column)] : [];
    });
    const print = jobPrinter(players, shown);
    for (const name of names.filter((name) => JOBS[name] === group))
      print(name, (results[name] = await raceJob(name, players)));
  }
  return results;
}

async function runRequests() {
  const print = requestPrinter();
  const results = await countRequests(dist);
  for (const [name, result] of Object.entries(results)) print(name, result);
  return results;
}

async function runLists(names) {
  if (names.length === 0) return {};
  const lists = [...(withPeers ? LIST_PEERS.map(library) : []), ...bothBuilds('lazinq', 'index.mjs')];
  const print = listPrinter(lists);
  const results = {};
  for (const name of names) {
    results[name] = await raceLists(LIST_SIZES[name], lists);
    for (const [step, times] of Object.entries(results[name])) print(`${name} ${step}`, times);
  }
  return results;
}

async function runGrowth() {
  const growers = [library('hand'), ...underNode];
  const print = growthPrinter(growers);
  const results = await growth(GROWTH_ROWS, growers);
  for (const [name, result] of Object.entries(results)) print(name, result);
  return results;
}

async function runImports() {
  const print = importPrinter();
  const results = {};
  for (const contestant of [...bothBuilds('lazinq', 'node.mjs'), ...(withPeers ? PACKAGES.map(library) : [])]) {
    results[contestant.name] = await importTime(contestant);
    print(contestant.name, results[contestant.name]);
  }
  return results;
}

function describeMachine() {
  const versionOf = (peer) => JSON.parse(readFileSync(here(`node_modules/${peer}/package.json`), 'utf8')).version;
  return {
    node: process.version,
    platform: process.platform,
    cores: cpus().length,
    cpu: cpus()[0].model.trim(),
    peers: Object.fromEntries([...PACKAGES, ...JOB_PACKAGES].map((peer) => [peer, versionOf(peer)])),
  };
}

async function save(results) {
  const { format, resolveConfig } = await import('prettier');
  const filepath = here('results.json');
  const brief = (_, value) =>
    typeof value === 'number' ? Number(value.toPrecision(Number.isInteger(value) && value < 1e6 ? 6 : 4)) : value;
  const file = { machine: describeMachine(), units: { times: 'nanoseconds', peaks: 'bytes' }, ...results };
  writeFileSync(filepath, await format(JSON.stringify(file, brief), { ...(await resolveConfig(filepath)), filepath }));
  console.log('\nWrote bench/results.json.');
  await import('./publish.mjs');
}

const rowNames = chosen.filter((name) => name in ROWS);
if (options.check) {
  await checkRows(rowNames);
} else {
  const results = {
    rows: await runRows(rowNames),
    jobs: await runJobs(chosen.filter((name) => name in JOBS)),
    requests: chosen.includes('requests') ? await runRequests() : {},
    lists: await runLists(chosen.filter((name) => name in LIST_SIZES)),
    growth: chosen.includes('growth') ? await runGrowth() : {},
    imports: chosen.includes('imports') ? await runImports() : {},
  };
  if (named.length === 0 && !against && withPeers && withFirst) {
    if (HAS_ITERATOR_HELPERS && HAS_MAP_GROUP_BY) await save(results);
    else
      console.log(
        `\nNothing was saved: Node ${process.version} lacks the iterator helpers or Map.groupBy. Use Node 26.`,
      );
  }
}
