import { EXERCISES } from '../../playground/src/course/exercises';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, titled } = playground;
const visible = (...ids) => Promise.all(ids.map((id) => playground.page.isVisible(`#${id}`)));

test('Next leads through the exercises, and each is marked done only when it is solved', async () => {
  const page = await playground.open(EXERCISES[0].id);
  for (const [index, { title, code, solution }] of EXERCISES.entries()) {
    await titled(title);
    expect([await playground.code(), await playground.workersStarted()]).toEqual([code, 2 * index]);
    await playground.click('#run');
    expect(await text('#task-verdict')).toContain('still off');
    expect(await text('#done-count')).toBe(`${index} of 28 done`);
    await playground.run(solution);
    expect([title, await text('#task-verdict'), await text('#problem')]).toEqual([title, 'Solved.', '']);
    expect(await text('#done-count')).toBe(`${index + 1} of 28 done`);
    await page.click('#next');
  }
  await titled('Your own code');
  expect(await visible('task', 'given')).toEqual([false, false]);
});

test('the page says which goal is off, and a run that was stopped leaves no old verdict', async () => {
  const page = await playground.open('lost-shortcut');
  const standing = async () => [await text('#task-verdict'), await page.locator('#goals b').allTextContents()];
  await playground.click('#run');
  expect(await standing()).toEqual(['The result is right, but the work is still off.', ['Met', 'Not yet']]);
  expect(await text('#goals li:last-child small')).toBe('The code reads 9.');
  await playground.run('return -2');
  expect(await standing()).toEqual(['The result is still off.', ['Not yet', 'Met']]);
  await playground.run('return temperatures.sum()');
  expect(await standing()).toEqual(['The result and the work are still off.', ['Not yet', 'Not yet']]);
  await playground.run('while (true) {}');
  expect(await standing()).toEqual(['Press Run to try this code.', ['To do', 'To do']]);
  expect(await text('#problem')).toContain('endless loop');
});

test('a hint comes before the solution, by keyboard, and both stay with the edits until Start over', async () => {
  const { id, title, code, solution } = EXERCISES[0];
  const page = await playground.open(id);
  const help = () => visible('task-hint', 'ask-solution', 'task-solution');
  const focused = () => page.evaluate(() => document.activeElement.id);
  expect(await help()).toEqual([false, false, false]);
  await page.press('#ask-hint', 'Enter');
  expect([await help(), await focused()]).toEqual([[true, true, false], 'task-hint']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect([await focused(), await text('#solution-code')]).toEqual(['task-solution', solution]);

  await playground.write('return 1');
  await page.click('#next');
  await titled(EXERCISES[1].title);
  expect(await help()).toEqual([false, false, false]);
  await page.click('#previous');
  await titled(title);
  expect([await help(), await playground.code()]).toEqual([[true, false, true], 'return 1']);
  await page.click('#restart');
  expect([await help(), await playground.code()]).toEqual([[false, false, false], code]);
});

test('a link to an answer runs by itself', async () => {
  const page = await playground.open('lost-shortcut');
  await page.click('#share');
  await playground.open(new URL(await page.inputValue('#link')).hash.slice(1));
  await playground.click('#run');
  expect(await text('#written .output')).toBe('Returned: -2');
});

test('the goals card is always about the code that is shown', async () => {
  const page = await playground.open('lost-shortcut');
  await playground.run('return temperatures.last(t => t < 0)');
  await page.keyboard.type('+1');
  expect([await text('#task-verdict'), await visible('stale')]).toEqual(['Press Run to try this code.', [true]]);
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  expect([await text('#task-verdict'), await visible('stale')]).toEqual(['Solved.', [false]]);
  await page.reload();
  expect(await text('#task-verdict')).toBe('Solved.');
  await page.click('#restart');
  expect(await text('#task-verdict')).toBe('Press Run to try this code.');
});

test('on a phone the verdict comes into view after Run', async () => {
  const page = await playground.open('search-in-loop', { viewport: { width: 360, height: 640 } });
  await playground.click('#run');
  const { y, height } = await page.locator('#task-verdict').boundingBox();
  expect([y >= 0, y + height <= 640]).toEqual([true, true]);
});

test('an endless loop on a hidden input says so, and keeps the output of the one that is shown', async () => {
  await playground.open('stop-early');
  await playground.run("console.log(words.first()); if (words.first() !== 'map') while (true);");
  expect([await text('#problem'), await playground.outputs()]).toEqual([
    expect.stringContaining("another input, ['gold'"),
    ['map'],
  ]);
});
