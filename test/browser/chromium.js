import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { browserSettings } from '../../src/render/mermaid/svg';
import { scratchFolder } from '../support/repository';

let browser;

beforeAll(async () => {
  const { executablePath, args } = browserSettings();
  if (!executablePath) throw new Error('The browser tests need Chromium on PATH, or PUPPETEER_EXECUTABLE_PATH.');
  browser = await puppeteer.launch({ executablePath, args: [...args, '--disable-component-update'], pipe: true });
});

afterAll(() => browser?.close());

/** Opens the HTML from a file, and keeps what the page asked for and what went wrong in it. */
export async function openPage(html, { width = 1280, height = 800, scheme = 'light', hasTouch = false } = {}) {
  const file = join(scratchFolder(), 'page.html');
  writeFileSync(file, html);
  const url = pathToFileURL(file).href;
  const page = await browser.newPage();
  const [requests, errors] = [[], []];
  const isOwn = (address) => [url, 'data:,'].includes(address.split('#')[0]);
  page.on('request', (request) => isOwn(request.url()) || requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => ['error', 'warn'].includes(message.type()) && errors.push(message.text()));
  page.on('dialog', (dialog) => errors.push(dialog.message()) && dialog.dismiss());
  await page.setViewport({ width, height, hasTouch });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
  await page.goto(url);
  return { page, requests, errors };
}
