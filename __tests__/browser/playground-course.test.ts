import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { EXERCISES } from '../../playground/src/course/exercises';
import { LESSONS } from '../../playground/src/course/lessons';
import { howMany, READS, whatIsPrinted } from '../../playground/src/course/questions';
import { ROOT } from '../support/processes';
import { OUTCOMES } from './lesson-outcomes';
import { Playground } from './playground-driver';

const playground = new Playground();
const { text, titled } = playground;

test('Next leads through the course, and each lesson shows nothing until it has a guess', async () => {
  const page = await playground.open();
  for (const [index, { id, title, explanation: marked }] of LESSONS.entries()) {
    const explanation = marked.replaceAll('`', '');
    const [guess, output, written, optimized = written] = OUTCOMES[id];
    await titled(title);
    await page.press('#code', 'Control+Enter');
    expect(await playground.workersStarted()).toBe(index);
    expect(await page.locator('#result:visible, #player:visible, #profiled:visible, #run:visible').count()).toBe(0);
    expect(await page.textContent('main')).not.toContain(explanation);

    await playground.guess(guess);
    expect([id, await text('#verdict'), await text('#explanation')]).toEqual([id, 'You got it.', explanation]);
    expect([id, await playground.ending()]).toEqual([id, { output: [output, output], work: [written, optimized] }]);
    await page.click('#next');
  }
  await titled(EXERCISES[0].title);
});

test('the course starts with the sections of docs/deferred-execution.md, in their order', () => {
  const lessonsOf = {
    'Why did my select print nothing? Why did sorting take no time?': ['silent-select', 'sorting'],
    'Does where then toArray loop twice?': ['one-loop', 'endless'],
    'Why did my "copy" empty itself?': ['copy'],
    'Did that run twice?': ['twice', 'memoize'],
    'When does the connection close?': ['connection'],
  };
  const sections = readFileSync(`${ROOT}/docs/deferred-execution.md`, 'utf8').match(/(?<=^## ).*/gm);
  const ids = sections.flatMap((section) => lessonsOf[section]);
  expect(LESSONS.slice(0, ids.length).map(({ id }) => id)).toEqual(ids);
});

test('the answer comes from the run: with other data in the lesson, another guess is right', async () => {
  const scriptHash = (html) =>
    createHash('sha256')
      .update(/<script>(.*)<\/script>/s.exec(html)[1])
      .digest('base64');
  const edited = playground.html.replace('big = from([5, 20, 30])', 'big = from([5, 20, 30, 40])');
  await playground.open('twice', {
    address: playground.save(edited.replace(scriptHash(playground.html), scriptHash(edited))),
  });
  await playground.guess('6');
  expect([await text('#verdict'), await text('#guessed'), await text('#answer')]).toEqual(['Not quite.', '6', '8']);
});

test('a guess that is no number is asked for again, and Skip shows the run', async () => {
  const page = await playground.open('twice');
  for (const guess of ['', 'six', '1.5']) {
    await playground.guess(guess);
    expect(await text('#guess-problem')).toBe('Write a whole number, or press Skip.');
  }
  expect(await playground.workersStarted()).toBe(0);
  await playground.click('#skip');
  expect([await text('#verdict'), await text('#answer')]).toEqual(['Here is what happens.', '6']);
  expect([await page.isVisible('#guessed-row'), await page.isVisible('#player')]).toEqual([false, true]);
});

test('a guess and an edit are still there after Next and Previous, until Start over', async () => {
  const page = await playground.open('twice');
  const original = await page.inputValue('#code');
  await playground.guess('3');
  await playground.run('return of(1).sum()');
  await page.click('#next');
  await titled('What does memoize change?');
  await page.click('#previous');
  await page.waitForSelector('#changed');
  expect([await text('#guessed'), await text('#answer'), await page.inputValue('#code')]).toEqual([
    '3',
    '6',
    'return of(1).sum()',
  ]);
  await page.click('#restart');
  expect([await page.inputValue('#code'), await page.isVisible('#quiz'), await page.isVisible('#result')]).toEqual([
    original,
    true,
    false,
  ]);
});

test.each([
  ['A, "b"', "['a', 'b']", true],
  ['b a', 'a\nb', false],
  ['110', '1\n10', false],
  ['1', '-1', false],
  ['1 5', '1.5', false],
  ['a', 'a\nb', false],
])('the guess %j for the output %j is %j', (guess, output, isRight) => {
  expect(whatIsPrinted('').matches(guess, output)).toBe(isRight);
});

test('a count is compared as a number', () => {
  const { matches } = howMany('written', READS, '');
  expect([matches('06', '6'), matches('60', '6')]).toEqual([true, false]);
});
