import { analyzeEdits, bySymbol } from '../../../support/edited';
import { findingList } from '../../../support/pull-request';

const NAMES = ['matter', 'shown', 'attribute', 'client', 'passed', 'example'];
const PAGE = `---
import { matter, shown, attribute, passed, example } from '../lib';
import { gone } from '../old';
interface Props { title: string }
const due: number = matter('<script>');
if (!due) return Astro.redirect('/');
---
<p>{'{'}</p>
{[1].map((each) => <p title={attribute()}>Don't {shown(each)}, it's due</p>)}
<Code code={\`<script>example( import('../old')</script>\`} />
<script type="application/ld+json" set:html={JSON.stringify({ a: [1].map((a) => a) })} />
<script type="importmap">{ "imports": { "a": "b", "c": "d" } }</script>
<script is:inline define:vars={{ passed }}>console.log(1)</script>
<script>
  import { client } from '../lib';
  function start() { client(); }
</script>
<script src="../menu.ts"></script>
`;

test('front matter, expressions and scripts use code', async () => {
  const report = await analyzeEdits(
    {
      'src/lib.ts': NAMES.map((name) => `export const ${name} = () => EDIT;\n`).join(''),
      'src/menu.ts': 'export const open = () => EDIT;\n',
      'src/old.ts': 'export const gone = 1;\n',
      'src/pages/index.astro': PAGE,
    },
    { head: { 'src/old.ts': null }, depth: 1 },
  );
  expect(bySymbol(report, ({ callers }) => callers.map(({ symbol }) => symbol).join())).toEqual({
    matter: 'due',
    shown: 'default',
    attribute: 'default',
    passed: 'default',
    client: 'start',
    open: 'default',
    example: '',
    gone: '',
  });
  expect([findingList(report), report.blindSpots]).toEqual([['broken-reference src/pages/index.astro:3'], []]);
});
