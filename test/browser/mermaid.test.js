/* global document, DOMParser, mermaid */
import { renderReport } from '../../src/render/formats';
import { LONGEST_TITLE } from '../../src/render/mermaid/diagram';
import { writeFlowchart } from '../../src/render/mermaid/flowchart';
import { printable } from '../../src/render/terminal-text';
import { shorten } from '../../src/render/wording/sentence';
import { HOSTILE_PIECES, reportNaming } from '../render/hostile-text';
import { caller, change, largeReport, report, shopReport, times } from '../render/sample-report';
import { openPage } from './chromium';

const GITHUB_COLUMN = 800;

function deepReport() {
  const key = (depth) => `src/level${depth}/a-rather-long-file-name.ts#aRatherLongFunctionName${depth}`;
  const pathFrom = (depth) => times(depth, (index) => key(depth - 1 - index));
  return report({ changes: [change(key(0), { callers: times(9, (at) => caller(key(at + 1), pathFrom(at + 1))) })] });
}

describe.each([
  [11, 'mermaid'],
  [12, 'mermaid-12'],
])('Mermaid %i', (version, name) => {
  let opened;
  beforeAll(async () => {
    opened = await openPage('<!doctype html><meta charset="utf-8"><body></body>');
    await opened.page.addScriptTag({ path: `node_modules/${name}/dist/mermaid.min.js` });
  });

  const draw = (source, theme = 'default') =>
    opened.page.evaluate(
      async (source, theme) => {
        mermaid.initialize({ startOnLoad: false, theme });
        document.body.innerHTML = (await mermaid.render('diagram', source)).svg;
        const all = (selector) => [...document.querySelectorAll(selector)];
        const drawn = {
          width: document.querySelector('svg').viewBox.baseVal.width,
          labels: all('.node .nodeLabel').map((label) => label.textContent),
          groups: all('.cluster .nodeLabel').map((label) => label.textContent),
          tags: [...new Set(all('.nodeLabel *').map((tag) => tag.localName))],
          arrows: all('path.flowchart-link').length,
        };
        // GitHub sanitises the drawing once Mermaid has measured it, and keeps few tags in a label.
        for (const tag of all('.nodeLabel :not(p, b, br, span)')) tag.replaceWith(...tag.childNodes);
        const clipped = all('.nodeLabel').filter((label) => {
          const range = document.createRange();
          range.selectNodeContents(label);
          const [text, box] = [range, label.closest('foreignObject')].map((each) => each.getBoundingClientRect());
          return text.width > box.width + 1 || text.height > box.height + 1;
        });
        return { ...drawn, clipped: clipped.map((label) => label.textContent) };
      },
      source,
      theme,
    );

  test('is the version under test', async () => {
    expect((await import(`${name}/package.json`)).version).toMatch(new RegExp(`^${version}\\.`));
  });

  test.each(['default', 'dark'])('draws the graph in the %s theme', async (theme) => {
    const { labels, groups, arrows } = await draw(await renderReport(shopReport(), 'mermaid'), theme);
    expect(labels).toEqual(
      expect.arrayContaining(['totaltotal.ts', 'checkoutcheckout.tsdoesn’t check', 'payroutes.ts']),
    );
    expect(groups.sort()).toEqual(['src/billing', 'src/cart', 'src/orders', 'src/web']);
    expect(arrows).toBe(4);
  });

  test.each([
    ['broad', largeReport(200, (index) => `aRatherLongFunctionName${index}`)],
    ['deep', deepReport()],
  ])("a %s graph keeps three quarters of its size in GitHub's column", async (_, subject) => {
    const { width, arrows } = await draw(await renderReport(subject, 'mermaid'));
    expect(arrows).toBeGreaterThan(1);
    expect(GITHUB_COLUMN / width).toBeGreaterThan(0.75);
  });

  test('no label is clipped once GitHub has sanitised it, as one in <small> would be', async () => {
    const source = await renderReport(shopReport(), 'mermaid');
    expect((await draw(source)).clipped).toEqual([]);
    const small = source.replaceAll(/<span [^>]*>/g, '<small>').replaceAll('</span>', '</small>');
    expect((await draw(small)).clipped).not.toEqual([]);
  });

  test('a caption keeps its last entity', async () => {
    const nodes = [{ id: 'a', kind: 'plain', title: 'a', captions: ['_app_.ts'] }];
    expect((await draw(writeFlowchart({ nodes, edges: [] }))).labels).toEqual(['a_app_.ts']);
  });

  test('hostile names stay text', async () => {
    const names = HOSTILE_PIECES.flatMap((piece) => [`${piece}z`, `z ${piece}`]);
    const nodes = names.map((title, index) => ({ id: `${index}`, kind: 'plain', title, captions: [] }));
    const { labels, tags } = await draw(writeFlowchart({ nodes, edges: [] }));
    const squeeze = (text) => text.replace(/\s+/g, ' ').trim();
    expect(labels.map(squeeze).sort()).toEqual(
      names.map((text) => squeeze(printable(shorten(text, LONGEST_TITLE)))).sort(),
    );
    expect(tags).toEqual(['p']);
    expect((await draw(await renderReport(reportNaming('"] end %% <a>'), 'mermaid'))).arrows).toBe(2);
    expect([...opened.requests, ...opened.errors]).toEqual([]);
  });
});

test('--format svg draws through the Mermaid CLI, and hostile names stay text', async () => {
  const name = '"]<script>`$$&';
  const svg = await renderReport(reportNaming(name), 'svg');
  const { page } = await openPage('<!doctype html>');
  const drawn = await page.evaluate((svg) => {
    const image = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return {
      title: image.querySelector('b')?.textContent,
      faults: image.querySelectorAll('script, parsererror').length,
    };
  }, svg);
  expect(drawn).toEqual({ title: name, faults: 0 });
});
