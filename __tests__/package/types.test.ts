import { node } from '../support/processes';

test('the type tests compile against the built package', () => {
  expect(node(['node_modules/typescript/bin/tsc', '--project', '__tests__/types'])).toBe('');
});
