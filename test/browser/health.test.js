/* global document */
import { createRegression, runCli } from '../support/cli';
import { createSiblings } from '../support/siblings';
import { openPage } from './chromium';

const HOSTILE = '<img src=x onerror=alert(1)>';

test('the health page leads from the grade to a coupling and a module, and names stay text', async () => {
  const { dir } = createRegression({ [`src/${HOSTILE}/a.ts`]: 'export const unused = 1;\n' });
  const { page, requests, errors } = await openPage(runCli(dir, ['health', '--format', 'html']).stdout);
  const textOf = (selector) => page.$eval(selector, (node) => node.textContent);
  expect(await textOf('h1')).toContain('Grade A');
  expect(await textOf('#panel')).toContain(`src/${HOSTILE}`);

  await page.click('#panel .warning button');
  expect(await textOf('#panel')).toMatch(/total.ts → rate.ts.*Balance3/);

  await page.type('input[type=search]', 'src/billing');
  await page.keyboard.press('Enter');
  expect(await textOf('#panel')).toContain('used by 1 file elsewhere, and uses 0');
  expect({ requests, errors, images: await page.evaluate(() => document.images.length) }).toEqual({
    requests: [],
    errors: [],
    images: 0,
  });
});

test('the health page shows files that change with those of other repositories', async () => {
  const args = ['health', '--with', '../api', '--with', '../jobs', '--format', 'html'];
  const { page, errors } = await openPage(runCli(createSiblings().web, args).stdout);
  const panel = () => page.$eval('#panel', (node) => node.textContent);
  await page.click('#panel li button');
  expect(await panel()).toMatch(/client.ts ↔ app\/Cart.java.*in 4 tickets/);

  await page.type('input[type=search]', 'export.rb');
  await page.keyboard.press('Enter');
  expect(await panel()).toContain('Changes with../api/schema.sql');
  expect([await panel(), errors]).toEqual([expect.not.stringContaining('Used by'), []]);
});
