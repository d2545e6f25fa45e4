import {
  howMany,
  howManyNestedRows,
  howManyOnEachSide,
  type Question,
  READS,
  whichNumbers,
  whichOutput,
} from './questions';

/**
 * The title, the setting, the code and the question are seen before the guess, and must not give it away.
 * In all prose but the title, backticks mark code.
 */
export interface Lesson {
  /** What follows `#` in the lesson's address. */
  readonly id: string;
  readonly title: string;
  readonly setting: string;
  readonly code: string;
  readonly question: Question;
  /** Why it goes as it does. The answer itself comes from the run. */
  readonly explanation: string;
  /** A change to the code that is worth trying. */
  readonly exercise: string;
}

/** The course: the sections of docs/deferred-execution.md in their order, then the optimizer, reports, operators, profiles, time and requests. */
export const LESSONS: readonly Lesson[] = [
  {
    id: 'silent-select',
    title: 'When does select run?',
    setting: '`select` makes a new element from each old one. This selector also prints the letter that it is given.',
    code: `const capitals = from(['a', 'b'])
  .select(letter => {
    console.log(letter);
    return letter.toUpperCase();
  });

console.log('built');
capitals.toArray();
console.log('done');`,
    question: whichOutput('What is printed, and in what order?', [
      'a | b | built | done',
      'built | A | B | done',
      'built | a | b | done',
      'built | done',
    ]),
    explanation:
      'A query is a recipe: writing it touches no element. The work starts when a terminal, here `toArray`, asks for a result.',
    exercise: 'Remove the line with `toArray`. Then put it back as `count()`, and compare the two sides.',
  },
  {
    id: 'sorting',
    title: 'When does a sort happen?',
    setting:
      '`orderBy` asks for the key of each element once. This code counts those calls, and prints the count twice.',
    code: `let keys = 0;
const sorted = from([3, 1, 2])
  .orderBy(n => {
    keys++;
    return n;
  });

console.log(keys);
sorted.toArray();
console.log(keys);`,
    question: whichNumbers('Which two numbers are printed?', ['First', 'Second']),
    explanation:
      '`orderBy` only describes a sort, which is why it seems to take no time. When `toArray` asks, it has to hold every element before it can pass on the first.',
    exercise: 'Call `toArray` a second time. Is the sorted order remembered?',
  },
  {
    id: 'one-loop',
    title: 'In what order do stages work?',
    setting: '`tap` prints each number as it is read, and `forEach` prints what comes out at the end.',
    code: `from([1, 2, 3])
  .tap(n => console.log(n))
  .where(n => n !== 2)
  .select(n => n * 10)
  .forEach(n => console.log(n));`,
    question: whichOutput('Which numbers are printed, and in what order?', [
      '1 | 2 | 3 | 10 | 30',
      '1 | 10 | 2 | 3 | 30',
      '1 | 10 | 3 | 30',
      '1 | 10 | 2 | 20 | 3 | 30',
    ]),
    explanation:
      'There is one loop, and no array between the stages. Each element goes as far as it can before the next one is read.',
    exercise: 'Put `.orderBy(n => n)` after the `where`. What has to change?',
  },
  {
    id: 'endless',
    title: 'A source with no end',
    setting: '`generate` gives 1, 2, 4, 8 and so on, and has no last element.',
    code: `const powers = generate(1, n => n * 2)
  .where(n => n > 5)
  .take(3);

console.log(powers.toArray());`,
    question: howMany('written', READS, 'How many numbers are read from `generate`?'),
    explanation:
      'Elements are made only when they are asked for. Once `take` has passed on its last one, it closes the source without asking for another.',
    exercise: 'Remove `take`, and see what `toArray` says about that.',
  },
  {
    id: 'copy',
    title: 'What if the source changes?',
    setting: 'The cart is emptied after these two have been made from it.',
    code: `const cart = ['tea', 'jam'];
const a = from(cart).select(x => x);
const b = a.toArray();

cart.length = 0;

console.log(a.toArray().length);
console.log(b.length);`,
    question: whichNumbers('Which two numbers are printed?', ['First', 'Second']),
    explanation:
      'A query is not a copy: each run reads the array as it is then. To keep the elements, run the query, with `toArray` or `materialize`.',
    exercise: "Push `'milk'` onto the cart instead of emptying it.",
  },
  {
    id: 'twice',
    title: 'One query, two results',
    setting: 'The same query is first counted and then summed.',
    code: `const big = from([5, 20, 30])
  .where(n => n > 10);

console.log(big.count());
console.log(big.sum());`,
    question: howMany('written', ['call'], 'How many times is `n => n > 10` called?'),
    explanation:
      'Each terminal starts a run of its own. The source is opened again, and the predicate is asked about every element again.',
    exercise: 'Add `.materialize()` after the `where`, and watch the calls.',
  },
  {
    id: 'memoize',
    title: 'What does memoize change?',
    setting: 'Again one query has two terminals, but this time it ends in `memoize`.',
    code: `const squares = from([1, 2, 3])
  .select(n => n * n)
  .memoize();

console.log(squares.first());
console.log(squares.toArray());`,
    question: howMany('written', ['call'], 'How many times is `n => n * n` called?'),
    explanation:
      '`memoize` remembers each element when it is first read. The second run gets from the cache what the first one read, and only then reads on.',
    exercise: 'Remove the last line. How much does `memoize` read now?',
  },
  {
    id: 'connection',
    title: 'When does a connection close?',
    setting: '`rows` stands for a database cursor, which says when it opens and when it closes.',
    code: `async function* rows() {
  console.log('open');
  try {
    yield* ['a', 'b', 'c'];
  } finally {
    console.log('close');
  }
}

const two = fromAsync(rows).take(2);
console.log('built');
console.log(await two.toArray());`,
    question: whichOutput('What is printed, and in what order?', [
      "open | built | close | [ 'a', 'b' ]",
      "built | open | [ 'a', 'b' ]",
      "built | open | [ 'a', 'b' ] | close",
      "built | open | close | [ 'a', 'b' ]",
    ]),
    explanation:
      'It opens when a run wants the first row, and closes as soon as the run has what it needs, here with a row unread. The same goes for a `break` or an error.',
    exercise: 'Add a `select` that throws. Does the connection still close?',
  },
  {
    id: 'take-last',
    title: 'How much must takeLast read?',
    setting: 'This finds the last two late flights. The optimizer may get them in any way that gives the same result.',
    code: `const delays =
  [130, 5, 150, 20, 170, 8, 190, 3];

const lastLate = from(delays)
  .where(d => d > 120)
  .takeLast(2);

console.log(lastLate.toArray());`,
    question: howMany('optimized', READS, 'How many of the eight delays does the optimized query read?'),
    explanation:
      'As written, every element is tested, and the latest two matches are held. But an array can be read from its end, so the optimizer starts there and stops at the second match.',
    exercise: 'Make the source `new Set(delays)`, which cannot be read backwards.',
  },
  {
    id: 'top-k',
    title: 'The best two of seven',
    setting: 'As written, the sort holds all seven scores before `take` sees the first.',
    code: `const scores =
  [40, 90, 10, 70, 20, 95, 30];

const best = from(scores)
  .orderDescending()
  .take(2);

console.log(best.toArray());`,
    question: howMany('optimized', ['buffer'], 'How many different scores does the optimized sort ever hold?'),
    explanation:
      'The optimizer tells the sort that only two are wanted. It keeps the best two so far, and holds a later score only if that beats one of them.',
    exercise: 'Find the order of the scores that makes it hold the most, and the one that makes it hold the fewest.',
  },
  {
    id: 'binary-search',
    title: 'A range in sorted data',
    setting: '`assumeSorted` promises that the years are in order, and `within` keeps those between two bounds.',
    code: `const years = sequence(2001, 2032);

const span = years
  .assumeSorted()
  .within({ gte: 2021, lt: 2029 });

console.log(span.count());`,
    question: howMany('optimized', READS, 'How many times does the optimized query read one of the 32 years?'),
    explanation:
      'As written, it reads from the start until a year is too late. The optimizer finds each end of the range by halving, and the count is the distance between the two.',
    exercise: 'Let the years run to 2064, and then to 3024. How many reads does each doubling add?',
  },
  {
    id: 'report',
    title: 'Three figures, two ways',
    setting:
      'Both halves get the same figures: first from three terminals, and then from `summarize` with three aggregators.',
    code: `const prices = [4, 9, 2, 5];

const a = from(prices);
console.log(a.min(), a.max(), a.sum());

const b = from(prices);
console.log(b.summarize({
  low: min(), high: max(), total: sum(),
}));`,
    question: howMany('written', READS, 'How many times is a price read, in both halves together?'),
    explanation:
      'Each terminal makes a pass of its own. `summarize` makes one, and hands each element to every aggregator, so it also suits a source that can be read only once.',
    exercise: 'Add an average to both halves. Which `from` reads more than before?',
  },
  {
    id: 'time-window',
    title: 'The last sixty seconds',
    setting:
      'Each number is the second at which a request came. For each request, `moving` counts those in a window that reaches 60 seconds back from it.',
    code: `const seconds = [0, 20, 60, 60, 90, 200];

const lastMinute = moving(
  { by: s => s, preceding: 60 },
  count(),
);

from(seconds)
  .annotate({ load: lastMinute })
  .forEach(r => console.log(r.load));`,
    question: whichNumbers('Which count is printed for each request?', [
      'At 0',
      'At 20',
      'At 60',
      'Again at 60',
      'At 90',
      'At 200',
    ]),
    explanation:
      'With `by`, a window is a distance in time and not a number of rows, and both of its ends are in it. Requests of the same second share one window, so a row is passed on only when a later second has been read, or the input ends.',
    exercise:
      'Replace the options with `3`, for a window of three rows. Which counts change, and does a row still wait?',
  },
  {
    id: 'own-operator',
    title: 'An operator of your own',
    setting: '`start` is called once for each run. Its `accept` returns the element to pass on, or `NOTHING`.',
    code: `const records = defineOperator({
  name: 'records',
  start() {
    let best = -Infinity;
    return {
      accept(n) {
        if (n <= best) return NOTHING;
        best = n;
        return n;
      },
    };
  },
});

const jumps = from([3, 1, 4, 2, 5, 9, 6]);
console.log(
  jumps.pipe(records).take(3).toArray());`,
    question: howMany('written', READS, 'How many of the seven jumps are read?'),
    explanation:
      'Your operator is a stage like any other. It gets one element at a time, and once `take` has three records, nothing more is read for it.',
    exercise: 'Write an operator that passes on how much each jump differs from the one before.',
  },
  {
    id: 'profile',
    title: 'Where does the time go?',
    setting:
      'There are 500 visitors and 1,000 banned ids, and no visitor is banned. `profile` runs the query, and measures each stage.',
    code: `const visitors = range(1, 500);
const banned =
  from(range(1001, 1000).toArray());

const allowed = visitors
  .where(id => !banned.contains(id));

const { result } =
  profile(allowed, q => q.count());
console.log(result);`,
    question: howManyNestedRows('How many times is a banned id read, in all?'),
    explanation:
      'Start at the longest bar, and read the counts under it. `where` takes in only 500 rows, but each call runs a nested query that reads all of `banned`. The times change from run to run, and the counts do not.',
    exercise:
      'Follow the advice: replace the `where` with `.whereNotIn(banned, id => id)`. What is left of the nested query?',
  },
  {
    id: 'concurrent',
    title: 'One at a time, or together?',
    setting: '`shout` prints its letter when it starts, and again, with `!`, when it ends a tenth of a second later.',
    code: `const wait = ms =>
  new Promise(go => setTimeout(go, ms));

async function shout(letter) {
  console.log(letter);
  await wait(100);
  console.log(letter + '!');
  return letter;
}

await fromAsync(['a', 'b'])
  .select(shout)
  .toArray();

await fromAsync(['x', 'y', 'z'])
  .selectConcurrent(shout, { concurrency: 3 })
  .toArray();`,
    question: whichOutput('What is printed, and in what order?', [
      'a | b | a! | b! | x | y | z | x! | y! | z!',
      'a | a! | b | b! | x | y | z | x! | y! | z!',
      'a | a! | b | b! | x | x! | y | y! | z | z!',
      'a | b | x | y | z | a! | b! | x! | y! | z!',
    ]),
    explanation:
      '`select` waits for each call before it reads on, so its calls share one lane. `selectConcurrent` starts a call whenever it has a free slot.',
    exercise: 'Set `concurrency` to 2. When does `z` start?',
  },
  {
    id: 'slow-consumer',
    title: 'A fast source and a slow loop',
    setting: 'A page loads in 30 ms, two at a time. The loop takes 120 ms over each, and leaves after the third.',
    code: `const wait = ms =>
  new Promise(go => setTimeout(go, ms));

async function load(n) {
  await wait(30);
  return n;
}

const pages = fromAsync([1, 2, 3, 4, 5, 6, 7])
  .selectConcurrent(load, { concurrency: 2 });

for await (const page of pages) {
  await wait(120);
  console.log(page);
  if (page === 3) break;
}`,
    question: howMany('written', READS, 'How many of the seven page numbers are read?'),
    explanation:
      'A result keeps its slot until the loop comes back for the next one. So the slow loop sets the pace, and the source is never more than `concurrency` elements ahead. This is called backpressure.',
    exercise: 'Make `load` the slow one, and the loop quick. Where are the gaps in the timeline now?',
  },
  {
    id: 'paged-api',
    title: 'The end of a paged API',
    setting: 'The API has 100 orders, and is read in pages of two. Each page also says how many there are in all.',
    code: `const stored = [];
while (stored.length < 100)
  stored.push(stored.length + 1);

async function fetchPage(offset, limit) {
  await new Promise(go => setTimeout(go, 9));
  const items =
    stored.slice(offset, offset + limit);
  return { items, total: stored.length };
}

const orders = paginateByOffset(
  fetchPage, { pageSize: 2 });

console.log(
  await orders.takeLast(2).toArray());`,
    question: howManyOnEachSide(
      ['request'],
      'How many requests are made as written, and how many when it is optimized?',
    ),
    explanation:
      'As written, `takeLast` has to see every order, so each page is fetched in turn. The optimizer makes one request to learn the total, and a second for just the last two orders.',
    exercise: 'Take `total` out of the page. Can the optimizer still find the end?',
  },
];
