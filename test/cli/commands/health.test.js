import { reportOf, runCli } from '../../support/cli';
import { createRepository } from '../../support/repository';

let repository;
beforeAll(() => {
  repository = createRepository();
  const users = ['cart', 'mail', 'shop', 'tax', '<b>@team'].flatMap((name, index) => [
    [`src/${name}/use.ts`, `import { rate } from '../billing/rate${index}';\nconsole.log(rate());\n`],
    [`src/billing/rate${index}.ts`, 'export const rate = () => 1;\n'],
  ]);
  repository.commit({ ...Object.fromEntries(users), '.counterweight.yml': 'subdomains: { core: src/billing }\n' });
});

const run = (...args) => runCli(repository.dir, ['health', ...args]);

test.each([
  [[], 0],
  [['--min-grade', 'C'], 0],
  [['--min-grade', 'B'], 1],
  [['--min-grade', 'A', '--min-balance', '3'], 0],
  [['--min-grade', 'E'], 2],
])('%j exits with %i', (args, status) => {
  expect(run(...args).status).toBe(status);
});

test('explains the grade, and lists the rest only with --all', () => {
  const [brief, full] = [run().stdout, run('--all').stdout];
  expect(brief).toMatch(/^Health: Grade C, 75 of 100[^]*−25: 5 of 5 couplings have a balance under 5/);
  expect([brief, full].map((text) => new Set(text.match(/src\/\S+\/use\.ts:2/g)).size)).toEqual([3, 5]);
});

test('keeps names as text in Markdown and Mermaid', () => {
  const markdown = run('--all', '-f', 'markdown').stdout;
  expect(markdown).toContain('`src/<b>@team/use.ts:2`');
  expect(markdown.replace(/`[^`]*`/g, '')).not.toMatch(/<b>|@team/);
  const mermaid = run('-f', 'mermaid').stdout;
  expect([mermaid.match(/==>/g).length, mermaid.includes('<b>')]).toEqual([5, false]);
});

test('--head leaves the working tree aside', () => {
  repository.write({ 'src/extra.ts': 'console.log(1);\n' });
  const sizes = [[], ['--head', 'HEAD']].map((args) => reportOf(repository.dir, ['health', ...args]).files.length);
  expect(sizes).toEqual([11, 10]);
});

test('gives no grade where there is no source', () => {
  const { dir, commit } = createRepository();
  commit({ 'main.rb': 'puts 1\n' });
  expect(runCli(dir, ['health'])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/no TypeScript/) });
});
