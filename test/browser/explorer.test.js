/* global document, getComputedStyle, innerWidth */
import { renderExplorer } from '../../src/render/html/document';
import { reportView } from '../../src/render/html/report-view';
import { reportNaming } from '../render/hostile-text';
import { HEAD, report, repositoryUrl, shopReport } from '../render/sample-report';
import { createRegression, runCli } from '../support/cli';
import { openPage } from './chromium';
import { boxesOf, drawing, explore, exploreHtml, textOf } from './explore';
import { monorepoView } from './generated';

const exploreReport = (subject, settings) => explore(reportView(subject, repositoryUrl), settings);

test('a small pull request opens on its symbols, with the findings beside them', async () => {
  const page = await exploreReport(shopReport());
  expect(await boxesOf(page)).toEqual(['Badge.draw', 'checkout', 'oldTotal', 'pay', 'rate.ts', 'rows.ts', 'total']);
  expect(await textOf(page, 'h1')).toContain('Failed with 1 error');
  expect(await textOf(page, '#panel')).toContain('Fix: Pass the rate into total.');
});

test("the command's own page leads from a finding to its coupling", async () => {
  const page = await exploreHtml(runCli(createRegression().dir, ['--format', 'html']).stdout);
  await page.click('#panel .bad button');
  expect(await textOf(page, '#panel')).toMatch(/total.ts → rate.ts.*Too tight.*Balance3/);
});

test('a click on a node explains it and links to its line', async () => {
  const page = await exploreReport(shopReport());
  await page.mouse.click(...(await drawing(page)).boxes.total);
  expect(await textOf(page, '#panel')).toMatch(
    /signature changed · high risk.*may now return null.*1 of 2 callers doesn’t check.*Used by.*checkout/,
  );
  expect(await page.$eval('#panel a', (link) => link.href)).toBe(`${repositoryUrl}/blob/${HEAD}/src/cart/total.ts#L3`);
});

test('a click on an edge gives its scores and evidence', async () => {
  const page = await exploreReport(shopReport());
  await page.mouse.click(...(await drawing(page)).arrows.find(({ problems }) => problems > 0).at);
  expect(await textOf(page, '#panel')).toMatch(/Strength8.*Distance6.*Volatility10.*Balance3.*calls rate.*total.ts:4/);
});

test.each([
  ['strength', '10', ['legacy.ts', 'rows.ts']],
  ['distance', '8', []],
  ['volatility', '10', ['rate.ts', 'total.ts']],
  ['risk', '2', ['Badge.draw', 'checkout', 'rate.ts', 'total']],
])('the %s filter at %s', async (name, value, expected) => {
  const page = await exploreReport(shopReport());
  await page.select(`select[name=${name}]`, value);
  expect(await boxesOf(page)).toEqual(expected);
});

test('a search finds what a filter hides, by keyboard alone', async () => {
  const page = await exploreReport(shopReport());
  await page.select('select[name=distance]', '8');
  await page.keyboard.type('/checkout');
  expect(await textOf(page, '#panel')).toContain('symbol in src/orders/checkout.ts');
  await page.keyboard.press('Enter');
  expect((await drawing(page)).chosen).toEqual(['checkout']);
  expect(await page.$eval('select[name=distance]', (menu) => menu.value)).toBe('8');
  await page.keyboard.press('Escape');
  expect((await drawing(page)).chosen).toEqual([]);
});

test('arrow keys select in the graph, and Enter collapses', async () => {
  const page = await exploreReport(shopReport());
  await page.focus('#graph');
  await page.keyboard.press('ArrowRight');
  expect(await textOf(page, '#panel h2')).toBe('src/cart');
  await page.keyboard.press('Enter');
  expect(await boxesOf(page)).toEqual(['checkout', 'pay', 'rate.ts', 'rows.ts', 'src/cart']);
});

test('a double click expands a module', async () => {
  const page = await exploreReport(shopReport());
  await page.click('.controls button:last-child');
  await page.mouse.click(...(await drawing(page)).boxes['src/billing'], { count: 2, delay: 20 });
  expect(await boxesOf(page)).toEqual(['rate.ts', 'src/cart', 'src/db', 'src/orders', 'src/web']);
});

test('hostile names stay text', async () => {
  const name = '</script><!--<img src=x onerror=alert(1)>"&amp;';
  const page = await exploreReport(reportNaming(name));
  expect(await textOf(page, '#panel')).toContain(name);
  await page.keyboard.type('/img');
  await page.keyboard.press('Enter');
  expect(await textOf(page, '#panel h2')).toContain('<img src=x');
  expect(await page.$$('img')).toEqual([]);
});

test('the page may not make a request', async () => {
  const { page, errors } = await openPage(renderExplorer(reportView(report(), repositoryUrl), 'dist'));
  expect(await textOf(page, '#status')).toBe('Nothing to draw.');
  await expect(page.evaluate(() => fetch('data:,text'))).rejects.toThrow('Failed to fetch');
  expect(errors.join()).toContain('Content Security Policy');
});

test('follows the dark scheme, and fits a narrow screen', async () => {
  const page = await exploreReport(shopReport(), { scheme: 'dark', width: 375, height: 700 });
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(14, 18, 23)');
  expect((await drawing(page)).textColour).toBe('rgb(232,237,243)');
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
});

test('a whole repository opens on its modules, legibly, and a search opens the way to any file', async () => {
  const view = monorepoView();
  const page = await explore(view);
  const { boxes, arrows, zoom } = await drawing(page);
  expect(Object.keys(boxes)).toHaveLength(36);
  expect(arrows.length).toBeLessThanOrEqual(45);
  expect(zoom).toBeGreaterThan(0.75);
  await page.keyboard.type('/service649');
  await page.keyboard.press('Enter');
  const after = await drawing(page);
  expect(after.chosen).toEqual([view.files[649].path.split('/').at(-1)]);
  expect(after.zoom).toBeGreaterThan(0.7);
});
