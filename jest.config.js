const shared = {
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '__tests__/tsconfig.json' }] },
  // Jest's sandbox makes each look-up of a global slow, and the engine makes many.
  sandboxInjectedGlobals: ['Array', 'ArrayBuffer', 'Map', 'Math', 'Number', 'Object', 'Set', 'String', 'Symbol'],
  modulePathIgnorePatterns: ['<rootDir>/.cache'],
};
const installed = { ...shared, globalSetup: '<rootDir>/__tests__/support/install-package.js' };
const suites = (...names) => names.map((name) => `<rootDir>/__tests__/${name}/**/*.test.ts`);
/** These mirror src/. */
const SUBJECTS = ['addons', 'async', 'query', 'engine', 'optimizer', 'operators', 'plan', 'base'];

module.exports = {
  maxWorkers: '100%',
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: 'source',
      testMatch: suites(...SUBJECTS, 'differential', 'conformance'),
    },
    {
      ...shared,
      displayName: 'compiled',
      testMatch: [
        ...suites('conformance'),
        '**/optimizer/saved-work.test.ts',
        '**/differential/{differential,positions}.test.ts',
        '**/async/ready-rows.test.ts',
        '**/operators/**/{known-answers,order,sources,callbacks,aggregates,elements,partition,reshape,filter,keyed,memoize}.test.ts',
      ],
      setupFilesAfterEnv: ['<rootDir>/__tests__/support/force-compiling.ts'],
    },
    { ...installed, displayName: 'package', testMatch: ['<rootDir>/__tests__/package/*.test.ts'] },
    { ...installed, displayName: 'long', testMatch: suites('package/long') },
    { ...installed, displayName: 'runtimes', testMatch: suites('runtimes') },
    { ...installed, displayName: 'browser', testMatch: suites('browser') },
  ],
};
