import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

test("the README shows the demo's real comment (to renew it: npm run demo -- --update-readme)", () => {
  const comment = execFileSync(process.execPath, ['scripts/demo.mjs'], { encoding: 'utf8', stdio: 'pipe' });
  const [, shown] = readFileSync('README.md', 'utf8').split(/<!-- example-comment:(?:start|end) -->/);
  expect(comment).toContain('discountRate');
  expect(comment).not.toContain('127.0.0.1');
  expect(shown.trim()).toBe(comment.trim());
});
