import { howMany, type Question, READS, whatIsPrinted } from './questions';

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

/** The course: the sections of docs/deferred-execution.md in their order, and then the optimizer. */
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
    question: whatIsPrinted('What is printed, and in what order?'),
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
    question: whatIsPrinted('Which two numbers are printed?'),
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
    question: whatIsPrinted('Which numbers are printed, and in what order?'),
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
    question: whatIsPrinted('Which two numbers are printed?'),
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
    question: whatIsPrinted('What is printed, and in what order?'),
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
];
