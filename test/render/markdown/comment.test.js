import { renderComment } from '../../../src/render/markdown/comment';
import { readMarkdown } from '../gfm';
import { BASE, HEAD, caller, change, finding, largeReport, report } from '../sample-report';
import { repositoryUrl, risk, shopReport, times } from '../sample-report';

const render = (subject, options = {}) => renderComment(subject, options);
const unfolded = (markdown) => markdown.replace(/<details>.*?<\/details>/gs, '');
const rowsOf = (markdown) => unfolded(markdown).match(/^\| `.*/gm);
const summariesOf = (markdown) => [...markdown.matchAll(/<summary>(.*)<\/summary>/g)].map(([, text]) => text);

test('the first line gives the verdict and the figures', () => {
  expect(render(shopReport()).split('\n')[0]).toBe(
    '❌ **Counterweight failed with 1 error** · coupling balance 8.5 → 6.0 of 10 · 2 symbols changed · ' +
      '1 caller outside the diff will notice · 1 of 12 test files affected · 1 blind spot',
  );
});

test('the first line leaves out what a reviewer cannot act on', () => {
  const affectedTests = times(11, (index) => `${index}.test.ts`);
  const subject = report({
    changes: [change('a.ts#run')],
    affectedTests,
    balance: { before: 9, after: 8.9, delta: -0.1 },
  });
  expect(render(subject).split('\n')[0]).toBe(
    '✅ **Counterweight passed** · low risk · 1 symbol changed · no direct callers outside the diff',
  );
});

test('a row says what changed, who will notice and which test to read', () => {
  expect(rowsOf(render(shopReport()))[0]).toBe(
    '| `total`<br><sub>cart/total.ts</sub> | may now return `null` | 🟠&nbsp;**high** · 1 of 2 callers doesn’t check | ' +
      '`checkout`<br><sub>checkout.ts:3</sub><br><sub>1 possible caller, matched by name only</sub> | `checkout.test.ts`<br><sub>uses it directly</sub> |',
  );
});

test('a row leads with the name that says where the edit is', () => {
  const inside = (sizeWithin) => ({ within: ['patch'], edit: { size: 10, sizeWithin }, risk: risk('medium') });
  const changes = [change('a.ts#create', inside(9)), change('b.ts#create', inside(1)), change('ui/Cart.vue#default')];
  expect(rowsOf(render(report({ changes }))).map((row) => row.split(' | ')[0])).toEqual([
    '| `patch`<br><sub>in create · a.ts</sub>',
    '| `create`<br><sub>b.ts</sub>',
    '| `Cart`<br><sub>ui/Cart.vue</sub>',
  ]);
});

test('a small, safe change takes three lines, with its table folded', () => {
  const callers = [caller('b.ts#user', ['a.ts#run'])];
  const tests = { affectedTests: ['a.test.ts'], closestTests: ['a.test.ts'], editedTests: ['a.test.ts'] };
  const [shown, folded] = render(
    report({ changes: [change('a.ts#run', { callers, tests: ['a.test.ts'], closestTests: ['a.test.ts'] })], ...tests }),
  ).split('<details>\n<summary>Risk table');
  expect(
    shown
      .trim()
      .split(/\n\n|<br>/)
      .slice(1),
  ).toEqual(['`run`: logic, 2 lines.', '**Used by** `user`. **Tests to read:** `a.test.ts`. It was edited.']);
  expect(folded).toContain('| Symbol |');
});

test('the line for a small change names a member with its class', () => {
  const markdown = render(report({ changes: [change('a.py#AsyncHTTPTransport.__init__')] }));
  expect(markdown).toContain('`AsyncHTTPTransport.__init__`: logic');
});

test('the users of a compatible change are neither counted nor drawn', () => {
  const callers = [caller('b.ts#user', ['a.ts#State'])];
  const markdown = render(report({ changes: [change('a.ts#State', { callers, compatible: true })] }));
  expect(markdown).toContain('no caller can notice');
  expect(markdown).not.toMatch(/user|mermaid/);
});

test('says which changed lines never ran, and how many files were left out', () => {
  const changes = [change('a.ts#run', { risk: risk('medium'), uncoveredLines: [3, 4, 5, 9] })];
  const shown = unfolded(render(report({ changes, leftOut: [{ file: 'api.gen.ts', reason: 'generated' }] })));
  expect(shown).toContain('**lines 3–5 and 9 never ran**');
  expect(shown).toContain('1 file left out (generated)');
});

test('no line break is doubled', () => {
  expect(render(shopReport())).not.toMatch(/<br>\s*\n/);
});

test('findings, the table and the graph come in that order, and the rest is folded', () => {
  const markdown = render(shopReport());
  const marks = ['**Fix:** Pass the rate', '| Symbol |', '```mermaid', '<details>', 'Analysed `c0dec0d`'];
  const positions = marks.map((mark) => markdown.indexOf(mark));
  expect(positions).not.toContain(-1);
  expect(positions).toEqual(positions.toSorted((a, b) => a - b));
  expect(summariesOf(markdown)).toEqual([
    '1 note: export no longer used',
    'At least 2 callers and 1 possible one outside the diff, direct or not, in 3 files',
    'Balance of 2 changed dependencies',
    '1 affected test file',
    '1 owner of affected code to ask',
    '🔍 1 blind spot: what the analysis could not see',
  ]);
});

test('empty sections are left out', () => {
  expect(render(report())).toBe(
    '✅ **Counterweight passed** · no symbol changed\n\n<sub>Analysed `c0dec0d` against `ba5eba5`</sub>\n',
  );
});

test('credit, accepted findings and entry points show unfolded, and notes do not', () => {
  const shown = unfolded(render(shopReport()));
  expect(shown).toContain('`src/cart/legacy.ts` no longer reaches into the internals of `src/db/rows.ts`');
  expect(shown).toContain('Goes away with the old cart');
  expect(shown).toContain('route `POST /pay`');
  expect(shown).not.toContain('`round` is unused');
});

test('three findings are shown and the others folded', () => {
  const markdown = render(report({ findings: times(5, (line) => finding({ line })) }));
  expect(unfolded(markdown).match(/Fix:/g)).toHaveLength(3);
  expect(summariesOf(markdown)).toEqual(['2 more findings: tight coupling to distant, changing code']);
});

test('a change that no test reaches is marked, unless it is a type or there are no tests', () => {
  const tested = { tests: ['t'], closestTests: ['t'], risk: risk('medium') };
  const changes = [change('a.ts#run'), change('a.ts#Shape', { typeOnly: true }), change('a.ts#ok', tested)];
  expect(rowsOf(render(report({ changes }))).map((row) => row.split('|').at(-2).trim())).toEqual([
    '**none**',
    '',
    '`t`<br><sub>uses it directly</sub>',
  ]);
  expect(render(report({ changes: changes.slice(0, 2), testCount: 0 }))).not.toMatch(/none|test/);
});

test('a run of moves and additions does not crowd an edit out of the table', () => {
  const moves = times(40, (index) => change(`a.ts#moved${index}`, { change: 'moved', risk: risk('medium') }));
  const additions = times(30, (index) => change(`a.ts#added${index}`, { change: 'added' }));
  const markdown = render(report({ changes: [...moves, ...additions, change('b.ts#edited')] }));
  expect(rowsOf(markdown)).toHaveLength(5);
  expect(rowsOf(markdown).at(-1)).toContain('`edited`');
  expect(summariesOf(markdown)).toEqual(['66 more changes (36 moved, 30 added)']);
});

test('files of one name are told apart', () => {
  const files = ['a/x/web/app.ts', 'a/y/web/app.ts', 'packages/db/src/types.ts'];
  const rows = rowsOf(
    render(report({ changes: files.map((file) => change(`${file}#run`, { risk: risk('medium') })) })),
  );
  expect(rows.map((row) => /<sub>(.*)<\/sub>/.exec(row)[1])).toEqual([
    'x/web/app.ts',
    'y/web/app.ts',
    'db/src/types.ts',
  ]);
});

test('the table stops at eight rows', () => {
  expect(rowsOf(render(largeReport(40)))).toHaveLength(8);
});

test('the graph is left out where it would only repeat the table', () => {
  const calledBy = (...names) => {
    const callers = names.map((name) => caller(`b.ts#${name}`, ['a.ts#inner']));
    return render(report({ changes: [change('a.ts#inner', { callers })] }));
  };
  expect(calledBy('one')).not.toContain('mermaid');
  expect(calledBy('one', 'two')).toContain('mermaid');
  expect(render(report({ changes: [change('a.ts#inner'), change('a.ts#outer')] }))).not.toContain('mermaid');
});

test('a pass that saw nothing opens its blind spots', () => {
  const shown = unfolded(render(report({ blindSpots: [{ file: 'app.vue', reason: 'Vue is not analysed.' }] })));
  expect(shown).toContain('no changed symbol seen · 1 blind spot');
  expect(shown).toContain('`app.vue`: Vue is not analysed.');
});

test('an untraceable change asks for all tests, and says why', () => {
  const markdown = render(shopReport({ runAllTests: [{ file: 'package.json', reason: 'Dependencies changed.' }] }));
  expect(summariesOf(markdown)).toContain('Run all tests, because of 1 file');
  expect(markdown).toContain('`package.json`: Dependencies changed.');
});

test('links go to head, and to base for what is gone', () => {
  const findings = [finding({ file: 'app/(shop)/[id]/page.tsx' }), finding({ file: 'README.md', line: 1 })];
  expect(readMarkdown(render(shopReport({ findings }), { repositoryUrl })).links).toEqual(
    expect.arrayContaining([
      `${repositoryUrl}/blob/${HEAD}/app/%28shop%29/%5Bid%5D/page.tsx#L4`,
      `${repositoryUrl}/blob/${HEAD}/README.md?plain=1#L1`,
      `${repositoryUrl}/blob/${HEAD}/src/cart/total.ts#L3`,
      `${repositoryUrl}/blob/${BASE}/src/cart/legacy.ts#L9`,
    ]),
  );
});

test('nothing is linked in a working tree', () => {
  const { links } = readMarkdown(render(shopReport({ head: 'working-tree' }), { repositoryUrl }));
  expect(links.filter((link) => !link.includes(BASE))).toEqual([]);
});

test('one absurd name does not push the findings out', () => {
  const entryPoints = [{ kind: 'route', name: 'a'.repeat(100_000), file: 'a.ts', symbol: 'run' }];
  expect(unfolded(render(shopReport({ changes: [change('a.ts#run', { entryPoints })] })))).toContain('Pass the rate');
});

describe('a large report', () => {
  const large = largeReport(2000, (index) => `${'漢'.repeat(40)}${index}`);

  test.each([undefined, 1_000_000, 20_000, 4000, 1000, 200])('fits maxBytes %s, in whole blocks', (maxBytes) => {
    const markdown = render(large, { repositoryUrl, maxBytes });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes ?? 59_000);
    expect(markdown).toContain('failed with 2000 errors');
    expect(markdown.split('<details').length).toBe(markdown.split('</details>').length);
  });

  test('says how many rows it dropped, and where they are', () => {
    const detailsUrl = `${repositoryUrl}/actions/runs/1`;
    const fold = /2000 blind spots.*?<\/details>/s.exec(render(large, { repositoryUrl, detailsUrl }))[0];
    const dropped = 2000 - fold.match(/^- /gm).length;
    expect(fold).toContain(`and [${dropped} more](${detailsUrl})`);
  });
});
