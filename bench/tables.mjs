// The tables for docs/performance.md.
import { LIST_PEERS } from './contestants.mjs';
import { bestPeer, figure, megabytes } from './figures.mjs';
import { GROUPS, LIST_SIZES, LIST_STEPS, ROWS } from './rows.mjs';

/** Within this multiple of each other, two times are level. */
const LEVEL = 1.05;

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

/** One of lazinq's times as a multiple of `base`, marked if it lost to `rival`. */
function ours(time, base, rival) {
  const text = figure(time / base);
  return time > rival * LEVEL ? `**${text}** ▲` : text;
}

const KEY = 'Less is faster. **Bold** ▲ marks where lazinq is more than 5% slower than the best peer.';

function cells(times, settings) {
  const peer = bestPeer(times);
  const peerCell = peer ? `${figure(times[peer] / times.hand)} ${peer}` : '';
  return [...settings.map((setting) => ours(times[setting], times.hand, times[peer])), peerCell];
}

export function mainTable(rows) {
  const lines = Object.entries(GROUPS).flatMap(([group, members]) => [
    [`_${GROUP_TITLES[group]}_`],
    ...Object.keys(members)
      .filter((name) => name in rows)
      .map((name) => [
        ROWS[name].title,
        ...cells(rows[name].busy, ['node', 'no compiler']),
        ...cells(rows[name].first, ['node']),
      ]),
  ]);
  const heads = ['Query', 'Node', 'No compiler', 'Best peer', 'First run', "Best peer's first run"];
  return `${table(heads, lines)}\n\nMultiples of the time of hand-written code. ${KEY}`;
}

export function listsTable(lists) {
  const lines = Object.entries(lists).flatMap(([size, steps]) =>
    Object.entries(steps).map(([step, times]) => {
      const best = times[bestPeer(times, LIST_PEERS)];
      const peers = LIST_PEERS.map((peer) => figure(times[peer] / best));
      return [LIST_STEPS[step], figure(LIST_SIZES[size]), figure(best / 1e6), ours(times.lazinq, best, best), ...peers];
    }),
  );
  const heads = ['Work', 'Elements', 'Best peer, ms', '`SortedList`', ...LIST_PEERS];
  return `${table(heads, lines)}\n\nMultiples of the time of the best peer. ${KEY}`;
}

export function growthTable(growth) {
  const lines = Object.entries(growth).map(([name, { small, large }]) => [
    ROWS[name].title,
    ...['node', 'hand'].map((who) => `${figure(large.times[who] / small.times[who])}×`),
    ...['node', 'hand'].map((who) => `${megabytes(small.peaks[who])} → ${megabytes(large.peaks[who])}`),
  ]);
  return table(['Query', 'Time grows', 'By hand', 'Peak MB', 'By hand'], lines);
}
