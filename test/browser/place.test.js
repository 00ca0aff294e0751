/* global document */
import { NARROW, drawing, explore, isOnScreen, jumpTo, press, search, textOf, textsOf, travel } from './explore';
import { monorepoView, pullRequestView } from './generated';

const pictureOf = async (page) => {
  const { boxes, zoom, chosen } = await drawing(page);
  return { boxes, zoom, chosen };
};

const placeOf = (page) =>
  page.$eval('#panel', (panel) => ({ scroll: panel.scrollTop, rows: panel.querySelectorAll('li').length }));

test.each([
  ['a repository', monorepoView, 'service649'],
  ['a pull request', pullRequestView, 'part36.ts'],
])('Overview, Esc and the background each restore the opening picture of %s', async (_, view, file) => {
  const page = await explore(view());
  const opening = await pictureOf(page);
  const ways = [
    () => press(page, 'Overview'),
    () => page.keyboard.press('Escape'),
    async () => page.mouse.click(...(await drawing(page)).background),
  ];
  for (const leave of ways) {
    await jumpTo(page, file);
    await page.click('#panel .facts .jump');
    expect((await pictureOf(page)).boxes).not.toEqual(opening.boxes);
    await leave();
    expect(await pictureOf(page)).toEqual(opening);
  }
});

test('Back and Forward walk through the views, each as it was left', async () => {
  const page = await explore(monorepoView());
  await jumpTo(page, 'service649');
  await page.click('[aria-label="Zoom in"]');
  const file = await pictureOf(page);
  await jumpTo(page, 'packages/mail-ui');
  await travel(page, -1);
  expect(await page.$eval('input', (input) => input.value)).toBe('packages/mail-ui');
  await travel(page, -1);
  expect(await pictureOf(page)).toEqual(file);
  await travel(page, 2);
  expect(await textOf(page, '#panel h2')).toBe('packages/mail-ui');
});

test.each([
  ['Back', (page) => travel(page, -1)],
  ['Overview', (page) => press(page, 'Overview')],
])('%s returns to the place in a long list', async (_, leave) => {
  const page = await explore(pullRequestView());
  await press(page, 'Show 57 more');
  const row = await page.waitForSelector('#panel .jump ::-p-text(step50)');
  await row.scrollIntoView();
  const place = await placeOf(page);
  expect(place.scroll).toBeGreaterThan(2000);
  await row.click();
  expect(await textOf(page, '#panel h2')).toBe('step50');
  await leave(page);
  expect(await placeOf(page)).toEqual(place);
  expect(await page.evaluate(() => document.activeElement.textContent)).toContain('step50');
});

test('the address of a view opens it again, and a wrong one opens the overview', async () => {
  const page = await explore(monorepoView());
  const opening = await pictureOf(page);
  await page.select('select[name=strength]', '3');
  await jumpTo(page, 'service649');
  await press(page, 'Expand');
  const view = [await pictureOf(page), await textOf(page, '#panel'), await textOf(page, '#status')];
  expect(page.url()).toMatch(/#at=file:packages\/.*service649\.ts&open=.*&strength=3$/);
  await page.reload();
  expect([await pictureOf(page), await textOf(page, '#panel'), await textOf(page, '#status')]).toEqual(view);

  await page.goto(page.url().replace(/#.*/, '#at=file:gone.ts&strength=x&couplings=%E0&arrow=1'));
  await page.reload();
  expect(await pictureOf(page)).toEqual(opening);
  expect(await textOf(page, '#panel h3')).toBe('Why this grade');
});

test('the neighbours of a module stay lit when it is expanded', async () => {
  const page = await explore(monorepoView());
  await jumpTo(page, 'packages/mail-ui');
  const { lit } = await drawing(page);
  expect(lit.length).toBeGreaterThan(14);
  await press(page, 'Expand');
  const after = await drawing(page);
  expect(after.lit.length).toBeGreaterThan(lit.length);
  expect(after.lit).toEqual(expect.arrayContaining(lit));
});

test('the selected box stays in view through a zoom by button, key or wheel', async () => {
  const page = await explore(monorepoView());
  const { boxes, background } = await drawing(page);
  const corner = Object.values(boxes).reduce((a, b) => (b[0] + b[1] > a[0] + a[1] ? b : a));
  await page.mouse.click(...corner);
  const ways = [
    () => page.keyboard.press('+'),
    () => page.mouse.move(...background).then(() => page.mouse.wheel({ deltaY: -300 })),
    () => page.click('[aria-label="Zoom in"]'),
  ];
  for (const zoomIn of ways) {
    await page.focus('#graph');
    await page.keyboard.press('0');
    const before = await drawing(page);
    for (let step = 0; step < 4; step++) await zoomIn();
    const after = await drawing(page);
    expect(after.zoom).toBeGreaterThan(before.zoom);
    expect(after.isChosenInView).toBe(true);
  }
});

test.each([
  ['a repository', monorepoView, 'service649'],
  ['a pull request', pullRequestView, 'step299'],
])('on a narrow screen, what a search or a tap finds in %s is in view and legible', async (_, view, name) => {
  const page = await explore(view(), { ...NARROW, hasTouch: true });
  const isLegible = async () => 13 * (await drawing(page)).zoom >= 10;
  expect(await isLegible()).toBe(true);
  await search(page, name);
  expect(await isOnScreen(page, '#panel li')).toBe(true);
  await page.click('#panel li button');
  expect(await isOnScreen(page, '#panel h2')).toBe(true);
  expect([await isLegible(), (await drawing(page)).isChosenInView]).toEqual([true, true]);

  await press(page, 'Overview');
  await (await page.$$('#panel li .jump')).at(-1).click();
  expect([await isOnScreen(page, '#panel h2'), await isOnScreen(page, '#graph')]).toEqual([true, true]);

  await press(page, 'Overview');
  const { boxes } = await drawing(page);
  await page.touchscreen.tap(...Object.values(boxes).reduce((a, b) => (b[0] + b[1] < a[0] + a[1] ? b : a)));
  expect(await isOnScreen(page, '#panel :is(h2, h3)')).toBe(true);
});

test('the arrow keys reach every result, and lead back to the search box', async () => {
  const page = await explore(monorepoView());
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  await search(page, 'service64');
  const total = Number(await textOf(page, '#panel .total'));
  expect(total).toBeGreaterThan(20);
  const reached = [];
  for (let step = 0; step < total; step++) {
    await page.keyboard.press('ArrowDown');
    reached.push(await focused());
  }
  expect(reached).toEqual(await textsOf(page, '#panel li .jump'));
  for (let step = 0; step < total; step++) await page.keyboard.press('ArrowUp');
  expect(await page.evaluate(() => document.activeElement.type)).toBe('search');
});
