import { node, run } from '../../support/processes';

test('publint and attw find nothing', () => {
  expect(run('npx', ['publint', 'run', process.env.LAZINQ_TARBALL, '--strict'])).toContain('All good');
  expect(run('npx', ['attw', process.env.LAZINQ_TARBALL])).toContain('No problems found');
});

test.each(['reference', 'api-report'])('the generated %s is current', (script) => {
  expect(() => node([`scripts/${script}.mjs`, '--check'])).not.toThrow();
});
