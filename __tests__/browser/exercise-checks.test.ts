// The checking of exercises, which needs no browser.
import { check } from '../../playground/src/worker/check';
import { EXERCISES } from '../../playground/src/course/exercises';
import { LESSONS } from '../../playground/src/course/lessons';
import { OWN_CODE } from '../../playground/src/course/routes';

const NO_EXCERPTS = { excerpts: [], builds: {}, asyncBuilds: {}, aggregators: {}, more: {} };
const NOT_COUNTED = 'Work is counted only in a run that ends well.';
const WRONG_FOR_SECOND = 'It is right for this input, but wrong for the second one.';

const exerciseOf = (id) => EXERCISES.find((exercise) => exercise.id === id);

async function faultsOf(id, code) {
  const { findings } = await check(exerciseOf(id), code, NO_EXCERPTS);
  return findings.filter(({ isMet }) => !isMet).map(({ detail }) => detail);
}

/** What is off in each starting code. */
const FAULTS = {
  'stop-early': ['The code reads 8.'],
  'run-once': ['The code reads 12.'],
  'changed-variable': ['The code returns [4, 4], and should return [2, 4].'],
  'open-once': ['The code opens it 2 times.', 'The code reads 6.'],
  'one-shot': ['The code fails before it has a result.', NOT_COUNTED],
  'search-in-loop': ['The code reads 9.'],
  'lost-shortcut': ['The code reads 9.'],
  'filter-first': ['The code holds 8.'],
  'one-at-a-time': ['The code has up to 1 call in flight.'],
};

describe.each(EXERCISES)('$id', ({ id, code, solution, shown }) => {
  const constant = `return ${JSON.stringify(shown.result)};`;

  test('the starting code fails, for the reason that the exercise is about', async () => {
    expect(await faultsOf(id, code)).toEqual(FAULTS[id]);
  });

  test('the solution passes', async () => {
    expect(await faultsOf(id, solution)).toEqual([]);
  });

  test('a constant fails, even after the right work', async () => {
    expect(await faultsOf(id, constant)).toContain(WRONG_FOR_SECOND);
    expect(await faultsOf(id, `await (async () => {${solution}})(); ${constant}`)).toEqual([WRONG_FOR_SECOND]);
  });
});

test.each([
  ['stop-early', 'const out = []; for (const w of words) if (w.length < 4 && out.push(w) === 3) break; return out'],
  ['run-once', 'const a = from(scores.where(s => s >= 50).toArray()); return { best: a.max(), passes: a.count() }'],
  ['run-once', 'const a = scores.where(s => s >= 50).memoize(); return { passes: a.count(), best: a.max() }'],
  ['changed-variable', 'return [10, 50].map(limit => prices.count(p => p < limit))'],
  ['open-once', "return delays.where(d => d > 60).firstOrDefault() ?? 'none'"],
  ['one-shot', 'const [title, ...items] = lines; return { title, items }'],
  ['search-in-loop', 'const byId = users.toMap(u => u.id); return orders.select(o => byId.get(o.user).name).toArray()'],
  ['lost-shortcut', 'return temperatures.reverse().first(t => t < 0)'],
  ['lost-shortcut', 'return temperatures.last(t => t < 0)'],
  ['filter-first', 'return [...times.where(t => t < 60).orderBy(t => t)]'],
])('another good answer to %s passes: %s', async (id, code) => {
  expect(await faultsOf(id, code)).toEqual([]);
});

test.each([
  ['stop-early', 'words.take(3).toArray()', 'returns nothing'],
  ['stop-early', 'return words.take(3)', 'a query that has not run'],
  ['stop-early', 'return words.where(', 'fails before it has a result'],
  ['stop-early', 'return range(0, Infinity).first(n => n < 0)', 'fails before it has a result'],
  ['open-once', 'return delays.first(d => d > 60)', 'fails on the second one. QueryError: first'],
  ['open-once', "return delays.toArray().find(d => d > 60) ?? 'none'", 'reads 6'],
  ['lost-shortcut', 'return [...temperatures].findLast(t => t < 0)', 'reads 9'],
  ['lost-shortcut', 'return temperatures.elementAt(6)', WRONG_FOR_SECOND],
  ['lost-shortcut', 'return temperatures.skip(6).last((t, i) => t < 0)', 'reads 3 here, but reads 4 with the second'],
  ['lost-shortcut', 'let n = 0; return temperatures.last(t => t < 0 && n++ === 0)', 'only the optimized run is right'],
  [
    'search-in-loop',
    'return orders.select(o => from(users).where(u => u.id === o.user).first().name).toArray()',
    'reads 9',
  ],
  ['filter-first', 'return times.toArray().sort((a, b) => a - b).filter(t => t < 60)', 'holds 0'],
  ['one-at-a-time', 'return ids.selectConcurrent(loadPrice, { concurrency: 9 }).toArray()', 'up to 6 calls'],
])('a poor answer to %s is told why: %s', async (id, code, reason) => {
  expect((await faultsOf(id, code))[0]).toContain(reason);
});

test('the recordings are those of the shown input', async () => {
  const { written, optimized } = await check(exerciseOf('run-once'), 'return scores.first()', NO_EXCERPTS);
  expect([written, optimized].map(({ printed }) => printed[0].text)).toEqual(['Returned: 72', 'Returned: 72']);
});

test('no two parts of the course have one address', () => {
  const ids = [OWN_CODE, ...[...LESSONS, ...EXERCISES].map(({ id }) => id)];
  expect([...new Set(ids)]).toEqual(ids);
});
