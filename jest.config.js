const shared = {
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '__tests__/tsconfig.json' }] },
  modulePathIgnorePatterns: ['<rootDir>/.cache'],
};
const suites = (...names) => names.map((name) => `<rootDir>/__tests__/${name}/**/*.test.ts`);

module.exports = {
  testTimeout: 120_000,
  projects: [
    { ...shared, displayName: 'source', testMatch: suites('behaviour', 'async', 'differential', 'conformance') },
    {
      ...shared,
      displayName: 'compiled',
      testMatch: [...suites('differential', 'conformance'), '**/behaviour/{known-answers,order,results,saved-work,sources}.test.ts'],
      setupFilesAfterEnv: ['<rootDir>/__tests__/support/force-compiling.ts'],
    },
    { ...shared, displayName: 'package', testMatch: suites('package') },
    { ...shared, displayName: 'runtimes', testMatch: suites('runtimes') },
    { ...shared, displayName: 'browser', testMatch: suites('browser') },
  ],
};
