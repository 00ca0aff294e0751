import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

test("the example is the demo's real comment (to renew it and its picture: npm run demo -- --update)", () => {
  const comment = execFileSync(process.execPath, ['scripts/demo.mjs'], { encoding: 'utf8', stdio: 'pipe' });
  expect(comment).toMatch(
    /Breaking.*POST \/api\/returns[^]*broken-request[^]*`discountRate`.*may now throw.*out through route/,
  );
  expect(comment).toContain('balance-regression');
  expect(comment).not.toContain('127.0.0.1');
  expect(readFileSync('examples/shop/comment.md', 'utf8')).toBe(comment);
});

test('the same holds for the example in Python', () => {
  const args = ['scripts/demo.mjs', '--example', 'python-shop'];
  const comment = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });
  expect(comment).toMatch(/stale-caller[^]*may now raise[^]*POST \/orders\/quote/);
  expect(readFileSync('examples/python-shop/comment.md', 'utf8')).toBe(comment);
});
