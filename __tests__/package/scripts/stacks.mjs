// Prints, for each failing query, which frame of the error's stack is the user's line.
import { from, fromAsync, of, range } from 'lazinq';
import { count, groupedBy, sum } from 'lazinq/aggregators';

const rows = (length) => Array.from({ length }, (_, n) => ({ n, text: 'x' }));
const [few, many, hot] = [rows(5), rows(500), rows(300_000)];
const keep = (row) => row.n >= 0;
const same = (row) => row;
const fail = (row) => row.missing.field;
const columns = { gross: sum((row) => row.n), t: sum((row) => row.text) };
const report = (start, source) => start(source).where(keep).select(same).summarizeBy(keep, columns);

const OURS = {
  report: () => report(from, many).toArray(),
  'a compiled report': () => report(from, hot).toArray(),
  'a report as written': () => report(from, many).unoptimized().toArray(),
  'a nested report': () => from(few).summarize({ n: count(), by: groupedBy(keep, columns) }),
  iteration: () => [...report(from, many)],
  'a direct sum': () => from(few).sum((row) => row.text),
  'a direct max': () => from(few).where(keep).max(),
  'a direct first': () => of().first(),
  'a direct single': () => from(few).singleOrDefault(),
  'a direct aggregate': () => of().aggregate(same),
  'a sort': () => from(many).orderBy(same).take(2).toArray(),
  'an endless run': () => range(0, Infinity).count(),
  'a bad argument': () => from(few).where('n'),
  'a bad argument of a terminal': () => from(few).count('n'),
  'a bad source': () => from(7),
  'a bad range': () => range('1'),
  'a bad argument of an async query': () => fromAsync(few).take('1'),
};

const CALLBACKS = {};
for (const [title, source] of Object.entries({
  few,
  many,
  hot,
  set: new Set(many),
  iterable: { [Symbol.iterator]: () => many.values() },
})) {
  CALLBACKS[`select on ${title}`] = () => from(source).select(fail).toArray();
  CALLBACKS[`where and select on ${title}`] = () => from(source).where(keep).select(fail).toArray();
  CALLBACKS[`where and sum on ${title}`] = () => from(source).where(keep).sum(fail);
  CALLBACKS[`groupBy on ${title}`] = () => from(source).groupBy(fail).toArray();
  CALLBACKS[`orderBy on ${title}`] = () => from(source).orderBy(fail).toArray();
  CALLBACKS[`a report on ${title}`] = () =>
    from(source)
      .where(keep)
      .summarizeBy(keep, { t: sum(fail) })
      .toArray();
  CALLBACKS[`a join on ${title}`] = () => from(source).join(few, keep, keep, fail).toArray();
  CALLBACKS[`first on ${title}`] = () => from(source).first(fail);
}

async function* slowly() {
  for (const row of few) yield await row;
}

const ASYNC = {
  report: () => report(fromAsync, slowly),
  'a report with no wait': () => report(fromAsync, few),
  'a report as written': () => report(fromAsync, slowly).select(same).take(9).unoptimized(),
  'a second source': () => fromAsync([1]).concat(report(fromAsync, slowly)),
};

const frames = ({ stack }) => stack.split('\n').filter((line) => /^\s+at /.test(line));

function outcomeOf(run) {
  try {
    run();
  } catch (error) {
    const isUsers = (line) => line.includes('stacks.mjs') && !line.includes('fail');
    return { frame: frames(error).findIndex(isUsers) + 1, heading: error.stack.split('\n')[0] };
  }
}

async function awaitsTerminal(query) {
  await query.toArray();
}

async function awaitsElements(query) {
  for await (const element of query) void element;
}

const outcomes = (runs) => Object.fromEntries(Object.entries(runs).map(([title, run]) => [title, outcomeOf(run)]));
const awaited = {};
for (const [title, make] of Object.entries(ASYNC)) {
  for (const caller of [awaitsTerminal, awaitsElements]) {
    const { stack } = await caller(make()).catch((error) => error);
    awaited[`${caller.name}: ${title}`] = stack.includes(caller.name) && stack.includes("column 't'");
  }
}

const inner = (row) => of(row).single(Number.isNaN);
let nested;
try {
  from(many).select(inner).toArray();
} catch (error) {
  nested = frames(error).slice(0, 3).join('\n');
}

console.log(JSON.stringify({ ours: outcomes(OURS), callbacks: outcomes(CALLBACKS), awaited, nested }));
