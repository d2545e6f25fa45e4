// The tables for docs/ and the README.
import { LIST_PEERS } from './contestants.mjs';
import { bestPeer, figure, firstRunMark, KINDS, losesTo, marks, MARKS_KEY, megabytes } from './figures.mjs';
import { JOB_GROUPS } from './jobs.mjs';
import { REQUEST_ROWS } from './requests.mjs';
import { GROUPS, HEADLINE_ROWS, LIST_SIZES, LIST_STEPS, ROWS } from './rows.mjs';

const GROUP_TITLES = {
  short: 'Short queries',
  nested: 'Queries inside callbacks',
  keyed: 'Groups, joins and sets',
  sources: 'Other sources and callbacks',
  long: 'Long chains',
  reports: 'Reports',
  fresh: 'Everyday queries on other tables',
};

function table(heads, lines) {
  const rule = heads.map((_, i) => (i === 0 ? '---' : '--:'));
  return [heads, rule, ...lines].map((cells) => `| ${heads.map((_, i) => cells[i] ?? '').join(' | ')} |`).join('\n');
}

/** One of lazinq's times as a multiple of `base`, in bold if it has the marks of a loss. */
function ours(time, base, losses) {
  const text = figure(time / base);
  return losses ? `**${text}** ${losses}` : text;
}

function peerCell(times, peers) {
  const peer = bestPeer(times, peers);
  return peer ? `${figure(times[peer] / times.hand)} ${peer}` : '';
}

const busyCells = (times, settings) => [
  ...settings.map((setting) => ours(times[setting], times.hand, marks(times, setting))),
  ...KINDS.map(({ peers }) => peerCell(times, peers)),
];

const firstRunCells = (times) => [ours(times.node, times.hand, firstRunMark(times, 'node')), peerCell(times)];

const KIND_HEADS = KINDS.map(({ title }) => title);

export function mainTable(rows) {
  const lines = Object.entries(GROUPS).flatMap(([group, members]) => [
    [`_${GROUP_TITLES[group]}_`],
    ...Object.keys(members)
      .filter((name) => name in rows)
      .map((name) => [
        ROWS[name].title,
        ...busyCells(rows[name].busy, ['node', 'no compiler']),
        ...firstRunCells(rows[name].first),
      ]),
  ]);
  const heads = ['Query', 'Node', 'No compiler', ...KIND_HEADS, 'First run', "Best peer's first run"];
  return table(heads, lines);
}

export function listsTable(lists) {
  const lines = Object.entries(lists).flatMap(([size, steps]) =>
    Object.entries(steps).map(([step, times]) => {
      const best = times[bestPeer(times, LIST_PEERS)];
      const peers = LIST_PEERS.map((peer) => figure(times[peer] / best));
      const list = ours(times.lazinq, best, losesTo(LIST_PEERS, times, 'lazinq') ? '▲' : '');
      return [LIST_STEPS[step], figure(LIST_SIZES[size]), figure(best / 1e6), list, ...peers];
    }),
  );
  const heads = ['Work', 'Elements', 'Best peer, ms', '`SortedList`', ...LIST_PEERS];
  const key = 'Less is faster. **Bold** ▲ marks where lazinq is more than 5% slower than the best peer.';
  return `The last three columns are multiples of the time of the best peer. ${key}\n\n${table(heads, lines)}`;
}

export function growthTable(growth) {
  const lines = Object.entries(growth).map(([name, { small, large }]) => [
    ROWS[name].title,
    ...['node', 'hand'].map((who) => `${figure(large.times[who] / small.times[who])}×`),
    ...['node', 'hand'].map((who) => `${megabytes(small.peaks[who])} → ${megabytes(large.peaks[who])}`),
  ]);
  return table(['Query', 'Time grows', 'By hand', 'Peak MB', 'By hand'], lines);
}

export function importsTable(imports) {
  const lines = Object.entries(imports)
    .sort(([, a], [, b]) => a - b)
    .map(([name, ns]) => [name === 'lazinq' ? '**lazinq**' : name, figure(ns / 1e6)]);
  return table(['Library', 'Import, ms'], lines);
}

export function headlineTable(rows, node) {
  const lines = HEADLINE_ROWS.map((name) => [ROWS[name].title, ...busyCells(rows[name].busy, ['node'])]);
  const key = `The figures are multiples of the time of hand-written code, in a busy process on Node ${node}. Less is faster. ${MARKS_KEY}`;
  return `${key}\n\n${table(['Query', 'lazinq', ...KIND_HEADS], lines)}`;
}

export function jobsTable(group, results) {
  const { columns, jobs, showsPeaks, showsBytes } = JOB_GROUPS[group];
  const others = columns.slice(1);
  const lines = Object.entries(jobs).map(([name, title]) => {
    const { hand, lazinq } = results[name];
    return [
      title,
      figure(hand.ns / 1e6),
      ...others.map((column) => figure(results[name][column]?.ns / hand.ns)),
      ...(showsPeaks ? [megabytes(hand.peak), megabytes(lazinq.peak)] : []),
      ...(showsBytes ? [figure(lazinq.bytesRead / 1024)] : []),
    ];
  });
  const extra = [
    ...(showsPeaks ? ['Peak MB, by hand', 'Peak MB, lazinq'] : []),
    ...(showsBytes ? ['kB that lazinq reads'] : []),
  ];
  return table(['Work', 'By hand, ms', ...others, ...extra], lines);
}

export function requestsTable(requests) {
  const cell = (cost) => cost.map((n) => n.toLocaleString('en')).join(' / ');
  const lines = Object.entries(requests).map(([name, { least, lazinq, ix }]) => [
    REQUEST_ROWS[name].title,
    ...[least, lazinq, ix].map(cell),
  ]);
  return table(['Query', 'Least possible', 'lazinq', 'IxJS'], lines);
}
