// What learners and teachers have stored: their work in the browser, and the links and addresses of each release.
import { readFileSync } from 'node:fs';
import { fragmentFor } from '../../playground/src/course/links';
import { routeOf } from '../../playground/src/course/routes';
import { ROOT } from '../support/processes';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, titled, code } = playground;
const stored = JSON.parse(readFileSync(`${ROOT}/__tests__/released/playground.json`, 'utf8'));

async function reload() {
  await playground.page.reload();
  await playground.settled();
}

test('guesses, drafts, help and done marks survive a reload, until they are cleared', async () => {
  const page = await playground.open('twice');
  await playground.guess('3');
  await playground.run('return of(1).sum()');
  await playground.go('stop-early');
  await page.click('#ask-hint');
  await playground.write('// draft');
  await page.click('#own-code');
  await titled('Your own code');
  await playground.write('// mine');
  await reload();
  expect([await code(), await text('#done-count')]).toEqual(['// mine', '1 of 28 done']);
  await playground.go('stop-early');
  expect([await code(), await page.isVisible('#task-hint')]).toEqual(['// draft', true]);
  await playground.go('twice');
  expect([await text('#guessed'), await text('#answer'), await code()]).toEqual(['3', '6', 'return of(1).sum()']);
  // The run of the lesson's own code would not be this code's.
  expect([await page.isVisible('#player'), await page.isVisible('#changed')]).toEqual([false, true]);

  await page.click('#open-contents');
  expect(await page.locator('.unit:has(.done) span').allTextContents()).toEqual(['One query, two results']);
  page.once('dialog', (dialog) => dialog.dismiss());
  await page.click('#clear');
  expect(await page.evaluate(() => localStorage.length)).toBe(3);
  page.once('dialog', (dialog) => dialog.accept());
  await page.click('#clear');
  expect([await page.isVisible('#quiz'), await text('#done-count')]).toEqual([true, '0 of 28 done']);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('Start over can be undone, even after a new guess, a reload or a second press', async () => {
  const page = await playground.open('twice');
  const original = await code();
  await playground.guess('3');
  await playground.write('// edited');
  await page.click('#restart');
  expect([await code(), await page.isVisible('#quiz')]).toEqual([original, true]);
  await playground.click('#skip');
  await reload();
  await playground.click('#undo');
  expect([await code(), await text('#guessed'), await page.isVisible('#undo')]).toEqual(['// edited', '3', false]);

  await playground.go('stop-early');
  await playground.write('// draft');
  await page.click('#restart');
  await page.click('#restart');
  await page.click('#undo');
  expect(await code()).toBe('// draft');
});

test('edits to shared code survive Back and a reload, and Start over brings back the link’s', async () => {
  const page = await playground.open(fragmentFor('// shared'));
  await playground.write('// edited');
  await playground.go('twice');
  await page.goBack();
  await titled('Code from a link');
  expect(await code()).toBe('// edited');
  await reload();
  expect([await code(), await text('#setting')]).toEqual(['// edited', expect.stringContaining('your edits')]);
  await page.click('#restart');
  expect([await code(), await playground.workersStarted()]).toEqual(['// shared', 0]);
});

test.each([
  ['refused', () => Object.defineProperty(window, 'localStorage', { get: () => window.noSuchStorage.use() })],
  ['full', () => (Storage.prototype.setItem = () => window.noRoom.use())],
])('where storage is %s, the page says so and keeps the work until a reload', async (_, prepare) => {
  const page = await playground.open('twice', { prepare });
  await playground.guess('6');
  await playground.write('// edited');
  await playground.go('copy');
  await playground.go('twice');
  expect([await code(), await text('#verdict'), await page.isVisible('#unsaved')]).toEqual([
    '// edited',
    'You got it.',
    true,
  ]);
});

test('damaged work is passed over', async () => {
  const prepare = () => {
    localStorage.setItem('lazinq-playground/1/twice', '{"gue');
    localStorage.setItem('lazinq-playground/1/copy', 'null');
    localStorage.setItem(
      'lazinq-playground/1/run-once',
      '{"code":"// kept","judged":{"code":"// kept","findings":[null]}}',
    );
  };
  const page = await playground.open('twice', { prepare });
  expect(await page.isVisible('#quiz')).toBe(true);
  await playground.go('run-once');
  expect([await code(), await text('#task-verdict')]).toEqual(['// kept', 'Press Run to try this code.']);
});

test('work that 0.5.0 stored opens', async () => {
  const page = await playground.open('own');
  await page.evaluate((work) => Object.assign(localStorage, work), stored.work['0.5.0']);
  await reload();
  expect([await code(), await text('#done-count')]).toEqual(['// mine', '2 of 28 done']);
  await playground.go('sorting');
  expect([await text('#guessed'), await code()]).toEqual(['3 3', '// edited']);
  await playground.go('lost-shortcut');
  expect([await text('#task-verdict'), await page.isVisible('#task-hint')]).toEqual(['Solved.', true]);
});

test.each(stored.links)('a link that $release made opens and runs', async ({ fragment, code: shared, output }) => {
  await playground.open(fragment);
  expect(await code()).toBe(shared);
  await playground.click('#run');
  expect([await text('#problem'), await playground.outputs()]).toEqual(['', [output, output]]);
});

test.each(Object.entries(stored.addresses))('every address of %s still opens its page', (_, addresses) => {
  expect(addresses.map((address) => routeOf(address).unit?.id ?? routeOf(address).kind)).toEqual(addresses);
});
