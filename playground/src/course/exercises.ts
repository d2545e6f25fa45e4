import * as cases from './cases';

/** In all prose but the title, backticks mark code. */
export interface Exercise {
  /** What follows `#` in the exercise's address. */
  readonly id: string;
  readonly title: string;
  readonly setting: string;
  /** The first is shown. The others catch an answer that is right only by chance. */
  readonly cases: readonly cases.Case[];
  /** What the learner starts from. */
  readonly code: string;
  readonly hint: string;
  readonly solution: string;
  /** Why the solution works. */
  readonly explanation: string;
}

/** The declarations that the page shows above the learner's code. */
export function givenCode({ cases: [shown] }: Exercise): string {
  return Object.values(shown.given).join('\n');
}

/** An answer that runs by itself. It is in a function, so that it may declare the given names again. */
export function withGivenCode(exercise: Exercise, answer: string): string {
  return `${givenCode(exercise)}\n\nreturn (async () => {\n${answer}\n})();`;
}

export const EXERCISES: readonly Exercise[] = [
  {
    id: 'stop-early',
    title: 'Three are enough',
    setting: 'This returns the first three short words, but it looks at every word to find them.',
    cases: cases.FIRST_SHORT_WORDS,
    code: `return words
  .where(word => word.length < 4)
  .toArray()
  .slice(0, 3);`,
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
    cases: cases.PASSES_AND_BEST,
    code: `const passed = scores
  .where(score => score >= 50);

return {
  passes: passed.count(),
  best: passed.max(),
};`,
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
    cases: cases.COUNTS_UNDER_LIMITS,
    code: `let limit = 10;
const cheap = prices.where(p => p < limit);

limit = 50;
const fair = prices.where(p => p < limit);

return [cheap.count(), fair.count()];`,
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
    cases: cases.FIRST_LONG_DELAY,
    code: `const late = delays.where(d => d > 60);

if (late.any()) return late.first();
return 'none';`,
    hint: '`any` finds the element and forgets it, so `first` has to find it again. Look for a terminal that takes a default.',
    solution: `return delays
  .firstOrDefault(d => d > 60, 'none');`,
    explanation: '`firstOrDefault` looks and fetches in one run, and closes the connection at the first match.',
  },
  {
    id: 'one-shot',
    title: 'A source with no second run',
    setting: 'This should return the first line as the title, and the others as the items. `lines` reads an iterator.',
    cases: cases.TITLE_AND_ITEMS,
    code: `return {
  title: lines.first(),
  items: lines.skip(1).toArray(),
};`,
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
    cases: cases.BUYERS,
    code: `return orders
  .select(order => users
    .first(user => user.id === order.user))
  .select(user => user.name)
  .toArray();`,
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
    cases: cases.LAST_FROST,
    code: `return temperatures
  .where((degrees, day) => degrees < 0)
  .last();`,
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
    setting: 'This returns the times under a minute, fastest first. It sorts all eight to give three.',
    cases: cases.TIMES_UNDER_A_MINUTE,
    code: `return times
  .order()
  .where(seconds => seconds < 60)
  .toArray();`,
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
    cases: cases.PRICES,
    code: `return await ids
  .select(loadPrice)
  .toArray();`,
    hint: '`select` awaits each call before it reads on. `selectConcurrent` takes the same callback, and a `concurrency`.',
    solution: `return await ids
  .selectConcurrent(loadPrice, {
    concurrency: 3,
  })
  .toArray();`,
    explanation: 'Three calls now wait together, each in a lane of its own. The prices still come out in order.',
  },
  {
    id: 'few-requests',
    title: 'Eight requests for three orders',
    setting: 'This returns a label for each of the latest three orders. It fetches every page of the API to do so.',
    cases: cases.LATEST_ORDERS,
    code: `return await orders
  .select(id => 'Order ' + id)
  .takeLast(3)
  .toArray();`,
    hint: 'On an async query, a `select` may be there for its effects, so it gets every element that comes before it. Does it have to come first?',
    solution: `return await orders
  .takeLast(3)
  .select(id => 'Order ' + id)
  .toArray();`,
    explanation:
      'With `takeLast` next to the source, one request finds the total and one fetches the last three. Passing `{ pure: true }` to `select` would do as well.',
  },
];
