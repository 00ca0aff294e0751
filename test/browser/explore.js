/* global document, history, innerHeight, innerWidth, requestAnimationFrame, window */
import { renderExplorer } from '../../src/render/html/document';
import { openPage } from './chromium';

export const NARROW = { width: 420, height: 800 };

let opened = [];

// No test may leave a request or an error behind.
afterEach(async () => {
  const pages = opened;
  opened = [];
  for (const { page } of pages) await page.close();
  expect(pages.flatMap(({ requests, errors }) => [...requests, ...errors])).toEqual([]);
});

export async function exploreHtml(html, settings) {
  opened.push(await openPage(html, settings));
  return opened.at(-1).page;
}

export const explore = (view, settings) => exploreHtml(renderExplorer(view, 'dist'), settings);

export const textOf = (page, selector) => page.$eval(selector, (node) => node.textContent);
export const textsOf = (page, selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));

/** A canvas has no elements to query, so this asks Cytoscape, which keeps itself on its container. */
export function drawing(page) {
  return page.$eval('#graph', async (container) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const graph = container._cyreg.cy;
    const { left, top, width, height } = container.getBoundingClientRect();
    const name = (node) => node.data('label').split('\n')[0];
    const onPage = ({ x, y }) => [Math.round(left + x), Math.round(top + y)];
    const boxes = graph.nodes(':childless');
    const { x1, x2, y1, y2 } = graph.nodes('.chosen').renderedBoundingBox();
    return {
      zoom: graph.zoom(),
      boxes: Object.fromEntries(boxes.map((node) => [name(node), onPage(node.renderedPosition())])),
      labels: boxes.map((node) => node.data('label')),
      lit: graph.nodes().not('.faded').map(name),
      arrows: graph.edges(':visible').map((edge) => ({
        ends: `${name(edge.source())} → ${name(edge.target())}`,
        look: ['source-arrow-shape', 'line-style', 'target-arrow-fill'].map((key) => edge.style(key)).join(' '),
        problems: edge.data('problems'),
        at: onPage(edge.renderedMidpoint()),
      })),
      chosen: graph.nodes('.chosen').map(name),
      isChosenInView: x2 > x1 && x1 >= 0 && y1 >= 0 && x2 <= width && y2 <= height,
      background: [left + 3, top + 3],
      textColour: boxes.first().style('color'),
    };
  });
}

export const boxesOf = async (page) => Object.keys((await drawing(page)).boxes).sort();

export async function search(page, words) {
  await page.focus('input[type=search]');
  await page.keyboard.sendCharacter(words);
}

export async function jumpTo(page, words) {
  await search(page, words);
  await page.keyboard.press('Enter');
}

/** Clicks the first button whose text holds the words. */
export async function press(page, words) {
  const find = (text) => [...document.querySelectorAll('button')].find((each) => each.textContent.includes(text));
  await (await page.evaluateHandle(find, words)).click();
}

/** As the browser's Back (-1) and Forward (1) do. */
export function travel(page, steps) {
  return page.evaluate(
    (by) =>
      new Promise((resolve) => (window.addEventListener('popstate', () => resolve(), { once: true }), history.go(by))),
    steps,
  );
}

/** Whether all of the element is on the screen, with nothing over its middle. */
export function isOnScreen(page, selector) {
  return page.$eval(selector, (node) => {
    const { top, bottom, left, right } = node.getBoundingClientRect();
    const isOnTop = node.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
    return top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth && isOnTop;
  });
}

/** The text of the list whose heading starts with the title. */
export async function sectionOf(page, title) {
  return (await textsOf(page, '#panel section')).find((text) => text.startsWith(title));
}
