import { from, fromAsync, type Query } from 'lazinq';
import { equal } from '../checks.mjs';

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

function page<T>(query: Query<T>, number: number, size: number) {
  return query.skip((number - 1) * size).take(size);
}
equal(page(from(new Squares(1e7)), 2, 3).toArray(), [9, 16, 25]);

function separatedBy<T>(separator: T) {
  return function* (elements: Iterable<T>) {
    let isFirst = true;
    for (const element of elements) {
      if (!isFirst) yield separator;
      isFirst = false;
      yield element;
    }
  };
}
equal(from(['a', 'b', 'c']).pipe(separatedBy('-')).take(3).toArray(), ['a', '-', 'b']);

async function* upToBlank(lines: AsyncIterable<string>) {
  for await (const line of lines) {
    if (line === '') return;
    yield line;
  }
}
equal(await fromAsync(['From: a', '', 'Hello']).pipe(upToBlank).toArray(), ['From: a']);
