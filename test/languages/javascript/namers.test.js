import { analyzeEdits } from '../../support/edited';

test('a changed file that is only named is a blind spot, and selects the tests of the file that names it', async () => {
  const testOf = (name) => `import './${name}';\ntest('it', () => {});`;
  const report = await analyzeEdits({
    'src/jobs/nightly.ts': 'export const run = () => EDIT;',
    'src/rates.toml': 'rate = EDIT',
    'src/lonely.ts': 'export const lonely = () => EDIT;',
    'src/queue.ts': "schedule({ script: 'jobs/nightly.js', table: 'rates.toml' });",
    'src/queue.test.ts': testOf('queue'),
    'src/words.ts': "// As in `lonely.ts`.\nsay('lonely', 'nightly', './jobs');",
    'src/jobs/index.ts': 'export {};',
    'tools/jobs.ts': 'export const jobs = () => EDIT;',
    'src/words.test.ts': testOf('words'),
  });
  expect(report.affectedTests).toEqual(['src/queue.test.ts']);
  expect(report.blindSpots).toEqual(
    ['src/jobs/nightly.ts', 'src/rates.toml'].map((file) => ({
      file,
      reason: expect.stringContaining('`src/queue.ts` names it'),
    })),
  );
});
