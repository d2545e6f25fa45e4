// The inputs of each exercise, with the right result and the goals for each. The first is the one that is shown.
import type { Goal } from './goals';

export interface Case {
  /** What it is called when an answer is wrong on it. */
  readonly title: string;
  /** The declaration of each thing that the code is given, by its name. */
  readonly given: Readonly<Record<string, string>>;
  readonly result: unknown;
  /** They are of the same kinds in each case of an exercise. */
  readonly goals: readonly Goal[];
}

const listOf = (values: readonly (string | number)[]): string =>
  `[${values.map((value) => (typeof value === 'string' ? `'${value}'` : value)).join(', ')}]`;

/** A case whose one input is an array. */
function overArray(name: string, values: readonly (string | number)[], result: unknown, goal: Goal): Case {
  return {
    title: listOf(values),
    given: { [name]: `const ${name} = from(\n  ${listOf(values)});` },
    result,
    goals: [goal],
  };
}

export const FIRST_SHORT_WORDS = [
  ['map', 'filter', 'zip', 'sum', 'reduce', 'any', 'all', 'join'],
  ['gold', 'silver', 'tin', 'copper', 'iron', 'oak', 'elm', 'ash', 'fir'],
  ['ox', 'cat', 'ox', 'hen', 'goat'],
  [
    'one',
    'four',
    'five',
    'seven',
    'eight',
    'nine',
    'eleven',
    'twelve',
    'twenty',
    'forty',
    'two',
    'fifty',
    'six',
    'ten',
  ],
  ['north', 'up', 'south', 'east', 'west', 'out'],
].map((words) => {
  const positions = [...words.keys()].filter((i) => words[i].length < 4).slice(0, 3);
  const result = positions.map((i) => words[i]);
  const most = positions.length < 3 ? words.length : positions[2] + 1;
  return overArray('words', words, result, { kind: 'reads', of: 'words', most });
});

export const PASSES_AND_BEST = [
  [72, 45, 90, 38, 61, 55],
  [49, 83, 12, 50, 97, 20],
  [100, 51, 3, 51, 49, 8, 64, 70],
  [10, 50],
].map((scores) => {
  const result = { passes: scores.filter((score) => score >= 50).length, best: Math.max(...scores) };
  return overArray('scores', scores, result, { kind: 'reads', of: 'scores', most: scores.length });
});

export const COUNTS_UNDER_LIMITS = [
  [4, 25, 8, 60, 30],
  [50, 9, 10, 49, 75],
  [99, 12, 70, 1, 2, 3, 45, 7],
  [80, 55],
].map((prices) => {
  const result = [10, 50].map((limit) => prices.filter((price) => price < limit).length);
  return overArray('prices', prices, result, { kind: 'reads', of: 'prices', most: 2 * prices.length });
});

export const FIRST_LONG_DELAY = [
  [5, 20, 95, 0, 130, 15],
  [60, 10, 35],
  [61, 200, 4],
  [1, 2, 3, 4, 5, 70, 65],
].map((delays): Case => {
  const position = delays.findIndex((delay) => delay > 60);
  const declaration = `const delays = from(function* connect() {
  console.log('connecting');
  yield* ${listOf(delays)};
});`;
  return {
    title: listOf(delays),
    given: { delays: declaration },
    result: delays[position] ?? 'none',
    goals: [
      { kind: 'opensOnce', of: 'delays' },
      { kind: 'reads', of: 'delays', most: position < 0 ? delays.length : position + 1 },
    ],
  };
});

export const TITLE_AND_ITEMS = [
  ['Fruit', 'fig', 'plum', 'pear'],
  ['Tools', 'saw', 'file'],
  ['Notes', 'do', 're', 'do', 'Notes', 'mi'],
  ['Empty'],
].map(([title, ...items]): Case => ({
  title: listOf([title, ...items]),
  given: { lines: `const lines = from(\n  ${listOf([title, ...items])}.values());` },
  result: { title, items },
  goals: [],
}));

const NAMES = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal'];

export const BUYERS = [
  { ids: [1, 2, 3, 4], buyers: [4, 1, 4, 3, 2] },
  { ids: [8, 5, 6], buyers: [6, 6, 8, 5, 8] },
  { ids: [12, 3, 40, 7, 9, 1, 25, 2], buyers: [2, 25, 2, 9, 1, 1, 12, 2, 25, 7] },
].map(({ ids, buyers }): Case => {
  const users = ids.map((id, i) => `\n  { id: ${id}, name: '${NAMES[i]}' }`);
  const orders = buyers.map((id, i) => `${i % 3 === 0 ? '\n ' : ''} { user: ${id} }`);
  return {
    title: `users ${listOf(ids)} and orders by ${listOf(buyers)}`,
    given: { users: `const users = from([${users.join()}]);`, orders: `const orders = from([${orders.join()}]);` },
    result: buyers.map((id) => NAMES[ids.indexOf(id)]),
    // Each allows one more look for each order than is needed, as a spread of the two rows takes.
    goals: [
      { kind: 'looks', of: 'users', field: 'id', most: ids.length + buyers.length },
      { kind: 'looks', of: 'orders', field: 'user', most: 2 * buyers.length },
    ],
  };
});

export const LAST_FROST = [
  [3, -1, 4, -6, 2, 0, -2, 5, 7],
  [-8, 1, -3, 6, 9, 5, 2, 4, 0],
  [2, -5, 6, -9, -4],
  [-7, 3],
].map((temperatures) => {
  const most = [...temperatures].reverse().findIndex((degrees) => degrees < 0) + 1;
  return overArray('temperatures', temperatures, temperatures.at(-most), { kind: 'reads', of: 'temperatures', most });
});

export const TIMES_UNDER_A_MINUTE = [
  [71, 58, 64, 52, 90, 66, 55, 83],
  [59, 60, 9, 77, 102, 41, 68],
  [45, 61, 45, 30, 120, 7, 58],
  [75, 12, 99],
].map((times) => {
  const result = times.filter((seconds) => seconds < 60).sort((a, b) => a - b);
  return overArray('times', times, result, { kind: 'sorts', most: result.length });
});

const LOAD_PRICE = `async function loadPrice(id) {
  const ms = 2 * id;
  await new Promise(go => setTimeout(go, ms));
  return id * 10;
}`;

export const PRICES = [
  [14, 28, 11, 16, 13, 19],
  [17, 2, 5, 11, 12],
  [9, 6, 3, 8, 1, 7, 2, 4],
].map((ids): Case => ({
  title: listOf(ids),
  given: { ids: `const ids = fromAsync(\n  ${listOf(ids)});`, loadPrice: LOAD_PRICE },
  result: ids.map((id) => id * 10),
  goals: [
    { kind: 'inFlight', of: 'loadPrice', exactly: 3 },
    { kind: 'requests', of: 'loadPrice', most: ids.length },
  ],
}));

export const LATEST_ORDERS = [
  { first: 101, total: 80 },
  { first: 501, total: 41, hasGaps: true },
  { first: 7, total: 150 },
  { first: 30, total: 2 },
].map(({ first, total, hasGaps }): Case => {
  const fetchPage = `async function fetchPage(offset, limit) {
  await new Promise(go => setTimeout(go, 15));
  const total = ${total};
  const items = Array
    .from({ length: total }, (_, i) => ${first} + i${hasGaps ? ' * i' : ''})
    .splice(offset, Math.min(limit, 10));
  return { items, total };
}`;
  const ids = Array.from({ length: total }, (_, i) => first + (hasGaps ? i * i : i));
  return {
    title: `${total} orders`,
    given: { fetchPage, orders: 'const orders = paginateByOffset(\n  fetchPage, { pageSize: 10 });' },
    result: ids.slice(-3).map((id) => `Order ${id}`),
    goals: [{ kind: 'requests', of: 'fetchPage', most: 2 }],
  };
});
