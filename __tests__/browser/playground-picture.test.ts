// What the two sides draw.
import { LESSONS } from '../../playground/src/course/lessons';
import { Playground } from './playground-driver';

const playground = new Playground();

/** What `look` finds after each step, from none to all. It runs in the page. */
function atEachStep(look) {
  return playground.page.evaluate(`(() => {
    const slider = document.querySelector('#position');
    return Array.from({ length: Number(slider.max) + 1 }, (_, position) => {
      slider.value = position;
      slider.dispatchEvent(new Event('input'));
      return (${look})();
    });
  })()`);
}

async function watch(lesson) {
  await playground.open(lesson);
  await playground.click('#skip');
  await playground.press('#position', 'End');
}

/** An element that was not read is in brackets, and one that was dropped has a minus. */
function chipsOf(side, stage) {
  return playground.page.$$eval(`#${side} .stage:nth-child(${stage}) .chip`, (chips) =>
    chips
      .map(({ classList, textContent: text }) =>
        classList.contains('unread') ? `(${text})` : classList.contains('dropped') ? `-${text}` : text,
      )
      .join(' '),
  );
}

test('an indexed source has each element in its place, with the unread ones marked', async () => {
  await watch('take-last');
  expect([await chipsOf('optimized', 1), await chipsOf('optimized', 2)]).toEqual([
    '(130) (5) (150) (20) 170 8 190 3',
    '-3 190 -8 170',
  ]);
  expect(await chipsOf('written', 1)).toBe('130 5 150 20 170 8 190 3');
  await playground.run('range(0, 100).skip(60).take(10).sum()');
  expect(await chipsOf('optimized', 1)).toBe('(… 60 unread) … 4 read 64 65 66 67 68 69 (… 30 unread)');
  await playground.run('await fromAsync([1, 2, 3]).first()');
  expect(await chipsOf('written', 1)).toBe('1 (2) (3)');
});

test('a source that is read twice keeps its places and its marks', async () => {
  await playground.open('own');
  for (const code of ['a.zip(a.skip(1)).toArray()', 'a.where(n => n > a.first()).toArray()', 'a.sum(); a.first()']) {
    await playground.run(`const a = from([1, 2, 3]); ${code}`);
    expect([code, await chipsOf('written', 1)]).toEqual([code, '1 2 3']);
  }
});

test('drawing a source calls none of its getters', async () => {
  await playground.open('own');
  await playground.run(
    "const a = [1, 2]; Object.defineProperty(a, 1, { get: () => console.log('got') }); return from(a).first()",
  );
  expect(await playground.outputs()).toEqual(['Returned: 1', 'Returned: 1']);
});

test('a second run shows the source as it is then', async () => {
  await watch('copy');
  expect([await playground.text('#written .stage:first-child .chips'), await chipsOf('written', 2)]).toEqual([
    'empty',
    '',
  ]);
  expect(await playground.text('#written .stage:first-child .label')).not.toContain('tea');
});

test('a row of a window by time stays until it is passed on', async () => {
  await watch('time-window');
  const counts = await atEachStep(() => document.querySelectorAll('#written .stage:nth-child(2) .chip').length);
  expect([counts.at(-1), counts]).toEqual([6, [...counts].sort()]);
});

test('the last orders of a paged API come out once, after two requests', async () => {
  await watch('paged-api');
  const bars = await Promise.all(
    ['written', 'optimized'].map((side) => playground.page.locator(`#${side} .bar.request`).count()),
  );
  expect([bars, await chipsOf('optimized', 2)]).toEqual([[50, 2], '99 100']);
});

test('at 1280 by 720, every step of every lesson has its result, console and legend on the screen', async () => {
  for (const { id, question } of LESSONS.filter((lesson) => lesson.id !== 'profile')) {
    const page = await playground.open(id);
    // A wrong guess takes the most room.
    await playground.guess(...(question.form.choices?.[0] ?? question.form.fields.map(() => '7')));
    const bottoms = await atEachStep(
      () => document.querySelector('#written .output').getBoundingClientRect().bottom + scrollY,
    );
    const ending = await page.locator('#written .standing').allTextContents();
    expect([id, Math.max(720, ...bottoms), ending.includes('running')]).toEqual([id, 720, false]);
    expect((await page.locator('header').boundingBox()).height).toBeLessThan(50);
  }
});

test.each(['concurrent', 'slow-consumer', 'connection'])(
  'in %s nothing runs ahead of the clock, and the reads agree with the heading',
  async (id) => {
    await watch(id);
    const moments = await atEachStep(() => {
      const all = (selector) => [...document.querySelectorAll(`#written ${selector}`)];
      const ends = all('.bar').map(({ style }) => parseFloat(style.left) + parseFloat(style.width));
      const now = parseFloat(all('.now')[0].style.left);
      const clock = parseInt(all('.clock')[0].textContent);
      const reads = [all('.bar.read.done').length, parseInt(all('.work')[0].textContent)];
      return { isAhead: ends.some((end) => end > now + 0.01), clock, reads, output: all('.output')[0].textContent };
    });
    expect(moments.filter(({ isAhead, reads }) => isAhead || reads[0] !== reads[1])).toEqual([]);
    // Each of these is printed after a wait of at least a tenth of a second.
    const late = moments.filter(({ output }) => /^(a\na!|1)/.test(output));
    expect(late.filter(({ clock }) => clock < 95)).toEqual([]);
  },
);

test('one call is not "1 calls"', async () => {
  await playground.open('own');
  await playground.run('of(1).where(n => n).toArray()');
  expect(await playground.text('#written .work')).toBe('1 read · 1 call · 0 held');
});
