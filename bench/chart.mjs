import { bestPeer } from './tables.mjs';
import { WORKLOADS } from './workloads.mjs';

const [LEFT, TOP, ROW, WIDTH] = [270, 64, 22, 820];
const TICKS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16, 32];
const SERIES = [
  { name: 'best peer', style: 'fill="#c2570c"', time: (times) => times[bestPeer(times)] },
  {
    name: 'lazinq, not compiled',
    style: 'fill="none" stroke="#1f57c8" stroke-width="1.5"',
    time: (times) => times['lazinq-uncompiled'],
  },
  { name: 'lazinq', style: 'fill="#1f57c8"', time: (times) => times.lazinq },
];

const xOf = (ratio) =>
  Math.round(LEFT + 10 + 64 * Math.log2(Math.min(Math.max(ratio, TICKS[0]), TICKS.at(-1)) / TICKS[0]));
const dot = (x, y, style) => `<circle cx="${x}" cy="${y}" r="5" ${style}/>`;
const label = (x, y, anchor, text) => `<text x="${x}" y="${y + 4}" text-anchor="${anchor}">${text}</text>`;
const line = (x1, y1, x2, y2, colour) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour}"/>`;

/** A dot plot of each workload's times, on a log scale. */
export function chart(results) {
  const bottom = TOP + ROW * Object.keys(results).length;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 30}" font-family="sans-serif" font-size="12" fill="#171b22">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...SERIES.flatMap(({ name, style }, i) => [
      dot(LEFT + 370 - i * 180, 16, style),
      label(LEFT + 380 - i * 180, 16, 'start', name),
    ]),
    ...TICKS.flatMap((tick) => [
      line(xOf(tick), TOP - 10, xOf(tick), bottom, tick === 1 ? '#171b22' : '#d8dce4'),
      label(xOf(tick), TOP - 22, 'middle', `${tick}×`),
    ]),
    ...Object.entries(results).flatMap(([name, times], row) => {
      const y = TOP + row * ROW;
      const dots = SERIES.map(({ style, time }) => dot(xOf(time(times) / times.hand), y, style));
      return [label(LEFT - 6, y, 'end', WORKLOADS[name].title), line(LEFT, y, WIDTH - 20, y, '#eef0f4'), ...dots];
    }),
    label((LEFT + WIDTH) / 2, bottom + 14, 'middle', 'Time as a multiple of hand-written code. Left is faster.'),
    '</svg>\n',
  ].join('\n');
}
