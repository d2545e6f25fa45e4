import { bestPeer, CHAINS, EAGER, marks, MARKS_KEY } from './figures.mjs';
import { ROWS } from './rows.mjs';

const [LEFT, TOP, ROW, WIDTH] = [310, 64, 18, 940];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128];
const best = ({ title, peers }, style) => ({ name: title, style, time: (times) => times[bestPeer(times, peers)] });
const SERIES = [
  best(EAGER, 'fill="#8a919e"'),
  best(CHAINS, 'fill="#c2570c"'),
  {
    name: 'lazinq, no compiler',
    style: 'fill="none" stroke="#1f57c8" stroke-width="1.5"',
    time: (times) => times['no compiler'],
  },
  { name: 'lazinq under Node', style: 'fill="#1f57c8"', time: (times) => times.node },
];

const xOf = (ratio) =>
  Math.round(LEFT + 10 + 64 * Math.log2(Math.min(Math.max(ratio, TICKS[0]), TICKS.at(-1)) / TICKS[0]));
const dot = (x, y, style) => `<circle cx="${x}" cy="${y}" r="5" ${style}/>`;
const label = (x, y, anchor, text) => `<text x="${x}" y="${y + 4}" text-anchor="${anchor}">${text}</text>`;
const line = (x1, y1, x2, y2, colour) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour}"/>`;

/** A dot plot of each row's times in a busy process, on a log scale. */
export function chart(results) {
  const bottom = TOP + ROW * Object.keys(results).length;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 48}" font-family="sans-serif" font-size="12" fill="#171b22">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...SERIES.flatMap(({ name, style }, i) => [
      dot(LEFT + 460 - i * 150, 16, style),
      label(LEFT + 470 - i * 150, 16, 'start', name),
    ]),
    ...TICKS.flatMap((tick) => [
      line(xOf(tick), TOP - 10, xOf(tick), bottom, tick === 1 ? '#171b22' : '#d8dce4'),
      label(xOf(tick), TOP - 22, 'middle', `${tick}×`),
    ]),
    ...Object.entries(results).flatMap(([name, { busy }], row) => {
      const y = TOP + row * ROW;
      const dots = SERIES.filter(({ time }) => time(busy)).map(({ style, time }) =>
        dot(xOf(time(busy) / busy.hand), y, style),
      );
      return [
        label(LEFT - 6, y, 'end', ROWS[name].title),
        line(LEFT, y, WIDTH - 40, y, '#eef0f4'),
        ...dots,
        label(WIDTH - 34, y, 'start', marks(busy, 'node')),
      ];
    }),
    label((LEFT + WIDTH) / 2, bottom + 14, 'middle', 'Time as a multiple of hand-written code. Left is faster.'),
    label(WIDTH - 10, bottom + 32, 'end', `Under Node, ${MARKS_KEY}`),
    '</svg>\n',
  ].join('\n');
}
