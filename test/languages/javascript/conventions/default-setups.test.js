import { analyzeEdits } from '../../../support/edited';

const TEST = "it('works', () => {});";

test('a set-up file that no config names selects the tests of its own runner or project', async () => {
  const { affectedTests } = await analyzeEdits({
    'web/cypress/support/e2e.ts': 'beforeEach(() => EDIT);',
    'web/cypress/e2e/cart.cy.ts': TEST,
    'web/src/cart.test.ts': TEST,
    'api/spec/helpers/clock.js': 'beforeEach(() => EDIT);',
    'api/spec/order.spec.js': TEST,
    'angular.json': {
      projects: { admin: { root: 'admin', architect: { test: { options: { polyfills: ['admin/first.ts'] } } } } },
    },
    'admin/first.ts': 'start(EDIT);',
    'admin/app.spec.ts': TEST,
  });
  expect(affectedTests).toEqual(['admin/app.spec.ts', 'api/spec/order.spec.js', 'web/cypress/e2e/cart.cy.ts']);
});
