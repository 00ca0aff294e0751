/* global document */
import { createRegression, runCli } from '../support/cli';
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
