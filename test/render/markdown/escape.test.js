import fc from 'fast-check';
import { renderReport } from '../../../src/render/formats';
import { table } from '../../../src/render/markdown/blocks';
import { codeSpan, escapeText, prose } from '../../../src/render/markdown/escape';
import { printable } from '../../../src/render/terminal-text';
import { readMarkdown } from '../gfm';
import { SEEDED, hostileText, reportNaming } from '../hostile-text';
import { repositoryUrl } from '../sample-report';

/** What GitHub looks for in text once the Markdown is parsed. */
const GITHUB_SYNTAX = /@\w|#\d|\bGH-\d|\$|:\w+:/i;
const visible = (text) => text.replaceAll('\u200b', '').trim();
const someText = hostileText.filter((text) => text.trim() !== '');

describe.each([
  ['escapeText', escapeText],
  ['codeSpan', codeSpan],
])('%s', (_, escape) => {
  test.each([
    ['a paragraph', (markdown) => markdown, ''],
    ['a list item', (markdown) => `- ${markdown}`, ''],
    ['a table cell', (markdown) => table(['H'], [[markdown]]), 'H'],
    ['a link', (markdown) => `[${markdown}](https://git.example)`, ''],
  ])('shows any text as it is in %s', (_, place, heading) => {
    const { structure } = readMarkdown(place('plain'));
    const property = fc.property(someText, (text) => {
      const page = readMarkdown(place(escape(text)));
      expect(page.structure).toEqual(structure);
      expect(visible(page.text.replace(heading, ''))).toBe(visible(printable(text)));
      expect(page.outsideCode).not.toMatch(GITHUB_SYNTAX);
    });
    fc.assert(property, SEEDED);
  });
});

test('prose sets names as code, and with them what GitHub would link', () => {
  expect(prose('`__init__` is *used* by @acme/team (see #12).')).toBe(
    '`__init__` is \\*used\\* by `@acme/team` (see `#12`).',
  );
  expect(prose('a lone ` stays')).toBe('a lone \\` stays');
});

test('no text from the repository changes the structure of the comment, its links or who is notified', async () => {
  const render = (text) => renderReport(reportNaming(text), 'markdown', { repositoryUrl });
  // A long name is wrapped inside its link.
  const unwrapped = ({ structure }) => structure.filter((path) => !path.endsWith('a>br'));
  const structure = unwrapped(readMarkdown(await render('plain')));
  const property = fc.asyncProperty(someText, async (text) => {
    const markdown = await render(text);
    const page = readMarkdown(markdown);
    expect(unwrapped(page)).toEqual(structure);
    expect(page.links.filter((link) => !link.startsWith(`${repositoryUrl}/`))).toEqual([]);
    expect(page.outsideCode).not.toMatch(GITHUB_SYNTAX);
    expect(markdown).not.toMatch(/<!--|^\s*::|##\[|[^\P{Cc}\n]/mu);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 150 });
});
