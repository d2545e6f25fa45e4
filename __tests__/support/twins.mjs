// Prints what queries make of each class as `import` and `require` load it. Jest's own loader has only one of the two.
import { createRequire } from 'node:module';
import { from, fromAsync } from '../../src';
import { sum } from '../../src/addons/aggregators';

const load = createRequire(`${process.cwd()}/`);
// It adds members to the ObjectId that `require` gives, and not to the other.
load('mongoose');

const KINDS = [
  ['ObjectId', 'bson', ({ ObjectId }, n) => new ObjectId(n.toString(16).padStart(24, '0'))],
  ['Long', 'bson', ({ Long }, n) => Long.fromNumber(n)],
  ['Decimal128', 'bson', ({ Decimal128 }, n) => Decimal128.fromString(`${n}`)],
  ['DateTime', 'luxon', ({ DateTime }, n) => DateTime.fromMillis(n)],
  ['PlainDate', '@js-temporal/polyfill', ({ Temporal }, n) => new Temporal.PlainDate(2000 + n, 1, 1)],
  ['Decimal', 'decimal.js', ({ Decimal }, n) => new Decimal(n), true],
  ['Big', 'big.js', ({ Big }, n) => new Big(n), true],
  ['BigNumber', 'bignumber.js', ({ BigNumber }, n) => new BigNumber(n), true],
];
const same = (x) => x;
const answers = {};
for (const [kind, name, make, adds] of KINDS) {
  const [imported, required] = [await import(name), load(name)];
  const left = [10, 2].map((n) => make(imported, n));
  const right = [9, 10].map((n) => make(required, n));
  const all = [...left, ...right];
  for (const start of [from, fromAsync]) {
    answers[`${kind}, ${start.name}`] = {
      areTwoClasses: Object.getPrototypeOf(left[0]) !== Object.getPrototypeOf(right[0]),
      joined: await start(left).join(right, same, same).count(),
      contains: [await start(left).contains(right[1]), await start(right).contains(left[1])],
      distinct: await start(all)
        .distinctBy((id) => [id])
        .count(),
      order: await start([0, 1, 2, 3])
        .orderBy((i) => all[i])
        .toArray(),
      sums: adds && [`${await start(all).sum()}`, `${await start(all).reverse().summarize(sum())}`],
    };
  }
}
console.log(JSON.stringify(answers));
