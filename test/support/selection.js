import { analyzeEdits } from './edited';

const TEST = "import './user';\ntest('it', () => {});";

/**
 * A test for each spelling by which a file `user.js` may load `target`. Each has a package of its own, whose one test
 * imports `user.js`, and all are judged in one pull request.
 */
export function testSpellings(target, spellings, { text = 'export const run = () => EDIT;', shared = {} } = {}) {
  let report;
  beforeAll(async () => {
    const files = Object.values(spellings).flatMap((user, index) =>
      Object.entries({
        'package.json': { name: `p${index}` },
        'src/user.test.js': TEST,
        [target]: text,
        ...shared,
        ...(typeof user === 'string' ? { 'src/user.js': user } : user),
      }).map(([path, content]) => [`p${index}/${path}`, content]),
    );
    report = await analyzeEdits(Object.fromEntries(files));
  });
  test.each(Object.keys(spellings).map((title, index) => [title, index]))('%s', (title, index) => {
    const selected = report.affectedTests.filter((file) => file.startsWith(`p${index}/`));
    expect(selected).toEqual(title.startsWith('not:') ? [] : [`p${index}/src/user.test.js`]);
  });
}
