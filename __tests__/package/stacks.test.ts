import { runScript } from '../support/processes';

let seen;
beforeAll(() => (seen = runScript([], 'stacks')));

const notWithin = (outcomes, limit) => Object.entries(outcomes).filter(([, { frame }]) => frame < 1 || frame > limit);

test("an error of ours has the user's line among its first three frames", () => {
  expect(notWithin(seen.ours, 3)).toEqual([]);
});

test("a callback's error has it among the ten that Node keeps", () => {
  expect(notWithin(seen.callbacks, 10)).toEqual([]);
});

test('an async error has the awaiting function', () => {
  expect(Object.keys(seen.awaited).filter((title) => !seen.awaited[title])).toEqual([]);
});

test('an error from a query in a callback points at that callback', () => {
  expect(seen.nested).toContain('at inner');
});

test("a report's error names its column", () => {
  for (const title of ['report', 'a compiled report', 'a report as written', 'iteration']) {
    expect(seen.ours[title].heading).toMatch(/^TypeError: sum: .*'x'.* \(in the column 't'\)$/);
  }
  expect(seen.ours['a nested report'].heading).toMatch(/ \(in the column 'by.t'\)$/);
});
