import { Playground } from './playground-driver';

const playground = new Playground();

/** The bars of a stage as written, lane by lane, with their ends as they are drawn. */
function lanesOf(name) {
  const track = playground.page.locator('#written .stage', {
    has: playground.page.locator('.label code', { hasText: new RegExp(`^${name}(\\(|$)`) }),
  });
  return track.locator('.lane').evaluateAll((lanes) =>
    lanes.map((lane) =>
      [...lane.children].map(({ textContent, title, style }) => {
        const start = parseFloat(style.left);
        // The style is rounded, and one bar may start on the very tick that another ends.
        return { text: textContent, title, start, end: start + parseFloat(style.width) - 0.001 };
      }),
    ),
  );
}
const texts = (lanes) => lanes.map((lane) => lane.map(({ text }) => text).join(' '));

async function watch(lesson) {
  const page = await playground.open(lesson);
  await playground.click('#skip');
  expect(await page.locator('.lane .bar').count()).toBe(0);
  await page.press('#position', 'End');
  return page;
}

test('the calls of select follow each other, and those of selectConcurrent overlap', async () => {
  const page = await watch('concurrent');
  const [serial, concurrent] = [await lanesOf('select'), await lanesOf('selectConcurrent')];
  expect([texts(serial), texts(concurrent)]).toEqual([["'a' 'b'"], ["'x'", "'y'", "'z'"]]);
  const [a, b] = serial.flat();
  const together = concurrent.flat();
  expect([a.start < a.end, a.end <= b.start, b.end <= together[0].start]).toEqual([true, true, true]);
  expect(Math.max(...together.map(({ start }) => start))).toBeLessThan(Math.min(...together.map(({ end }) => end)));
  expect(a.title).toMatch(/^call for 'a': from \d+ ms, to \d+ ms$/);

  await page.fill('#position', '4');
  expect((await lanesOf('select')).flat().map(({ title }) => title)).toEqual([expect.stringContaining('in flight')]);
  expect(texts(await lanesOf('selectConcurrent'))).toEqual(['', '', '']);
});

test('a slow loop holds back its source', async () => {
  await watch('slow-consumer');
  const [[reads], [turns]] = [await lanesOf('fromAsync'), await lanesOf('for await')];
  expect([reads.length, texts([turns]), (await lanesOf('selectConcurrent')).length]).toEqual([4, ['1 2 3'], 2]);
  const turnsOverBy = ({ start }) => turns.filter(({ end }) => end <= start).length;
  expect(reads.map(turnsOverBy)).toEqual([0, 0, 1, 2]);
});

test('a failed call or read, and a call that never ends, say so; a sync query has no timeline', async () => {
  const page = await playground.open('own');
  await playground.run(`
    const call = (n) => n === 1 ? new Promise(() => {}) : Promise.reject(new Error('no'));
    await fromAsync([1, 2]).selectConcurrent(call, { concurrency: 2 }).toArray();`);
  expect((await lanesOf('selectConcurrent')).flat().map(({ title }) => title)).toEqual([
    expect.stringMatching(/for 1: .* still in flight/),
    expect.stringMatching(/for 2: .* failed at/),
  ]);
  await playground.run(`await fromAsync(async function* () { yield 1; throw new Error('no'); }).toArray()`);
  expect((await lanesOf('fromAsync')).flat().map(({ title }) => title.includes('failed'))).toEqual([false, true]);
  await playground.run('of(1).select(n => n).toArray()');
  expect([await page.isVisible('#player'), await page.isVisible('#written .clock')]).toEqual([true, false]);
});
