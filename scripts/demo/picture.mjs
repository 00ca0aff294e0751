/* global document, mermaid */
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import puppeteer from 'puppeteer-core';
import which from 'which';

/** A comment's body on github.com, in pixels. */
const COLUMN = 815;
const FRAME = `.markdown-body { box-sizing: border-box; width: ${COLUMN + 34}px; padding: 16px; font-size: 14px;
  border: 1px solid #d1d9e0; border-radius: 6px; } figure { text-align: center; margin: 0 0 16px !important; }`;

/** Draws a comment as GitHub would, into a PNG file. */
export async function drawComment(markdown, path, scale = 1.5) {
  const executablePath = process.env.PUPPETEER_EXECUTABLE_PATH || which.sync('chromium');
  const browser = await puppeteer.launch({
    executablePath,
    args: process.getuid?.() === 0 ? ['--no-sandbox'] : [],
    pipe: true,
  });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: COLUMN + 80, height: 600, deviceScaleFactor: scale });
    const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
    await page.setContent(`<!doctype html><meta charset="utf-8"><article class="markdown-body">${html}</article>`);
    await page.addStyleTag({ path: 'node_modules/github-markdown-css/github-markdown-light.css' });
    await page.addStyleTag({ content: FRAME });
    await page.addScriptTag({ path: 'node_modules/mermaid-12/dist/mermaid.min.js' });
    await page.evaluate(async () => {
      for (const [index, code] of document.querySelectorAll('.language-mermaid').entries()) {
        const figure = document.createElement('figure');
        figure.innerHTML = (await mermaid.render(`graph${index}`, code.textContent)).svg;
        figure.firstChild.style.background = 'none';
        for (const paragraph of figure.querySelectorAll('p')) paragraph.style.margin = 0;
        code.parentElement.replaceWith(figure);
      }
    });
    await (await page.$('article')).screenshot({ path });
  } finally {
    await browser.close();
  }
}
