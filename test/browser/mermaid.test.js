/* global document, DOMParser, mermaid */
import { readFileSync } from 'node:fs';
import { renderReport } from '../../src/render/formats';
import { writeFlowchart } from '../../src/render/mermaid/flowchart';
import { printable } from '../../src/render/terminal-text';
import { HOSTILE_PIECES, reportNaming } from '../render/hostile-text';
import { caller, change, largeReport, report, shopReport, times } from '../render/sample-report';
import { openPage } from './chromium';

const GITHUB_COLUMN = 800;

function deepReport(file, symbol) {
  const key = (depth) => `src/level${depth}/${file}.ts#${symbol}${depth}`;
  const pathFrom = (depth) => times(depth, (index) => key(depth - 1 - index));
  const callers = times(3, (at) => caller(key(at + 1), pathFrom(at + 1)));
  const entryPoints = [{ kind: 'route', name: 'POST /orders', file: callers[2].file, symbol: callers[2].symbol }];
  return report({ changes: [change(key(0), { callers, entryPoints })] });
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
          // An arrow that passes behind a box seems to start there.
          crossed: all('.node').flatMap((node) => {
            const { left, right, top, bottom } = node.getBoundingClientRect();
            const isInside = ({ x, y }) => left + 4 < x && x < right - 4 && top + 4 < y && y < bottom - 4;
            const passes = (path) => {
              const points = Array.from({ length: 101 }, (_, step) =>
                path.getPointAtLength((path.getTotalLength() * step) / 100).matrixTransform(path.getScreenCTM()),
              );
              const isNear = ({ x, y }) => left - 8 < x && x < right + 8 && top - 8 < y && y < bottom + 8;
              return !isNear(points[0]) && !isNear(points[100]) && points.some(isInside);
            };
            return all('path.flowchart-link').some(passes) ? node.textContent : [];
          }),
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
    const { labels, arrows } = await draw(await renderReport(shopReport(), 'mermaid'), theme);
    expect(labels).toEqual(
      expect.arrayContaining(['totalcart/total.ts', 'checkoutorders/checkout.tsdoesn’t check', 'POST /payroute']),
    );
    expect(arrows).toBe(4);
  });

  test.each(['shop', 'python-shop'])('leads no arrow behind a box in the example %s', async (example) => {
    const [, source] = /```mermaid\n([^]*?)```/.exec(readFileSync(`examples/${example}/comment.md`, 'utf8'));
    expect((await draw(source)).crossed).toEqual([]);
  });

  test.each([
    ['broad', largeReport(200, (index) => `aRatherLongFunctionName${index}`), 2],
    ['deep', deepReport('orders', 'placeOrder'), 4],
    // The way from the route is drawn whole or not at all, so only the direct caller is left.
    ['deep and wordy', deepReport('a-rather-long-file-name', 'aRatherLongFunctionName'), 1],
  ])("a %s graph keeps three quarters of its size in GitHub's column", async (_, subject, fewest) => {
    const { width, arrows } = await draw(await renderReport(subject, 'mermaid'));
    expect(arrows).toBeGreaterThanOrEqual(fewest);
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
    const squeeze = (text) => text.replace(/\s+/g, '');
    expect(labels.map(squeeze).sort()).toEqual(names.map((text) => squeeze(printable(text))).sort());
    expect(tags.filter((tag) => !['p', 'br', 'span'].includes(tag))).toEqual([]);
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
