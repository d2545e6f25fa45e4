import { CHAIN_PEERS, EAGER_PEERS, PEERS } from './contestants.mjs';

/** Within this multiple of each other, two times are level. */
const LEVEL = 1.05;

export const CHAINS = { title: 'Best lazy chain', peers: CHAIN_PEERS, mark: '▲' };
export const EAGER = { title: 'Best eager code', peers: EAGER_PEERS, mark: '◆' };
export const KINDS = [CHAINS, EAGER];

export const MARKS_KEY = `${CHAINS.mark} marks where lazinq is more than 5% slower than the best lazy chain, and ${EAGER.mark} than the best eager code.`;

/** Two or three digits; nothing for what was not measured. */
export function figure(value) {
  if (!Number.isFinite(value)) return '';
  if (value >= 100) return Math.round(value).toLocaleString('en');
  if (value < 0.1) return value.toPrecision(2);
  return value.toFixed(value >= 10 ? 1 : 2);
}

export const megabytes = (bytes) => (Number.isFinite(bytes) ? (bytes / 2 ** 20).toFixed(1) : '');

export function bestPeer(times, peers = PEERS) {
  return peers.filter((peer) => peer in times).sort((a, b) => times[a] - times[b])[0];
}

export const losesTo = (peers, times, name) => times[name] > times[bestPeer(times, peers)] * LEVEL;

/** A mark for each kind of peer that `name` loses to. */
export const marks = (times, name) =>
  KINDS.filter(({ peers }) => losesTo(peers, times, name))
    .map(({ mark }) => mark)
    .join('');

/** A first run is shown beside one peer, so it has that peer's mark or none. */
export function firstRunMark(times, name) {
  return losesTo(PEERS, times, name) ? KINDS.find(({ peers }) => peers.includes(bestPeer(times))).mark : '';
}
