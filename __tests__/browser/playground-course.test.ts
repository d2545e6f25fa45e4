import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { EXERCISES } from '../../playground/src/course/exercises';
import { LESSONS } from '../../playground/src/course/lessons';
import { wholeNumberIn } from '../../playground/src/course/questions';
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
    await page.click('#code');
    await page.keyboard.press('Control+Enter');
    expect(await playground.workersStarted()).toBe(index);
    expect(await page.locator('#result:visible, #player:visible, #profiled:visible, #run:visible').count()).toBe(0);
    expect(await page.textContent('main')).not.toContain(explanation);

    await playground.guess(...guess);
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
    expect(await text('#guess-problem')).toBe('Write a whole number in digits, or press Skip.');
  }
  expect(await playground.workersStarted()).toBe(0);
  await playground.click('#skip');
  expect([await text('#verdict'), await text('#answer')]).toEqual(['Here is what happens.', '6']);
  expect([await page.isVisible('#guessed-row'), await page.isVisible('#player')]).toEqual([false, true]);
});

test('every output that is offered and was not printed is wrong', async () => {
  const lessons = LESSONS.filter(({ question }) => 'choices' in question.form);
  const verdicts = [];
  for (const { id, question } of lessons) {
    const page = await playground.open(id);
    await playground.click('#check');
    expect(await text('#guess-problem')).toBe('Pick one of the outputs, or press Skip.');
    for (const choice of question.form.choices) {
      await playground.guess(...choice);
      if ((await text('#verdict')) === 'You got it.') verdicts.push([id, choice]);
      await page.click('#restart');
    }
  }
  expect([lessons.length, verdicts]).toEqual([4, lessons.map(({ id }) => [id, OUTCOMES[id][0]])]);
});

test('each number has a field, and all must be filled and right', async () => {
  await playground.open('sorting');
  await playground.guess('0 and 3');
  expect(await text('#guess-problem')).toContain('in each field');
  await playground.guess('3', '0');
  expect([await text('#verdict'), await text('#guessed'), await text('#answer')]).toEqual(['Not quite.', '3 0', '0 3']);
});

test('a number may have leading zeros and groups of three', () => {
  expect([' 06 ', '500,000', '1 000', '1,5', '0 3', '-1'].map(wholeNumberIn)).toEqual([
    '6',
    '500000',
    '1000',
    undefined,
    undefined,
    undefined,
  ]);
});
