// The tables for docs/ and the README.
import { LIST_PEERS, PEERS } from './contestants.mjs';
import {
  bestPeer,
  CHAINS,
  EAGER,
  figure,
  firstRunMark,
  KINDS,
  losesTo,
  marks,
  MARKS_KEY,
  megabytes,
} from './figures.mjs';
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
  return `${table(heads, lines)}\n\nMultiples of the time of hand-written code. Less is faster. ${MARKS_KEY} A first run is marked only against its best peer.`;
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
  return `${table(heads, lines)}\n\nMultiples of the time of the best peer. ${key}`;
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
  const key = `Multiples of the time of hand-written code, in a busy process on Node ${node}. Less is faster. ${MARKS_KEY}`;
  return `${table(['Query', 'lazinq', ...KIND_HEADS], lines)}\n\n${key}`;
}

/** A row that none of the peers can do is no win, so it is not counted. */
function score(rows, run, peers) {
  const contested = Object.values(rows)
    .map((row) => row[run])
    .filter((times) => bestPeer(times, peers));
  return `${contested.filter((times) => !losesTo(peers, times, 'node')).length} of the ${contested.length}`;
}

export function tally(rows) {
  return [
    `In a busy process under Node, lazinq is ahead of or level with every lazy chain on ${score(rows, 'busy', CHAINS.peers)} queries that one can run,`,
    `and with all the eager array code on ${score(rows, 'busy', EAGER.peers)}.`,
    `It is ahead of or level with the best peer on ${score(rows, 'first', PEERS)} first runs.`,
  ].join(' ');
}
