// Prints the failures whose stack lacks this file.
import { from, fromAsync, range } from 'lazinq';

const FAILURES = {
  direct: () => [from([]).first()],
  search: () => [from([1]).last((n) => n > 1)],
  number: () => [from(['a']).sum()],
  planned: () => [range(0, 0).first()],
  argument: () => [from([]).take('a')],
  source: () => [from(5)],
  asyncArgument: () => [fromAsync([]).chunk(0)],
};

function stackOf(fail) {
  try {
    fail();
  } catch (error) {
    return error.stack;
  }
}

console.log(
  JSON.stringify(Object.keys(FAILURES).filter((name) => !/frames\.mjs:\d\d?:/.test(stackOf(FAILURES[name])))),
);
