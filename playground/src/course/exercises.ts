import type { Goal } from './goals';

/** One set of inputs, and what the code has to return for it. */
export interface Case {
  /** The code of each input, by its name. Each makes a query of one stage, so that every read of it is traced. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly result: unknown;
}

/** In all prose but the title, backticks mark code. */
export interface Exercise {
  /** What follows `#` in the exercise's address. */
  readonly id: string;
  readonly title: string;
  readonly setting: string;
  /** Functions that the code is given beside its inputs. */
  readonly tools?: string;
  readonly shown: Case;
  /** It has another result, so that an answer that is typed in fails. */
  readonly hidden: Case;
  /** What the learner starts from. */
  readonly code: string;
  /** They hold for both cases. */
  readonly goals: readonly Goal[];
  readonly hint: string;
  readonly solution: string;
  /** Why the solution works. */
  readonly explanation: string;
}

/** The code that comes before the learner's. */
export function givenCode({ tools }: Exercise, { inputs }: Case): string {
  const declarations = Object.entries(inputs).map(([name, code]) => `const ${name} = ${code};`);
  return [declarations.join('\n'), tools].filter(Boolean).join('\n\n');
}

const connection = (rows: string): string => `from(function* () {
  console.log('connecting');
  yield* ${rows};
})`;

export const EXERCISES: readonly Exercise[] = [
  {
    id: 'stop-early',
    title: 'Three are enough',
    setting: 'This returns the first three short words, but it looks at every word to find them.',
    shown: {
      inputs: { words: "from([\n  'map', 'filter', 'zip', 'sum',\n  'reduce', 'any', 'all', 'join'])" },
      result: ['map', 'zip', 'sum'],
    },
    hidden: {
      inputs: { words: "from(['gold', 'tin', 'oak', 'elm', 'ash', 'silver', 'fir'])" },
      result: ['tin', 'oak', 'elm'],
    },
    code: `return words
  .where(word => word.length < 4)
  .toArray()
  .slice(0, 3);`,
    goals: [{ kind: 'reads', input: 'words', most: 4 }],
    hint: '`toArray` runs the query to its end before `slice` is called. Can the query itself know that three are enough?',
    solution: `return words
  .where(word => word.length < 4)
  .take(3)
  .toArray();`,
    explanation: '`take` is part of the query, so it stops asking for words as soon as it has three.',
  },
  {
    id: 'run-once',
    title: 'Two answers, one run',
    setting: 'This returns how many students passed, and the best score. It reads every score twice.',
    shown: { inputs: { scores: 'from([72, 45, 90, 38, 61, 55])' }, result: { passes: 4, best: 90 } },
    hidden: { inputs: { scores: 'from([49, 83, 12, 50, 97, 20])' }, result: { passes: 3, best: 97 } },
    code: `const passed = scores
  .where(score => score >= 50);

return {
  passes: passed.count(),
  best: passed.max(),
};`,
    goals: [{ kind: 'reads', input: 'scores', most: 6 }],
    hint: '`passed` is a recipe, and each terminal runs it again. Keep its elements, or ask `summarize` for both answers.',
    solution: `return scores
  .where(score => score >= 50)
  .summarize({ passes: count(), best: max() });`,
    explanation: '`summarize` hands each score to both aggregators, so one run gives both answers.',
  },
  {
    id: 'changed-variable',
    title: 'The limit that moved',
    setting: 'This should count the prices under 10, and then those under 50. It returns the same count twice.',
    shown: { inputs: { prices: 'from([4, 25, 8, 60, 30])' }, result: [2, 4] },
    hidden: { inputs: { prices: 'from([50, 9, 10, 49, 75])' }, result: [1, 3] },
    code: `let limit = 10;
const cheap = prices.where(p => p < limit);

limit = 50;
const fair = prices.where(p => p < limit);

return [cheap.count(), fair.count()];`,
    goals: [{ kind: 'reads', input: 'prices', most: 10 }],
    hint: 'A callback reads `limit` when the query runs, and not when it is built. What is `limit` by the last line?',
    solution: `const under = limit =>
  prices.where(p => p < limit);

const cheap = under(10);
const fair = under(50);

return [cheap.count(), fair.count()];`,
    explanation: 'Each call of `under` has a `limit` of its own, which nothing changes before the query runs.',
  },
  {
    id: 'open-once',
    title: 'Look, then fetch',
    setting: "This returns the first delay over 60 minutes, or `'none'`. Each run of `delays` opens a connection.",
    shown: { inputs: { delays: connection('[5, 20, 95, 0, 130, 15]') }, result: 95 },
    hidden: { inputs: { delays: connection('[60, 10, 35]') }, result: 'none' },
    code: `const late = delays.where(d => d > 60);

if (late.any()) return late.first();
return 'none';`,
    goals: [
      { kind: 'opensOnce', input: 'delays' },
      { kind: 'reads', input: 'delays', most: 3 },
    ],
    hint: '`any` finds the element and forgets it, so `first` has to find it again. Look for a terminal that takes a default.',
    solution: `return delays
  .firstOrDefault(d => d > 60, 'none');`,
    explanation: '`firstOrDefault` looks and fetches in one run, and closes the connection at the first match.',
  },
  {
    id: 'one-shot',
    title: 'A source with no second run',
    setting: 'This should return the first line as the title, and the others as the items. `lines` reads an iterator.',
    shown: {
      inputs: { lines: "from(\n  ['Fruit', 'fig', 'plum', 'pear'].values())" },
      result: { title: 'Fruit', items: ['fig', 'plum', 'pear'] },
    },
    hidden: {
      inputs: { lines: "from(['Tools', 'saw', 'file'].values())" },
      result: { title: 'Tools', items: ['saw', 'file'] },
    },
    code: `return {
  title: lines.first(),
  items: lines.skip(1).toArray(),
};`,
    goals: [{ kind: 'opensOnce', input: 'lines' }],
    hint: 'An iterator cannot start again, and `first` has closed it. Keep what it gives, and ask both questions of that.',
    solution: `const kept = lines.memoize();

return {
  title: kept.first(),
  items: kept.skip(1).toArray(),
};`,
    explanation:
      '`memoize` leaves the iterator open and remembers what it gave. The second run gets the title from memory, and then reads on.',
  },
  {
    id: 'search-in-loop',
    title: 'A search inside a loop',
    setting: 'This returns the name of the buyer of each order. It searches the users again for every order.',
    shown: {
      inputs: {
        users: "from([\n  { id: 1, name: 'Ada' },\n  { id: 2, name: 'Bo' },\n  { id: 3, name: 'Cy' }])",
        orders: 'from([\n  { user: 3 }, { user: 1 },\n  { user: 3 }, { user: 2 }])',
      },
      result: ['Cy', 'Ada', 'Cy', 'Bo'],
    },
    hidden: {
      inputs: {
        users: "from([{ id: 8, name: 'Di' }, { id: 5, name: 'Ed' }, { id: 6, name: 'Flo' }])",
        orders: 'from([{ user: 6 }, { user: 6 }, { user: 8 }, { user: 5 }, { user: 8 }])',
      },
      result: ['Flo', 'Flo', 'Di', 'Ed', 'Di'],
    },
    code: `return orders
  .select(order => users
    .first(user => user.id === order.user))
  .select(user => user.name)
  .toArray();`,
    goals: [{ kind: 'reads', input: 'users', most: 3 }],
    hint: 'Read the users once, into a table that finds one by its id. `toMap` makes such a table, and `join` makes and uses one.',
    solution: `return orders
  .join(
    users,
    order => order.user,
    user => user.id,
    (order, user) => user.name)
  .toArray();`,
    explanation:
      '`join` reads the users once into a table, and looks each order up in it. The work grows with the sum of the two lengths, and no longer with their product.',
  },
  {
    id: 'lost-shortcut',
    title: 'The shortcut that got lost',
    setting:
      'This returns the last temperature below zero. The optimizer could search from the end, but here it does not.',
    shown: { inputs: { temperatures: 'from(\n  [3, -1, 4, -6, 2, 0, -2, 5, 7])' }, result: -2 },
    hidden: { inputs: { temperatures: 'from([-8, 1, -3, 6, 9, -5, 2, 4, -4, 0])' }, result: -4 },
    code: `return temperatures
  .where((degrees, day) => degrees < 0)
  .last();`,
    goals: [{ kind: 'reads', input: 'temperatures', most: 3 }],
    hint: 'A `where` whose callback takes an index is always run from the start. Does this callback need its index?',
    solution: `return temperatures
  .where(degrees => degrees < 0)
  .last();`,
    explanation:
      'A callback with one parameter cannot depend on where an element stands, so the optimizer is free to read from the end.',
  },
  {
    id: 'filter-first',
    title: 'Sorting what is thrown away',
    setting: 'This returns the three times under a minute, fastest first. Its sort holds all eight.',
    shown: { inputs: { times: 'from(\n  [71, 58, 64, 52, 90, 66, 55, 83])' }, result: [52, 55, 58] },
    hidden: { inputs: { times: 'from([59, 60, 9, 77, 102, 41, 68])' }, result: [9, 41, 59] },
    code: `return times
  .order()
  .where(seconds => seconds < 60)
  .toArray();`,
    goals: [{ kind: 'holds', exactly: 3 }],
    hint: 'A sort holds everything that reaches it. Does `where` care in what order it gets the times?',
    solution: `return times
  .where(seconds => seconds < 60)
  .order()
  .toArray();`,
    explanation: 'The result is the same in either order. With `where` first, only the times that are kept get sorted.',
  },
  {
    id: 'one-at-a-time',
    title: 'Waiting in line',
    setting:
      'This loads a price for each id, and waits for one before it asks for the next. The server allows three at once.',
    tools: `async function loadPrice(id) {
  await new Promise(go => setTimeout(go, 30));
  return id * 10;
}`,
    shown: { inputs: { ids: 'fromAsync([4, 8, 1, 6, 3, 9])' }, result: [40, 80, 10, 60, 30, 90] },
    hidden: { inputs: { ids: 'fromAsync([7, 2, 5, 11, 12])' }, result: [70, 20, 50, 110, 120] },
    code: `return await ids
  .select(loadPrice)
  .toArray();`,
    goals: [{ kind: 'inFlight', exactly: 3 }],
    hint: '`select` awaits each call before it reads on. `selectConcurrent` takes the same callback, and a `concurrency`.',
    solution: `return await ids
  .selectConcurrent(loadPrice, {
    concurrency: 3,
  })
  .toArray();`,
    explanation: 'Three calls now wait together, each in a lane of the timeline. The prices still come out in order.',
  },
];
