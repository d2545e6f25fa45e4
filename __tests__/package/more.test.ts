import { buildSync } from 'esbuild';
import * as more from '../../src/more';
import { USER_PROJECT } from '../support/processes';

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
