import { EXERCISES } from '../../playground/src/course/exercises';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, titled } = playground;
const visible = (...ids) => Promise.all(ids.map((id) => playground.page.isVisible(`#${id}`)));

test('Next leads through the exercises, and each is marked done only when it is solved', async () => {
  const page = await playground.open(EXERCISES[0].id);
  for (const [index, { title, code, solution }] of EXERCISES.entries()) {
    await titled(title);
    expect([await page.inputValue('#code'), await playground.workersStarted()]).toEqual([code, 2 * index]);
    await playground.click('#run');
    expect(await text('#task-verdict')).toContain('still off');
    expect(await page.locator('.step.done').count()).toBe(index);
    await playground.run(solution);
    expect([title, await text('#task-verdict'), await text('#problem')]).toEqual([title, 'Solved.', '']);
    expect(await page.getAttribute('.step[aria-current]', 'aria-label')).toBe(`Exercise ${index + 1}, done: ${title}`);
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
  expect(await standing()).toEqual(['Change the code, and press Run.', ['To do', 'To do']]);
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

  await page.fill('#code', 'return 1');
  await page.click('#next');
  await titled(EXERCISES[1].title);
  expect(await help()).toEqual([false, false, false]);
  await page.click('#previous');
  await titled(title);
  expect([await help(), await page.inputValue('#code')]).toEqual([[true, false, true], 'return 1']);
  await page.click('#restart');
  expect([await help(), await page.inputValue('#code')]).toEqual([[false, false, false], code]);
});

test('a link to an answer runs by itself', async () => {
  const page = await playground.open('lost-shortcut');
  await page.click('#share');
  await playground.open(new URL(await page.inputValue('#link')).hash.slice(1));
  await playground.click('#run');
  expect(await text('#written .output')).toBe('Returned: -2');
});
