export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  // These need Chromium: `npm run test:browser`.
  testPathIgnorePatterns: ['/test/browser/'],
  transform: { '\\.(ts|js|mjs)$': '<rootDir>/test/support/transform.cjs' },
  testTimeout: 120_000,
};
