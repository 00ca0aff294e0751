// An internal error must fail a test, not turn into a blind spot. The bundles that tests start inherit this.
process.env.COUNTERWEIGHT_STRICT = '1';

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  // These need Chromium: `npm run test:browser`.
  testPathIgnorePatterns: ['/test/browser/'],
  transform: { '\\.(ts|js|mjs)$': '<rootDir>/test/support/transform.cjs' },
  testTimeout: 120_000,
};
