/* global document */
import {
  NARROW,
  drawing,
  explore,
  isOnScreen,
  jumpTo,
  press,
  search,
  sectionOf,
  textOf,
  textsOf,
  travel,
} from './explore';
import { monorepo, monorepoView, pullRequestView } from './generated';

const { couplings, problems, files, modules } = monorepo();
const column = async (page, name) => (await textsOf(page, `.coupling [title=${name}]`)).map(Number);
const occurrences = (text, part) => text.split(part).length - 1;

test('the couplings sort by cost and by balance, both ways, and lead to their details', async () => {
  const page = await explore(monorepoView());
  const costs = couplings.map(({ cost }) => cost).sort((a, b) => b - a);
  await page.click('#couplings');
  expect(await column(page, 'Cost')).toEqual(costs.slice(0, 30));
  await press(page, 'Cost ↓');
  expect(await column(page, 'Cost')).toEqual(costs.toReversed().slice(0, 30));
  await press(page, 'Balance');
  const balances = couplings.map(({ balance }) => balance).sort((a, b) => a - b);
  expect(await column(page, 'Balance')).toEqual(balances.slice(0, 30));
  const [cost] = await column(page, 'Cost');
  await page.click('.coupling .jump');
  expect(await textOf(page, '#panel table')).toContain(`Balance1of 10Cost${cost.toFixed(2)}`);
  await travel(page, -1);
  expect(await textOf(page, '[aria-pressed=true]')).toBe('Balance ↑');
});

test('the header, the list and the footer count the same couplings, and a button clears the filters', async () => {
  const page = await explore(monorepoView());
  expect(await textOf(page, 'header p')).toContain(`${couplings.length} couplings`);
  await page.click('#couplings');
  await page.select('select[name=cost]', '1');
  await page.select('select[name=balance]', '7');
  const passing = couplings.filter(({ cost, balance }) => cost >= 1 && balance <= 7);
  const counted = `${passing.length} of ${couplings.length} couplings`;
  expect(await textOf(page, '#panel h2')).toBe(counted);
  expect(await textOf(page, '#status')).toContain(`${counted} and 0 of 20 requests pass.`);
  await press(page, 'Clear filters');
  expect(await textOf(page, '#status')).toMatch(new RegExp(`^${couplings.length} couplings and 20 requests\\.`));
});

test('a narrow screen folds the filters away, and tells how many are set', async () => {
  const page = await explore(monorepoView(), NARROW);
  await press(page, 'Filters');
  expect(await isOnScreen(page, 'select[name=risk]')).toBe(true);
  await page.select('select[name=risk]', '3');
  expect(await textOf(page, '.unfold')).toBe('Filters (1)');
});

test('a jump to what the filters hide keeps them, and says so', async () => {
  const page = await explore(monorepoView());
  await page.select('select[name=risk]', '3');
  await jumpTo(page, 'service649');
  expect((await drawing(page)).chosen).toEqual([expect.stringContaining('service649')]);
  expect(await textOf(page, '.notice')).toContain('does not pass the filters');
  expect(await page.$eval('select[name=risk]', (menu) => menu.value)).toBe('3');
  await page.click('.notice button');
  expect([await page.$('.notice'), await textOf(page, '#panel h2')]).toEqual([null, expect.stringContaining('649')]);
});

test('a box tells how many of its files have its risk, and no two labels are alike', async () => {
  const { labels } = await drawing(await explore(monorepoView()));
  const { module } = files.find(({ path }) => path === problems[0].file);
  expect(labels).toContain(
    `${module}\n${modules.find(({ path }) => path === module).files} files · 1 at critical risk`,
  );
  const names = labels.map((label) => label.split('\n').slice(0, -1).join(''));
  expect(new Set(names).size).toBe(labels.length);
  expect(names).toEqual(expect.arrayContaining(['compiler-dom/src/transforms', expect.stringContaining('-gcp-')]));
});

test('the footer explains a mark only where it is drawn', async () => {
  expect(await textsOf(await explore(monorepoView()), '#legend span')).toContain('a problem');
  expect(await textsOf(await explore(monorepoView({ hasProblems: false })), '#legend span')).not.toContain('a problem');
});

test('a problem and a measure are each printed once', async () => {
  const page = await explore(monorepoView());
  expect(occurrences(await textOf(page, '#panel'), 'Problem 0 ')).toBe(1);
  expect((await textsOf(page, '#panel h3')).filter((title) => title.startsWith('Modules'))).toHaveLength(1);
  await page.click('#panel .bad .jump');
  expect(occurrences(await textOf(page, '#panel'), 'Problem 0 ')).toBe(1);
  await jumpTo(page, problems[0].file);
  expect(occurrences(await textOf(page, '#panel'), 'Problem 0 ')).toBe(1);
  await jumpTo(page, 'packages/mail-ui');
  expect(occurrences(await textOf(page, '#panel'), 'cohesion')).toBe(1);
});

test('no backtick is printed, even where only some of the tests to read were edited', async () => {
  const page = await explore(pullRequestView());
  expect(await sectionOf(page, 'Tests to read')).toContain('Edited: test/step1.test.ts.');
  expect(await page.$eval('body', (body) => body.innerText)).not.toContain('`');
});

test('a line number is never broken, at any width', async () => {
  const page = await explore(monorepoView());
  const broken = await page.$eval('#panel', (panel) => {
    const texts = [...panel.querySelectorAll('.place')].map((place) => place.lastChild.lastChild ?? place.lastChild);
    const numbers = texts.map((text) => {
      const range = document.createRange();
      range.setStart(text, text.data.lastIndexOf(':') - 1);
      range.setEnd(text, text.length);
      return range;
    });
    return Array.from({ length: 40 }, (_, step) => {
      panel.style.width = `${100 + 5 * step}px`;
      return numbers.filter((range) => range.getClientRects().length !== 1).length;
    });
  });
  expect(new Set(broken)).toEqual(new Set([0]));
});

test('a search finds a listed test, which leads to the change that it reaches', async () => {
  const page = await explore(pullRequestView());
  await search(page, 'step119.test');
  expect(await textOf(page, '#panel section')).toContain('Affected testsstep119.test.ts');
  await page.keyboard.press('Enter');
  expect((await drawing(page)).chosen).toEqual(['Disk.save']);
});
