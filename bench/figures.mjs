import { PEERS } from './contestants.mjs';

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
