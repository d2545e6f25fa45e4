import { buildSync } from 'esbuild';
import * as more from '../../src/addons/more';
import { runScript, USER_PROJECT } from '../support/processes';

const NAMES = Object.keys(more);

/** Each operator holds its own name as a string, for its errors and plans. */
function namesIn(contents) {
  const stdin = { contents, resolveDir: USER_PROJECT };
  const options = { stdin, bundle: true, minify: true, format: 'esm', write: false, logLevel: 'error' };
  const { text } = buildSync(options).outputFiles[0];
  return NAMES.filter((name) => new RegExp(`["'\`]${name}["'\`:]`).test(text));
}

test('the main entry point bundles none of lazinq/more', () => {
  expect(namesIn("export * from 'lazinq';")).toEqual([]);
});

test.each(NAMES)('importing %s bundles none of the others', (name) => {
  expect(namesIn(`export { ${name} } from 'lazinq/more';`)).toEqual([name]);
});

test.each(['import', 'require'])('long lines are read or refused in a small heap, under %s', (loader) => {
  expect(runScript(['--max-old-space-size=64'], 'long-line', loader)).toEqual({
    endless: 'TOO_LARGE',
    endlessWide: 'TOO_LARGE',
    longest: 2 ** 24,
    letterByLetter: 3_000_000,
  });
});
