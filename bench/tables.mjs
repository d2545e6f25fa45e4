import { WORKLOADS } from './workloads.mjs';

/** As under Node, with compiling turned off, and as in a browser that has not opted in. */
export const BUILDS = ['lazinq', 'lazinq-uncompiled', 'lazinq-plain'];

export const PEERS = ['array', 'linq', 'ix', 'lodash', 'lazy.js', 'remeda', 'iter-ops'];

/** Within this share of each other, two times are level: runs differ by about as much. */
const LEVEL = 0.05;

function figure(value) {
  if (Number.isNaN(value)) return '';
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toFixed(value >= 10 ? 1 : 2);
}

function table(heads, results, cellsOf) {
  const rows = Object.entries(results).map(([name, times]) => [WORKLOADS[name].title, ...cellsOf(times, name)]);
  return [['Workload', ...heads], ['---', ...heads.map(() => '--:')], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

const ratios = (times, libraries) => libraries.map((library) => figure(times[library] / times.hand));

export function bestPeer(times) {
  return PEERS.filter((peer) => peer in times).reduce((best, peer) => (times[peer] < times[best] ? peer : best));
}

export function targetsTable(results) {
  return table(
    ['Hand, µs', 'Target', 'lazinq', 'Not compiled', 'Plain', 'Best peer', 'Short of'],
    results,
    (times, name) => {
      const [{ target }, peer] = [WORKLOADS[name], bestPeer(times)];
      const lead = times[peer] / times.lazinq;
      const misses = [
        times.lazinq / times.hand > target && 'the target',
        lead < 1 - LEVEL && 'the peer',
        Math.abs(lead - 1) <= LEVEL && 'a lead',
      ];
      const best = `${peer} ${ratios(times, [peer])}`;
      return [figure(times.hand / 1000), target, ...ratios(times, BUILDS), best, misses.filter(Boolean).join(', ')];
    },
  );
}

export function peersTable(results) {
  return table(PEERS, results, (times) => ratios(times, PEERS));
}

export function newerNodeTable(results) {
  return table(['lazinq', 'Not compiled', 'Iterator helpers'], results, (times) =>
    ratios(times, ['lazinq', 'lazinq-uncompiled', 'iterator-helpers']),
  );
}

export function growthTable(small, large) {
  const heads = ['Time grows', 'By hand', 'Peak MB', 'At 10 times', 'By hand'];
  return table(heads, small.times, (times, name) => [
    ...['lazinq', 'hand'].map((library) => figure(large.times[name][library] / times[library])),
    ...[small.peaks[name].lazinq, large.peaks[name].lazinq, large.peaks[name].hand].map((bytes) =>
      (bytes / 2 ** 20).toFixed(1),
    ),
  ]);
}
