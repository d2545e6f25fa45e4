import { equal } from '../../checks.mjs';
import { type Awaitable, defineOperator, from, fromAsync, NOTHING, operatorTools, type Query, range } from 'lazinq';
function takeUntil<T>(test: (element: T) => Awaitable<boolean>) {
  return defineOperator<T, T, boolean>({
    name: 'takeUntil',
    args: [test],
    start: (run) => ({
      ask: test,
      accept(element, passes) {
        if (passes) run.stop();
        return element;
      },
    }),
  });
}
equal(
  range(1, Infinity)
    .pipe(takeUntil((n) => n > 2))
    .toArray(),
  [1, 2, 3],
);
equal(
  await fromAsync([1, 2, 3])
    .pipe(takeUntil(async (n) => n > 1))
    .toArray(),
  [1, 2],
);
function recordHighs<T>(scoreOf: (element: T) => Awaitable<number>) {
  return defineOperator<T, T, number>({
    name: 'recordHighs',
    args: [scoreOf],
    start() {
      let best = -Infinity;
      return {
        ask: scoreOf,
        accept(element, score) {
          if (score <= best) return NOTHING;
          best = score;
          return element;
        },
      };
    },
  });
}
equal(
  from(['to', 'be', 'that', 'is', 'question'])
    .pipe(recordHighs((word) => word.length))
    .toArray(),
  ['to', 'that', 'question'],
);
function separatedBy<T>(separator: (before: T, after: T) => Awaitable<T>) {
  operatorTools('separatedBy').checkFunction('the separator', separator);
  return defineOperator<T, T>({
    name: 'separatedBy',
    args: [separator],
    start(run) {
      let previous: { element: T } | undefined;
      function* between(before: T, after: T) {
        yield yield* run.wait(separator(before, after));
      }
      return {
        accept(element) {
          if (previous) run.many(between(previous.element, element));
          previous = { element };
          return element;
        },
      };
    },
    count: (inputCount) => Math.max(0, inputCount * 2 - 1),
    at(index, input) {
      if (index % 2 === 0) return input.at(index / 2);
      return separator(input.at((index - 1) / 2), input.at((index + 1) / 2)) as T;
    },
    rereads: true,
  });
}
equal(
  from([0, 10, 30])
    .pipe(separatedBy((a, b) => (a + b) / 2))
    .toArray(),
  [0, 5, 10, 20, 30],
);
equal(
  await fromAsync(['a', 'b'])
    .pipe(separatedBy(async (a, b) => a + b))
    .toArray(),
  ['a', 'ab', 'b'],
);
const midpoints = separatedBy<number>((a, b) => (a + b) / 2);
equal(range(0, 1e12).pipe(midpoints).count(), 2e12 - 1);
equal(range(0, 1e12).pipe(midpoints).elementAt(-2), 1e12 - 1.5);
import { checkOperator } from 'lazinq/testing';
checkOperator(midpoints, [[0, 10, 30, 70]]);
function secondPage<T>(query: Query<T>) {
  return query.skip(3).take(3);
}
equal(range(0, 1e7).apply(secondPage).toArray(), [3, 4, 5]);
function* rounded(numbers: Iterable<number>) {
  for (const n of numbers) yield Math.round(n);
}
equal(from([0, 5]).pipe(midpoints, rounded).toArray(), [0, 3, 5]);
async function* upToBlank(lines: AsyncIterable<string>) {
  for await (const line of lines) {
    if (line === '') return;
    yield line;
  }
}
equal(await fromAsync(['From: a', '', 'Hello']).pipe(upToBlank).toArray(), ['From: a']);
class Squares implements Iterable<number> {
  constructor(readonly length: number) {}

  at(index: number) {
    return index * index;
  }

  *[Symbol.iterator]() {
    for (let i = 0; i < this.length; i++) yield this.at(i);
  }
}
equal(from(new Squares(1e7)).takeLast(2).toArray(), [99999960000004, 99999980000001]);
