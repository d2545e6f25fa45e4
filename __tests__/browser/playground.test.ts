import { LESSONS } from '../../playground/src/lessons';
import { launchChromium } from '../support/chromium';
import { ROOT, serve } from '../support/processes';

let server;
let browser;
let page;
let mishaps;

const settled = () => page.waitForSelector('body[aria-busy="false"]');
const text = (selector) => page.innerText(selector);
const both = (selector) =>
  Promise.all(['#written', '#optimized'].map((side) => page.textContent(`${side} ${selector}`)));

async function open(lesson = '', options = {}) {
  page = await browser.newPage({ viewport: { width: 1440, height: 760 }, reducedMotion: 'reduce', ...options });
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
  page.on('request', (request) => request.url().startsWith(server.origin) || mishaps.push(request.url()));
  await page.goto(`${server.origin}/#${lesson}`);
  await settled();
}

async function runCode(code) {
  await page.fill('#code', code);
  await page.press('#code', 'Control+Enter');
  await settled();
}

beforeAll(async () => ([server, browser] = await Promise.all([serve('playground/serve.mjs'), launchChromium()])));
afterAll(() => (server.stop(), browser.close()));
beforeEach(() => void (mishaps = []));
afterEach(async () => {
  await page.close();
  expect(mishaps).toEqual([]);
});

/** For each lesson: its output, and the work as written and optimized. Where one is given, both sides agree. */
const OUTCOMES = {
  'take-last': [['[170, 190]'], ['8 read · 8 calls · 4 held', '4 read · 4 calls · 2 held']],
  sorting: [['Sorted!\n[1, 2, 3]'], ['3 read · 3 calls · 3 held']],
  copy: [["copy: []\nsnapshot: ['tea', 'jam']"], ['2 read · 2 calls · 0 held']],
  twice: [['2\n50'], ['6 read · 6 calls · 0 held']],
  'one-loop': [['[20, 40]'], ['4 read · 6 calls · 0 held']],
  'silent-select': [
    ['Built, and not run.\nhi\nhello\n2', 'Built, and not run.\n2'],
    ['2 read · 2 calls · 0 held', '0 read · 0 calls · 0 held'],
  ],
  connection: [["built\nconnected\ndisconnected\n['a', 'b']"], ['2 read · 0 calls · 0 held']],
  'top-k': [['[95, 90]'], ['7 read · 0 calls · 7 held', '7 read · 0 calls · 4 held']],
  memoize: [['1\n[1, 4, 9]'], ['3 read · 3 calls · 0 held']],
  endless: [['[8, 16, 32]'], ['6 read · 11 calls · 0 held']],
};

test.each(LESSONS.map(({ id }) => id))('the lesson %s shows what it says', async (id) => {
  await open(id);
  await page.press('#position', 'End');
  expect([await both('.output'), await both('.work')]).toEqual(
    OUTCOMES[id].map(([written, optimized = written]) => [written, optimized]),
  );
  expect(await text('#problem')).toBe('');
});

test('steps, plays and rewinds by keyboard alone', async () => {
  await open();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Enter', 'Enter');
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
  expect(await page.locator('.chips .chip').count()).toBe(0);
  await page.press('#lesson', 'ArrowDown');
  await page.waitForSelector('h2:text("Why did sorting take no time?")');
});

test.each([
  ['a syntax error', 'from([1]).where(', 'SyntaxError'],
  ['a thrown error', 'from([]).first()', 'QueryError: first: there are no elements'],
  ['an endless query', 'range(0, Infinity).where(n => n < 0).first()', 'Stopped at the limit of 1000 events'],
  ['an endless loop', 'while (true) {}', 'endless loop'],
])('%s gives a message, and the page goes on working', async (_, code, message) => {
  await open();
  await runCode(code);
  expect(await text('#problem')).toContain(message);
  await runCode('const range = of(1, 2); console.log(range.sum())');
  expect([await text('#problem'), await both('.output')]).toEqual(['', ['3', '3']]);
});

test('values are shown as text', async () => {
  await open();
  await runCode("console.log(of('<img src=x>').select(s => '<b>' + s).first()); throw new Error('<hr>')");
  expect([await text('#written .output'), await text('#problem')]).toEqual(['<b><img src=x>', 'Error: <hr>']);
  expect(await page.locator('img, hr').count()).toBe(0);
});

test.each([
  ['light', 1440, 'rgb(245, 246, 248)'],
  ['dark', 1440, 'rgb(18, 21, 27)'],
  ['light', 360, 'rgb(245, 246, 248)'],
  ['dark', 360, 'rgb(18, 21, 27)'],
])('fits in %s at %d pixels', async (colorScheme, width, background) => {
  await open('take-last', { colorScheme, viewport: { width, height: 720 } });
  await page.fill('#position', '29');
  await page.locator('#position').blur();
  await page.screenshot({ path: `${ROOT}/.cache/screenshots/${colorScheme}-${width}.png`, fullPage: true });
  const seen = await page.evaluate(() => [
    document.documentElement.scrollWidth,
    getComputedStyle(document.body).backgroundColor,
  ]);
  expect(seen).toEqual([width, background]);
});
