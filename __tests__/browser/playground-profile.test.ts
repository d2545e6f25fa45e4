import { EXERCISES } from '../../playground/src/course/exercises';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, both } = playground;
const all = (selector) => playground.page.locator(selector).allTextContents();

test.each([
  ['light', 1280],
  ['dark', 360],
])('the lesson draws its profile, which fits and passes axe-core in %s at %d pixels', async (colorScheme, width) => {
  const page = await playground.open('profile', { colorScheme, viewport: { width, height: 860 } });
  await playground.guess('500,000');
  expect([await text('#verdict'), await page.isVisible('#player')]).toEqual(['You got it.', false]);
  expect(await all('.measured .facts')).toEqual([
    '500 rows out',
    '500 rows in · 500 rows out · 500 calls',
    '500 rows in',
  ]);
  expect(await all('.nested')).toEqual([expect.stringContaining('500 runs read 500,000 rows')]);
  expect(await text('.advice')).toMatch(/^Advice on stage 2\..*whereNotIn/s);
  const errors = await page.$$eval('.share', (shares) =>
    shares.map(({ firstChild: lane, textContent }) =>
      Math.abs((100 * lane.firstChild.offsetWidth) / lane.offsetWidth - (parseInt(textContent) || 0)),
    ),
  );
  expect(errors.map((error) => error < 2)).toEqual([true, true, true]);
  expect(await playground.inspect(`profile-${colorScheme}-${width}`)).toMatchObject({ violations: [], width });

  const code = await playground.code();
  await playground.run(code.replace(/\.where\(.*/, '.whereNotIn(banned, id => id);'));
  expect([await all('.nested'), await all('.no-advice'), await text('#plain-output')]).toEqual([
    [],
    ['No advice.'],
    '500',
  ]);
  expect(await playground.inspect(`profile-fixed-${colorScheme}-${width}`)).toMatchObject({ violations: [], width });
  await page.click('#next');
  await page.waitForSelector('#profiled', { state: 'hidden' });
});

test('a clock that stands still leaves the counts', async () => {
  await playground.open('own');
  await playground.run("performance.now = () => 0; profile(of('<hr>').select(s => '<hr>' + s), q => q.toArray())");
  expect([await all('.share'), await text('.too-quick')]).toEqual([
    Array(3).fill('not timed'),
    expect.stringContaining('counts'),
  ]);
  expect([(await all('.measured .facts'))[1], await all('hr')]).toEqual(['1 row in · 1 row out · 1 call', []]);
});

test('async profiles are drawn, as are the first ten of many, and one before an error', async () => {
  await playground.open('own');
  await playground.run(`
    const slow = n => new Promise(go => setTimeout(go, 20, n));
    await profile(fromAsync([1, 2, 3, 4]).select(slow), q => q.toArray());`);
  expect([await text('.advice'), (await all('.measured .facts'))[1]]).toEqual([
    expect.stringContaining('selectConcurrent'),
    expect.stringContaining('ms waiting'),
  ]);
  await playground.run('for (let i = 0; i < 50; i++) profile(of(1), q => () => q)');
  expect((await all('.profile h3')).slice(9)).toEqual(['Profile 10 of 50']);
  expect(await text('.profile >> nth=0')).toContain('was not run');
  await playground.run('profile(of(1), q => q.sum()); profile(from(range(0, 5000).toArray()), q => q.single())');
  expect([await all('.profile h3'), await text('#problem')]).toEqual([['Profile'], expect.stringContaining('single:')]);
});

test('code that only has the word is still traced, and an exercise is still judged', async () => {
  const page = await playground.open('own');
  await playground.run('const profile = of(1, 2); return profile.sum()');
  expect([await page.isVisible('#profiled'), await both('.work')]).toEqual([
    false,
    Array(2).fill('2 read · 0 calls · 0 held'),
  ]);
  const [{ id, solution }] = EXERCISES;
  await playground.open(id);
  await playground.run(`profile(of(1), q => q.sum());\n${solution}`);
  expect([await text('#task-verdict'), await all('.profile h3'), await playground.page.isVisible('#player')]).toEqual([
    'Solved.',
    ['Profile'],
    true,
  ]);
});

test('the code panel shows what pivot, moving, lines and paginate do', async () => {
  const page = await playground.open('own');
  const listings = async (code) => {
    await playground.run(code);
    for (const summary of await page.locator('.listing summary').all()) await summary.click();
    await page.waitForSelector('.listing:last-child pre');
    return page.$$eval('.listing', (stages) =>
      stages.map((stage) => Array.from(stage.querySelectorAll('figcaption b'), (name) => name.textContent)),
    );
  };
  const has = (...names) => expect.arrayContaining(names);
  expect((await listings('of(1).summarize(pivot(n => n, sum()))'))[1]).toEqual(has('pivot', 'Pivot', 'Sum'));
  expect((await listings('of(1).annotate({ n: moving({ by: n => n, preceding: 1 }, sum()) }).toArray()'))[1]).toEqual(
    has('moving', 'WindowByKey', 'Sum'),
  );
  expect((await listings("of('a').pipe(lines()).toArray()"))[1]).toEqual(has('lines', 'LineSplitter'));
  const paged = await listings('await paginate(() => ({ items: [1] })).toArray()');
  expect(paged).toContainEqual(has('paginate', 'Pages'));
});
