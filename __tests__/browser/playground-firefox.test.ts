// What depends on the browser, from disk in Firefox: the worker, its policy, errors, dialogs and the layout.
import { EXERCISES } from '../../playground/src/course/exercises';
import { LESSONS } from '../../playground/src/course/lessons';
import { FirefoxPlayground } from './firefox-driver';
import { OUTCOMES } from './lesson-outcomes';

const playground = new FirefoxPlayground();
const { text, both, titled } = playground;

test('every lesson runs to its end, and every exercise can be solved', async () => {
  const page = await playground.open();
  for (const { id, title } of LESSONS) {
    const [guess, output, written, optimized = written] = OUTCOMES[id];
    await titled(title);
    await playground.guess(...guess);
    expect([id, await text('#verdict')]).toEqual([id, 'You got it.']);
    expect([id, await playground.ending()]).toEqual([id, { output: [output, output], work: [written, optimized] }]);
    await page.click('#next');
  }
  for (const { id, title, solution } of EXERCISES) {
    await titled(title);
    await playground.click('#run');
    expect(await text('#task-verdict')).toContain('still off');
    await playground.run(solution);
    expect([id, await text('#task-verdict')]).toEqual([id, 'Solved.']);
    await page.click('#next');
  }
  await titled('Your own code');
}, 300_000);

test.each([
  ['a syntax error', 'from([1]).where(', 'SyntaxError'],
  ['a thrown error', 'from([]).first()', 'QueryError: first: there are no elements'],
  ['an error that cannot be shown', 'throw Object.assign(new Error(), { message: Object.create(null) })', 'TypeError'],
  ['an error in a timer', 'await new Promise(() => setTimeout(() => { throw new Error("late") }))', 'late'],
  ['an error in a callback', 'let n: number;\nof(1).select(() => n.x).toArray()', 'Line 2: TypeError'],
  [
    'a name from arrays',
    '\n\nof(1).filter(n => n)',
    'Line 3: TypeError: of(...).filter is not a function. On a query, write where',
  ],
  ['endless recursion', 'const down = () => 1 + down(); down()', 'too much recursion'],
  ['an endless loop', 'while (true) {}', 'endless loop'],
])('%s gives a message, and the page goes on working', async (_, code, message) => {
  await playground.open('own');
  await playground.run(code);
  expect(await text('#problem')).toContain(message);
  await playground.run('console.log(of(1, 2).sum())');
  expect([await text('#problem'), await both('.output')]).toEqual(['', ['3', '3']]);
});

test('an error that nothing awaits is shown with its line', async () => {
  await playground.open('own');
  await playground.run('async function main() {\n  await 1;\n  null.x;\n}\nmain()');
  expect(await text('#problem')).toContain('Line 3: TypeError');
  // Firefox also logs it, although the worker has handled it.
  expect(playground.mishaps.splice(0).filter((mishap) => !mishap.includes('null'))).toEqual([]);
});

test("the worker is under the page's policy", async () => {
  // The policy refuses even this address, which needs no network.
  const code = "return fetch('data:,allowed').then((reply) => reply.text(), () => 'refused')";
  await playground.open('own');
  await playground.run(code);
  expect(await text('#plain-output')).toBe("Returned: 'refused'");
  const unguarded = playground.html.replace(/<meta http-equiv="Content-Security-Policy".*?>/, '');
  await playground.open('own', { address: playground.save(unguarded) });
  await playground.run(code);
  expect(await text('#plain-output')).toBe("Returned: 'allowed'");
  expect(playground.mishaps.splice(0).filter((text) => !text.startsWith('Content-Security-Policy'))).toEqual([]);
});

test('work survives a reload', async () => {
  const page = await playground.open('twice');
  await playground.guess('6');
  await playground.write('// edited');
  await page.reload();
  await page.waitForSelector('#result:not([hidden])');
  expect([await text('#verdict'), await playground.code()]).toEqual(['You got it.', '// edited']);
});

test('a shared link opens when it is pasted, and runs only on Run', async () => {
  const page = await playground.open('own');
  await playground.write("return of('é', '😀').last()");
  await page.click('#share');
  const link = await playground.value('#link');
  await page.keyboard.press('Escape');
  await playground.paste(link);
  await titled('Code from a link');
  expect(await playground.workersStarted()).toBe(0);
  await playground.click('#run');
  expect(await text('#written .output')).toBe("Returned: '😀'");
});

test.each([
  ['light', 1280, 'rgb(245, 246, 248)'],
  ['dark', 360, 'rgb(18, 21, 27)'],
])('the views fit and pass axe-core in %s at %d pixels', async (colorScheme, width, background) => {
  await playground.restartIn(colorScheme);
  const page = await playground.open('slow-consumer', { viewport: { width, height: 860 } });
  const inspect = async (view) => {
    const seen = await playground.inspect(`firefox-${view}-${colorScheme}-${width}`);
    const { pageWidth, hidesCode } = await page.evaluate(() => {
      const { scrollHeight, clientHeight } = document.querySelector('.cm-scroller');
      return { pageWidth: document.documentElement.clientWidth, hidesCode: scrollHeight > clientHeight + 1 };
    });
    expect({ view, hidesCode, ...seen }).toEqual({
      view,
      hidesCode: false,
      violations: [],
      width: pageWidth,
      background,
    });
  };
  await inspect('guess');
  await playground.guess('4');
  await playground.press('#position', 'End');
  await page.click('.listing:nth-child(2) summary');
  await inspect('time');
  await playground.go('search-in-loop');
  await titled('A search inside a loop');
  await page.click('#ask-hint');
  await playground.run(`// ${'A line that has to wrap. '.repeat(12)}\n${await playground.code()}`);
  await inspect('exercise');
});
