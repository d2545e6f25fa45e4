// The judging of exercises, which needs no browser.
import { EXERCISES, withGivenCode } from '../../playground/src/course/exercises';
import { LESSONS } from '../../playground/src/course/lessons';
import { OWN_CODE } from '../../playground/src/course/routes';
import { outputOf } from '../../playground/src/recording';
import { replyTo } from '../../playground/src/worker/reply';

const HOST = { library: { excerpts: [], builds: {}, asyncBuilds: {}, aggregators: {}, more: {} }, tell() {} };
const WRONG_ELSEWHERE = 'It is right here, but with';

async function faultsOf(exercise, code) {
  const { findings } = await replyTo({ code, exercise }, HOST);
  return findings.filter(({ isMet }) => !isMet).map(({ detail }) => detail);
}

/** For each exercise: what is off in its starting code, other right answers, and wrong ones with what they are told. */
const ANSWERS = {
  'stop-early': {
    start: ['The code reads 8.'],
    right: [
      'const out = []; for (const w of words) if (w.length < 4 && out.push(w) === 3) break; return out',
      'const short = (w: string) => w.length < 4; return [...words.memoize().where(short).slice(0, 3)]',
      'var words2 = words; { const words = words2.where(w => w.length <= 3); return words.take(3).toArray() }',
    ],
    wrong: [
      ['return words.take(4).where(w => w.length < 4).toArray()', WRONG_ELSEWHERE],
      ['return words.materialize().where(w => w.length < 4).take(3).toArray()', 'reads 8'],
      ['return words.where(w => w.length === 3).take(3).toArray()', WRONG_ELSEWHERE],
      ['return words.take(9).where(w => w.length < 4).take(3).toArray()', WRONG_ELSEWHERE],
      ['return words.where(w => w.length < 4).distinct().take(3).toArray()', WRONG_ELSEWHERE],
      ['words.take(3).toArray()', 'returns nothing'],
      ['return words.take(3)', 'a query that has not run'],
      ['return words.where(', 'fails before it has a result'],
    ],
  },
  'run-once': {
    start: ['The code reads 12.'],
    right: [
      'const a = from(scores.where(s => s >= 50).toArray()); return { best: a.max(), passes: a.count() }',
      'const a = scores.where(s => s >= 50).memoize(); return { passes: a.count(), best: a.max() }',
      'const a = scores.where(s => s >= 50).materialize(); return { passes: a.count(), best: a.max() }',
    ],
    wrong: [
      ['return scores.where(s => s > 50).summarize({ passes: count(), best: max() })', WRONG_ELSEWHERE],
      ['return { passes: scores.count(s => s >= 50), best: scores.max() }', 'reads 12'],
    ],
  },
  'changed-variable': {
    start: ['The code returns [ 4, 4 ], and should return [ 2, 4 ].'],
    right: [
      'return [10, 50].map(limit => prices.count(p => p < limit))',
      'let limit = 10; const q = prices.where(p => p < limit); const a = q.count(); limit = 50; return [a, q.count()]',
    ],
    wrong: [
      ['return [10, 50].map(limit => prices.count(p => p <= limit))', WRONG_ELSEWHERE],
      ['return [10, 50].map(limit => prices.where(p => p < limit))', 'a query that has not run'],
      ['prices.sum(); return [10, 50].map(limit => prices.count(p => p < limit))', 'reads 15'],
    ],
  },
  'open-once': {
    start: ['The code opens it 2 times.', 'The code reads 6.'],
    right: [
      "return delays.where(d => d > 60).firstOrDefault() ?? 'none'",
      "const late = delays.where(d => d > 60).memoize(); return late.any() ? late.first() : 'none'",
    ],
    wrong: [
      ['return delays.firstOrDefault(d => d > 60)', "returns undefined, and should return 'none'"],
      ['return delays.first(d => d > 60)', 'with [60, 10, 35] it fails. QueryError: first'],
      ["return delays.toArray().find(d => d > 60) ?? 'none'", 'reads 6'],
      ["return delays.take(3).firstOrDefault(d => d > 60, 'none')", WRONG_ELSEWHERE],
    ],
  },
  'one-shot': {
    start: ['The code fails before it has a result.'],
    right: ['const [title, ...items] = lines; return { title, items }'],
    wrong: [
      [
        'const kept = lines.memoize(); return { title: kept.first(), items: kept.distinct().skip(1).toArray() }',
        WRONG_ELSEWHERE,
      ],
    ],
  },
  'search-in-loop': {
    start: ['The code looks at it 14 times.', 'The code looks at it 14 times.'],
    right: [
      'const byId = users.toMap(u => u.id); return orders.select(o => byId.get(o.user).name).toArray()',
      'const byId = users.toLookup(u => u.id); return orders.select(o => byId.get(o.user).first().name).toArray()',
      'return orders.join(users, o => o.user, u => u.id, (o, u) => ({ ...o, ...u })).select(r => r.name).toArray()',
    ],
    wrong: [
      [
        'const kept = users.memoize(); return orders.select(o => kept.first(u => u.id === o.user).name).toArray()',
        'looks at it 14 times',
      ],
      [
        'const kept = users.toArray(); return [...orders].map(o => kept.find(u => u.id === o.user).name)',
        'looks at it 14 times',
      ],
      [
        'const copies = users.select(u => ({ ...u })).toArray(); return [...orders].map(o => copies.find(u => u.id === o.user).name)',
        'looks at it 14 times',
      ],
      ['return orders.select(o => users.elementAt(o.user - 1).name).toArray()', WRONG_ELSEWHERE],
    ],
  },
  'lost-shortcut': {
    start: ['The code reads 9.'],
    right: ['return temperatures.reverse().first(t => t < 0)', 'return temperatures.last(t => t < 0)'],
    wrong: [
      ['return temperatures.takeLast(3).min()', WRONG_ELSEWHERE],
      ['return temperatures.elementAt(6)', WRONG_ELSEWHERE],
      ['return [...temperatures].findLast(t => t < 0)', 'reads 9'],
      ['let n = 0; return temperatures.last(t => t < 0 && n++ === 0)', 'Only the optimized run is right'],
      [
        'const end = temperatures.takeLast(3).toArray(); return end.findLast(t => t < 0) ?? temperatures.last(t => t < 0)',
        'reads 3 here. With [-8, 1, -3, 6, 9, 5, 2, 4, 0] it reads 10, and the goal is at most 7',
      ],
    ],
  },
  'filter-first': {
    start: ['The code sorts 8.'],
    right: [
      'return [...times.where(t => t < 60).orderBy(t => t)]',
      'return times.where(t => t < 60).materialize().order().toArray()',
      'return times.where(t => t < 60).toArray().sort((a, b) => a - b)',
    ],
    wrong: [
      ['return times.toArray().sort((a, b) => a - b).filter(t => t < 60)', 'sorts 8'],
      ['return times.materialize().order().where(t => t < 60).toArray()', 'sorts 8'],
      ['return times.order().takeWhile(t => t < 60).toArray()', 'sorts 8'],
      ['return profile(times.order().where(t => t < 60), q => q.toArray()).result', 'sorts 8'],
      ['return [...new SortedList(times)].filter(t => t < 60)', 'sorts 8'],
      ['return [...Int32Array.from(times).sort()].filter(t => t < 60)', 'sorts 8'],
      ['return times.order().take(3).toArray()', WRONG_ELSEWHERE],
      ['return times.where(t => t < 60).toArray().sort()', WRONG_ELSEWHERE],
    ],
  },
  'one-at-a-time': {
    start: ['The code has up to 1 call in flight.'],
    right: ['return ids.chunk(3).selectMany(b => Promise.all(b.map(loadPrice))).toArray()'],
    wrong: [
      [
        'return ids.chunk(2).selectConcurrent(b => Promise.all(b.map(loadPrice)), { concurrency: 3 }).selectMany(b => b).toArray()',
        'up to 6 calls',
      ],
      [
        'const all = await ids.toArray(); const prices = await Promise.all(all.slice(0, 3).map(loadPrice)); for (const id of all.slice(3)) prices.push(await loadPrice(id)); return prices',
        'only for a while',
      ],
      [
        'const q = ids.selectConcurrent(loadPrice, { concurrency: 3 }); await q.count(); return q.toArray()',
        'makes 12 requests',
      ],
      ['return ids.selectConcurrent(loadPrice, { concurrency: 9 }).toArray()', 'up to 6 calls'],
      ['return ids.selectConcurrent(async id => id * 10, { concurrency: 3 }).toArray()', 'up to 0 calls'],
    ],
  },
  'few-requests': {
    start: ['The code makes 8 requests.'],
    right: [
      "return orders.select(id => 'Order ' + id, { pure: true }).takeLast(3).toArray()",
      "const { total } = await fetchPage(0, 1); return (await fetchPage(Math.max(0, total - 3), 3)).items.map(id => 'Order ' + id)",
    ],
    wrong: [
      [
        "const { total, items } = await fetchPage(0, 1); return [3, 2, 1].filter(k => k <= total).map(k => 'Order ' + (items[0] + total - k))",
        WRONG_ELSEWHERE,
      ],
      ["return orders.skip(77).select(id => 'Order ' + id).toArray()", WRONG_ELSEWHERE],
      ["return (await orders.toArray()).slice(-3).map(id => 'Order ' + id)", 'makes 8 requests'],
      ["await orders.count(); return orders.takeLast(3).select(id => 'Order ' + id).toArray()", 'makes 3 requests'],
    ],
  },
};

describe.each(EXERCISES)('$id', (exercise) => {
  const { id, code, solution, cases } = exercise;
  const { start, right, wrong } = ANSWERS[id];
  const constant = `return ${JSON.stringify(cases[0].result)};`;

  test('the starting code fails, for the reason that the exercise is about', async () => {
    expect(await faultsOf(id, code)).toEqual(start);
  });

  test.each([solution, ...right])('a right answer passes: %s', async (answer) => {
    expect(await faultsOf(id, answer)).toEqual([]);
  });

  test.each(wrong)('a wrong answer is told why: %s', async (answer, reason) => {
    expect((await faultsOf(id, answer))[0]).toContain(reason);
  });

  test('a constant fails, even after the right work', async () => {
    const faults = await faultsOf(id, `await (async () => {${solution}})(); ${constant}`);
    expect(faults).toEqual([expect.stringContaining(WRONG_ELSEWHERE)]);
  });

  test('a shared answer gives what it gave in the exercise, even if it declares the given names', async () => {
    const outputsOf = async (answer) => [
      outputOf((await replyTo({ code: answer, exercise: id }, HOST)).written),
      outputOf((await replyTo({ code: withGivenCode(exercise, answer) }, HOST)).written),
    ];
    const [name] = Object.keys(cases[0].given);
    const [here, shared] = await outputsOf(solution);
    expect([shared, here.at(-1)]).toEqual([here, expect.stringContaining('Returned')]);
    for (const keyword of ['const', 'var']) {
      const answer = `import { of as one } from 'lazinq';\n${keyword} ${name} = one(7); // a comment\nreturn ${name}.sum() // last`;
      expect(await outputsOf(answer)).toEqual([['Returned: 7'], ['Returned: 7']]);
    }
  });
});

test('no two parts of the course have one address', () => {
  const ids = [OWN_CODE, ...[...LESSONS, ...EXERCISES].map(({ id }) => id)];
  expect([...new Set(ids)]).toEqual(ids);
});
