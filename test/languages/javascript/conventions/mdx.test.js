import { analyzeEdits, bySymbol } from '../../../support/edited';
import { findingList } from '../../../support/pull-request';

const NAMES = ['Chart', 'price', 'meta', 'Wrapped', 'Fenced', 'Quoted', 'Noted'];
const page = (prose) =>
  `---
title: {Noted}
---
import { Chart, price, meta, Fenced, Quoted, Noted } from './lib';

export const info = {
  title: meta(),

  tags: [],
};

# ${prose} {#id}

import duties are due, and so we
import { gone } from './old';

export default settings are best, if a <B or { is open.

Write '<Quoted />' or ''{Quoted}''. {/* <Noted /> */}

1. '''tsx
   import { gone } from './old';
   <Fenced />
   '''

''''md
'''js

import { gone } from './old';
'''
''''

'''mdx-code-block
import { Wrapped } from './lib';
'''

<Chart title="a > b">It costs {price(2)}.</Chart>
<Wrapped />
`.replaceAll(/'(?!\.\/|;)/g, '`');
const files = {
  'src/lib.ts': NAMES.map((name) => `export const ${name} = () => EDIT;\n`).join(''),
  'src/old.ts': 'export const gone = 1;\n',
  'src/guide.mdx': page('Prices'),
};

test('statements, tags and expressions use code, and prose and fences do not', async () => {
  const report = await analyzeEdits(
    { ...files, 'src/stale.mdx': "# Old\n\nimport { gone } from './old'\n" },
    { head: { 'src/old.ts': null }, depth: 1 },
  );
  expect(bySymbol(report, ({ callers }) => callers.map(({ symbol }) => symbol).join())).toEqual({
    Chart: 'default',
    price: 'default',
    Wrapped: 'default',
    meta: 'info.title',
    Fenced: '',
    Quoted: '',
    Noted: '',
    gone: '',
  });
  expect([findingList(report), report.blindSpots]).toEqual([['broken-reference src/stale.mdx:3'], []]);
});

test('an edit to prose touches no source', async () => {
  const report = await analyzeEdits({ 'src/guide.mdx': page('Prices EDIT') }, { head: { 'src/new.mdx': '# New\n' } });
  expect([report.files.source, report.changes, report.blindSpots]).toEqual([0, [], []]);
});
