import { buildSync } from 'esbuild';

// These packages are ES modules only, which jest does not load from node_modules.
const contents = `export { micromark } from 'micromark';
export { gfm, gfmHtml } from 'micromark-extension-gfm';
export { parseFragment } from 'parse5';`;
const options = { stdin: { contents, resolveDir: '.' }, bundle: true, format: 'cjs', platform: 'node', write: false };
const parsers = {};
new Function('module', buildSync(options).outputFiles[0].text)(parsers);
const { micromark, gfm, gfmHtml, parseFragment } = parsers.exports;

export function toHtml(markdown) {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

/** What a browser makes of the Markdown. `structure` leaves out inline code, which is how text is kept inert. */
export function readMarkdown(markdown) {
  const page = { structure: [], links: [], text: '', outsideCode: '' };
  const visit = (node, path) => {
    if (node.nodeName === '#text') {
      page.text += node.value;
      page.outsideCode += path.includes('code') ? '' : `${node.value} `;
      return;
    }
    if (node.nodeName !== 'code') page.structure.push([...path, node.nodeName].join('>'));
    if (node.nodeName === 'a') page.links.push(node.attrs.find(({ name }) => name === 'href')?.value);
    for (const child of node.childNodes ?? []) visit(child, [...path, node.nodeName]);
  };
  for (const node of parseFragment(toHtml(markdown)).childNodes) visit(node, []);
  return page;
}
