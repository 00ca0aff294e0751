// An internal error must fail a test, not turn into a blind spot. The bundles that tests start inherit this.
process.env.COUNTERWEIGHT_STRICT = '1';

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  // These need other programs: Chromium for `npm run test:browser`, and Gitea and act for `npm run test:forge`.
  testPathIgnorePatterns: ['/test/browser/', '/test/forge/'],
  transform: { '\\.(ts|js|mjs)$': '<rootDir>/test/support/transform.cjs' },
  testEnvironment: '<rootDir>/test/support/environment.cjs',
  moduleNameMapper: {
    '^typescript$': '<rootDir>/test/support/compiler.cjs',
    '^@typescript-eslint/(typescript-estree|scope-manager)$': '<rootDir>/test/support/$1.cjs',
  },
  // Jest would keep a core for itself, which on two leaves a single worker.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
