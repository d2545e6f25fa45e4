import { thrownBy } from '../support/probe';
import { node } from '../support/processes';

test('the type tests compile against the built package', () => {
  expect(node(['node_modules/typescript/bin/tsc', '--project', '__tests__/package/types'])).toBe('');
});

test('a compile error says what the run would', () => {
  const refusal = thrownBy(() =>
    node(['node_modules/typescript/bin/tsc', '--project', '__tests__/package/types/refused']),
  );
  expect(refusal.message.split('\n').filter((line) => line.includes('error TS'))).toEqual([
    expect.stringContaining("The name 'key' is taken by the key itself. Choose another."),
    expect.stringContaining("The name 'row' is taken by the row itself. Choose another."),
    expect.stringContaining('Wrap an aggregator in running(), moving() or overall().'),
  ]);
});
