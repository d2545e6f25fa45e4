import { buildSync } from 'esbuild';
import { copied, FILE_ANSWERS, node, ROOT, runScript, USER_PROJECT } from '../support/processes';

test('an error from an async run has the awaiting function in its stack', () => {
  expect(runScript([], 'service-stacks')).toEqual([]);
});

test('without the symbols for disposal, the methods are under the registered ones', () => {
  const outfile = `${USER_PROJECT}/global-lazinq.js`;
  const stdin = { contents: "export * from 'lazinq';", resolveDir: USER_PROJECT };
  buildSync({ stdin, outfile, bundle: true, globalName: 'lazinq' });
  expect(runScript([], 'service-dispose', outfile)).toEqual([
    ['DISPOSED', false],
    ['DISPOSED', false],
  ]);
});

test('the streams of real packages give their elements and their early errors', () => {
  expect(JSON.parse(node([`${__dirname}/scripts/service-packages.mjs`], ROOT))).toEqual({
    through2: 'refused',
    csv: 'CSV_QUOTE_NOT_CLOSED',
    csvLeftEarly: { record: ['MIT License'], readToEnd: false },
    file: 'ENOENT',
    execa: 42,
  });
});

test('a service operator that was left has no unhandled rejection and no timer', () => {
  expect(runScript([], 'service-faults', 'lateFailures')).toEqual({
    outcomes: ['QueryError', 'QueryError', 'AbortError', 'AbortError', 1, 1],
    timers: 0,
  });
});

test('no service operator holds more as its run goes on', () => {
  expect(runScript(['--expose-gc'], 'service-faults', 'growing')).toEqual([]);
});

test('the service operators infer their types', () => {
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  const file = copied('package/scripts/service-types.mts');
  expect(node([require.resolve('typescript/bin/tsc'), ...options, file], USER_PROJECT)).toBe('');
});

test.each(['import', 'require'])(
  'an HTTP API with offsets is sent just the requests that are needed, under %s',
  (loader) => {
    expect(JSON.parse(node(['__tests__/package/scripts/offset-api.mjs', loader]))).toEqual({
      count: [5000, 1],
      page: [4000, 1],
      latest: [99_790, 2],
      all: [true, 50],
      enriched: [200, 4],
      aborted: ['AbortError', 1],
    });
  },
);

test.each(['import', 'require'])('files are read under %s', (loader) => {
  copied('package/scripts/load.mjs');
  expect(runScript([], 'files', loader)).toEqual(FILE_ANSWERS);
});
