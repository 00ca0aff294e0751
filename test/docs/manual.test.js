import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LANGUAGE_NAMES } from '../../src/config/language-names.ts';
import { RULE_CATALOGUE } from '../../src/report/rule-catalogue.ts';

const read = (path) => readFileSync(path, 'utf8');
const inside = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
const pages = inside('docs').filter((path) => path.endsWith('.md'));
const examples = inside('examples')
  .map((folder) => `${folder}/README.md`)
  .filter(existsSync);

const anchorsOf = (path) =>
  (read(path).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading in it', () => {
  const links = ['README.md', ...pages, ...examples].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(
    links.filter(({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))),
  ).toEqual([]);
});

test('the README links every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the manual lists exactly the rules, with their severities', () => {
  const rows = [...read('docs/rules.md').matchAll(/^\| `([\w-]+)` +\| (\w+)/gm)];
  expect(Object.fromEntries(rows.map(([, name, severity]) => [name, severity]))).toEqual(
    Object.fromEntries(Object.entries(RULE_CATALOGUE).map(([name, { severity }]) => [name, severity])),
  );
});

test('the manual names every value of `languages`', () => {
  const [row] = /^\| `languages`.*/m.exec(read('docs/configuration.md'));
  expect(LANGUAGE_NAMES.filter((name) => !row.includes(`\`${name}\``))).toEqual([]);
});
