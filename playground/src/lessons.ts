export interface Lesson {
  readonly id: string;
  readonly question: string;
  readonly answer: string;
  readonly code: string;
}

export const LESSONS: readonly Lesson[] = [
  {
    id: 'take-last',
    question: 'How much does takeLast have to read?',
    answer:
      'As written, every element is tested, and the latest two matches are held. But an array can be read from its end, so the optimizer starts there and stops at the second match.',
    code: `const delays =
  [130, 5, 150, 20, 170, 8, 190, 3];

const lastLate = from(delays)
  .where(d => d > 120)
  .takeLast(2);

console.log(lastLate.toArray());`,
  },
  {
    id: 'sorting',
    question: 'Why did sorting take no time?',
    answer:
      'Because orderBy only describes a sort. "Sorted!" is printed before anything has happened, and the work is done when toArray asks for elements.',
    code: `const sorted = from([3, 1, 2])
  .orderBy(n => n);
console.log('Sorted!');

console.log(sorted.toArray());`,
  },
  {
    id: 'copy',
    question: 'Why did my "copy" empty itself?',
    answer:
      'A query is a recipe and not a copy: each run reads the array as it is then. To keep the elements, call toArray or materialize.',
    code: `const cart = ['tea', 'jam'];
const copy = from(cart).select(x => x);
const snapshot = copy.toArray();

cart.length = 0;

console.log('copy:', copy.toArray());
console.log('snapshot:', snapshot);`,
  },
  {
    id: 'twice',
    question: 'Did that run twice?',
    answer:
      'Yes. Each terminal starts a run of its own, so the source is opened twice and the predicate is asked about every element twice. The lesson on memoize shows the cure.',
    code: `const big = from([5, 20, 30])
  .where(n => n > 10);

console.log(big.count());
console.log(big.sum());`,
  },
  {
    id: 'one-loop',
    question: 'Does where then toArray loop twice?',
    answer:
      'No. Each element goes through every stage before the next one is read, and there is no array between the stages.',
    code: `const tens = from([1, 2, 3, 4])
  .where(n => n % 2 === 0)
  .select(n => n * 10)
  .toArray();

console.log(tens);`,
  },
  {
    id: 'silent-select',
    question: 'Why did my select print nothing?',
    answer:
      'Nothing runs until a terminal asks. Even then, a count has no use for the projected values, so the optimizer skips the selector. For side effects, use tap or forEach.',
    code: `const greetings = from(['hi', 'hello'])
  .select(word => console.log(word));
console.log('Built, and not run.');

console.log(greetings.count());`,
  },
  {
    id: 'connection',
    question: 'When does the connection close?',
    answer:
      'It opens when a run wants the first row, and closes as soon as the run has what it needs, here with a row unread. The same goes for a break or an error.',
    code: `async function* rows() {
  console.log('connected');
  try {
    yield* ['a', 'b', 'c'];
  } finally {
    console.log('disconnected');
  }
}

const two = fromAsync(rows).take(2);
console.log('built');
console.log(await two.toArray());`,
  },
  {
    id: 'top-k',
    question: 'Do the top two need a full sort?',
    answer:
      'No. As written, the sort holds every element. The optimizer tells it that only two are wanted, so it keeps the best two so far and drops the rest.',
    code: `const scores = [40, 90, 10, 70, 20, 95, 30];

const best = from(scores)
  .orderDescending()
  .take(2);

console.log(best.toArray());`,
  },
  {
    id: 'memoize',
    question: 'How do two runs share one pass?',
    answer:
      'With memoize, which remembers each element when it is first read. The second run gets the first element from the cache, and only then reads on.',
    code: `const squares = from([1, 2, 3])
  .select(n => n * n)
  .memoize();

console.log(squares.first());
console.log(squares.toArray());`,
  },
  {
    id: 'endless',
    question: 'Can a source be endless?',
    answer:
      'Yes, since elements are made only when they are asked for. After the third match, take closes the source. Remove take to see what toArray says about that.',
    code: `const powers = generate(1, n => n * 2)
  .where(n => n > 5)
  .take(3);

console.log(powers.toArray());`,
  },
];
