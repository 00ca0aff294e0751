import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderJson } from '../json';
import type { ExplorerView } from './view';

/** One file that holds the page's code, style and data. The bundles that call this stand in dist/, beside the assets. */
export function renderExplorer(view: ExplorerView, assets = __dirname): string {
  // A browser hashes a script after it has turned CRLF, which a Windows checkout may have made, into LF.
  const read = (file: string) => readFileSync(join(assets, file), 'utf8').replaceAll('\r\n', '\n');
  const scripts = [read('vendor/graph.js'), read('explorer.js')];
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  const policy = `default-src 'none'; script-src ${hashes.join(' ')}; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>Counterweight</title>
<link rel="icon" href="data:,">
<style>${read('explorer.css')}</style>
</head>
<body>
<noscript>This report needs JavaScript. Download the file and open it in a browser.</noscript>
<script type="application/json" id="view">${renderJson(view, 0).replaceAll('<', '\\u003c')}</script>
${scripts.map((script) => `<script>${script}</script>`).join('\n')}
</body>
</html>
`;
}
