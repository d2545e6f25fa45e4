// __tests__/released holds what 0.2.0 promised, as programs, and a folder for each later version.
// When one fails, mend the package and not the program.
// Only the wording of messages, of `explain` and of traces is free to change.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { node, ROOT } from '../support/processes';

const OUTPUT = '.cache/released';
const examplesIn = (folder) =>
  readdirSync(join(ROOT, '__tests__/released', folder)).map((name) => `${folder}/${name.replace('.mts', '')}`);
const examples = ['examples', '0.3.0/examples', '0.4.0/examples'].flatMap(examplesIn);

// tsc writes the programs even if their types fail, so the tests after this one still run.
let typeErrors;
beforeAll(() => {
  rmSync(join(ROOT, OUTPUT), { recursive: true, force: true });
  try {
    typeErrors = node(['node_modules/typescript/bin/tsc', '--project', '__tests__/released']);
  } catch (error) {
    typeErrors = error.message;
  }
});

test('the examples, type tests and overloads of each release compile', () => {
  expect(typeErrors).toBe('');
});

test.each([
  ['every export and method of each release is there', 'exports'],
  ['a query works behind a Proxy, and in a Vue ref', 'proxies'],
  ...examples.map((name) => [`released examples give what they show: ${name}`, name]),
])('%s', (_, program) => {
  expect(() => node([`${OUTPUT}/${program}.mjs`])).not.toThrow();
});
