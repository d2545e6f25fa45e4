import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fragmentFor } from '../../playground/src/course/links';
import { node, ROOT, serve } from '../support/processes';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, both, titled } = playground;

test('the build writes one file, which works alone and offline', async () => {
  rmSync(`${ROOT}/dist/playground.html`, { force: true });
  node(['playground/build.mjs']);
  expect(readFileSync(`${ROOT}/dist/playground.html`, 'utf8')).toBe(playground.html);
  const page = await playground.open('take-last', { offline: true });
  await playground.guess('4');
  expect([new URL(page.url()).protocol, await text('#verdict')]).toEqual(['file:', 'You got it.']);
});

test('serve.mjs serves the same page', async () => {
  const server = await serve('playground/serve.mjs');
  try {
    expect(await (await fetch(server.origin)).text()).toBe(playground.html);
    await playground.open('take-last', { address: `${server.origin}/` });
    await playground.guess('4');
    expect(await text('#verdict')).toBe('You got it.');
  } finally {
    server.stop();
  }
});

test('a lesson can be guessed, watched, shared and left by keyboard alone', async () => {
  const page = await playground.open('take-last');
  const focused = () => page.evaluate(() => document.activeElement.id);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const reach = async (id, key = 'Tab') => {
    for (let presses = 0; presses < 50 && (await focused()) !== id; presses++) await press(key);
    expect(await focused()).toBe(id);
  };
  await press('Tab', 'Tab', 'Tab', 'Tab');
  await press('8', 'Enter');
  await playground.settled();
  expect([await focused(), await text('#verdict')]).toEqual(['verdict', 'Not quite.']);

  await reach('step');
  await press('Enter', 'Enter', 'Enter');
  expect(await both('.story')).toEqual(['from gives 130', 'where asks its callback about 3: false']);
  expect([await both('.chip.current'), await text('#optimized .rules strong')]).toEqual([
    ['130', '3'],
    'scan-from-end',
  ]);
  await press('Shift+Tab', 'Space');
  await page.waitForFunction(() => document.querySelector('#position').value >= 5);
  await press('Space');
  const paused = Number(await page.inputValue('#position'));
  await press('Shift+Tab', 'Enter');
  expect([await page.inputValue('#position'), await text('#play')]).toEqual([`${paused - 1}`, 'Play']);
  await press('Shift+Tab', 'Enter');
  expect(await page.locator('.chips .chip:not(.unread)').count()).toBe(0);

  await reach('position');
  await press('Tab', 'Enter');
  expect(await text('.listing[open] figcaption')).toBe('ArraySource in src/operators/sources/array.ts');

  await reach('share', 'Shift+Tab');
  await press('Enter');
  expect(await focused()).toBe('link');
  await press('Escape');
  expect(await focused()).toBe('share');
  await reach('next');
  await press('Enter');
  await titled('The best two of seven');
  expect(await focused()).toBe('title');
});

test.each([
  ['a syntax error', 'from([1]).where(', 'SyntaxError'],
  ['a thrown error', 'from([]).first()', 'QueryError: first: there are no elements'],
  ['an error that cannot be shown', 'throw Object.assign(new Error(), { message: Object.create(null) })', 'TypeError'],
])('%s gives a message, and the page goes on working', async (_, code, message) => {
  await playground.open('own');
  await playground.run(code);
  expect(await text('#problem')).toContain(message);
  await playground.run('const range = of(1, 2); console.log(range.sum())');
  expect([await text('#problem'), await both('.output')]).toEqual(['', ['3', '3']]);
});

test('what is printed, thrown, returned or posted never becomes HTML', async () => {
  const page = await playground.open('own');
  await playground.run("console.log(of('<img src=x>').select(s => '<b>' + s).first()); throw new Error('<hr>')");
  expect([await text('#written .output'), await text('#problem')]).toEqual(['<b><img src=x>', 'Line 1: Error: <hr>']);
  expect(await page.locator('img, hr').count()).toBe(0);
  await playground.run("postMessage('<hr>'); console.error('<hr>'); return '<img src=x>'");
  expect([await text('#plain-output'), await text('#problem')]).toEqual(["<hr>\nReturned: '<img src=x>'", '']);
  expect(await page.locator('img, hr').count()).toBe(0);
});

test('long output is cut, and says so', async () => {
  await playground.open('own');
  await playground.run("console.log('x'.repeat(1e6)); for (let i = 0; i < 500; i++) console.log(i); return 1");
  const lines = (await text('#plain-output')).split('\n');
  expect([lines[0], ...lines.slice(199)]).toEqual([
    `${'x'.repeat(5000)}…`,
    '198',
    '… Only the first 200 lines are shown.',
    'Returned: 1',
  ]);
});

test('the exports of every entry point are in scope', async () => {
  const { exports } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
  const entries = Object.keys(exports).filter((entry) => !/\.(json|html)$|files/.test(entry));
  const sourceOf = (entry) =>
    `${ROOT}/src/${existsSync(`${ROOT}/src/${entry}.ts`) || entry === '.' ? '' : 'addons/'}${entry}`;
  const names = entries.flatMap((entry) => Object.keys(jest.requireActual(join(sourceOf(entry)))));
  await playground.open('own');
  await playground.run(`[${names}]; return trace(from([1, 2, 7]).where(n => n < 5), query => query.last()).result`);
  expect([await text('#problem'), await both('.output')]).toEqual(['', ['Returned: 2', 'Returned: 2']]);

  const spaced = ['aggregators', 'more'].flatMap((entry) =>
    Object.keys(jest.requireActual(`${ROOT}/src/addons/${entry}`)).map((name) => `${entry}.${name}`),
  );
  await playground.run(`return [[${spaced}].includes(undefined), range(1, 3).summarize(aggregators.sum())]`);
  expect(await text('#written .output')).toBe('Returned: [ false, 6 ]');
});

test.each([
  ['light', 1280, 'rgb(245, 246, 248)'],
  ['dark', 1280, 'rgb(18, 21, 27)'],
  ['light', 360, 'rgb(245, 246, 248)'],
  ['dark', 360, 'rgb(18, 21, 27)'],
])('every view fits and passes axe-core in %s at %d pixels', async (colorScheme, width, background) => {
  const page = await playground.open('take-last', { colorScheme, viewport: { width, height: 720 } });
  const inspect = async (view) => {
    const seen = await playground.inspect(`${view}-${colorScheme}-${width}`);
    expect({ view, ...seen }).toEqual({ view, violations: [], width, background });
  };
  await inspect('guess');
  await playground.guess(colorScheme === 'light' ? '4' : '8');
  await page.fill('#position', '29');
  await page.locator('#position').blur();
  for (const summary of await page.locator('.listing summary').all()) await summary.click();
  await page.waitForSelector('.listing:last-child pre');
  await inspect('watch');
  await page.click('#share');
  await inspect('share');
  await page.keyboard.press('Escape');
  await playground.paste('#code=cut');
  await inspect('damaged');
  await page.keyboard.press('Escape');
  await playground.paste(`#${fragmentFor('console.log(range(1, 5).sum());')}`);
  await titled('Code from a link');
  await inspect('shared');
  await playground.run('const n: number = 1;\nof(n).filter(Boolean);');
  await inspect('error');
  await page.click('#open-contents');
  await inspect('contents');
  await page.keyboard.press('Escape');
  await playground.go('concurrent');
  await inspect('choices');
  await playground.go('time-window');
  await inspect('fields');
  await playground.go('paged-api');
  await playground.guess('50', '1');
  await page.press('#position', 'End');
  await inspect('requests');
  await playground.go('slow-consumer');
  await playground.guess('4');
  await page.press('#position', 'End');
  await inspect('time');
  await playground.go('search-in-loop');
  await titled('A search inside a loop');
  await inspect('exercise');
  await playground.click('#run');
  await page.click('#ask-hint');
  await page.click('#ask-solution');
  await inspect('exercise-help');
  await playground.run(await text('#solution-code'));
  await inspect('exercise-solved');
});

test("a sorted list's range is traced", async () => {
  await playground.open('own');
  await playground.run('return new SortedList([5, 1, 4, 2, 3]).within({ gte: 4 }).toArray()');
  expect([await both('.output'), await both('.work')]).toEqual([
    ['Returned: [ 4, 5 ]', 'Returned: [ 4, 5 ]'],
    ['5 read · 0 calls · 0 held', '2 read · 0 calls · 0 held'],
  ]);
});
