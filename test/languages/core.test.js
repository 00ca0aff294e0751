import { readFileSync, readdirSync } from 'node:fs';

const NAMES = {
  'a manifest': /package(?:-lock)?\.json|[tj]sconfig|deno\.json|node_modules|pyproject|go\.mod|Cargo\./,
  'an extension': /[\w*\\'"`]\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|rs)\b(?!\.\w)|\[c?m?c?\]\?|\[jt\]s/,
  'a runner': /\b(?:jest|vitest|mocha|playwright|cypress|pytest)\b/i,
  'a framework': /\b(?:React|Vue|Svelte\w*|Angular|Nuxt|Next\.js|Nest(?:JS)?|Astro|Django|Flask|[wW]ebpack|Babel)\b/,
  'a parser': /from '(?:typescript|@typescript-eslint\/|web-tree-sitter)/,
};
/** These name files of Counterweight's own, or of a program that it starts, and none of the analysed repository. */
const OWN_FILES = ['cli/run.ts', 'render/mermaid/svg.ts', 'render/html/document.ts'];

// `links` holds the conventions of the web, which run across languages.
const core = readdirSync('src', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && !/^(?:languages|links)\//.test(path) && !OWN_FILES.includes(path));

test.each(Object.entries(NAMES))('no file outside src/languages and src/links names %s', (_, name) => {
  const lines = core.flatMap((path) =>
    readFileSync(`src/${path}`, 'utf8')
      .split('\n')
      .filter((line) => name.test(line))
      .map((line) => `${path}: ${line.trim()}`),
  );
  expect(core.length).toBeGreaterThan(100);
  expect(lines).toEqual([]);
});
