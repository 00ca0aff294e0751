import fc from 'fast-check';
import { renderReport } from '../../../src/render/formats';
import { drawImpact } from '../../../src/render/mermaid/impact-diagram';
import { SEEDED, hostileText, reportNaming } from '../hostile-text';
import { caller, change, finding, largeReport, report, shopReport, times } from '../sample-report';

function arrowsOf({ nodes, edges }) {
  const title = (id) => nodes.find((node) => node.id === id).title;
  return edges.map(({ from, to, kind }) => `${title(from)} > ${title(to)} (${kind})`).sort();
}

test('draws callers along their paths, marks regressions, and leaves out probable uses', () => {
  expect(arrowsOf(drawImpact(shopReport()))).toEqual([
    'POST /pay > pay (plain)',
    'checkout > total (plain)',
    'pay > checkout (plain)',
    'total > rate (regression)',
  ]);
});

test('a box names its own file, as the layout would lead arrows through the title of a frame', async () => {
  expect(drawImpact(shopReport()).nodes.find(({ title }) => title === 'total').captions).toEqual(['cart/total.ts']);
  expect(await renderReport(shopReport(), 'mermaid')).not.toContain('subgraph');
});

test('leads with exposed callers, and keeps the use that a finding is about', () => {
  const key = 'src/a/a.ts#popular';
  const callers = times(30, (index) => caller(`src/b/file${index}.ts#user${index}`, [key]));
  const effects = [{ kind: 'async', detail: '', exposed: [callers[20], callers[29]] }];
  const findings = [finding({ rule: 'stale-caller', file: callers[29].file, line: 3, message: '`popular` now…' })];
  const diagram = drawImpact(report({ changes: [change(key, { callers, effects })], findings }));
  expect(arrowsOf(diagram)).toEqual(
    expect.arrayContaining(['user20 > popular (plain)', 'user29 > popular (regression)']),
  );
  expect(diagram.nodes.filter(({ kind }) => kind === 'exposed').map(({ title }) => title)).toEqual([
    'user29',
    'user20',
  ]);
});

test('an accepted regression is not marked', () => {
  expect(arrowsOf(drawImpact(shopReport({ findings: [] }))).join()).not.toContain('regression');
});

test('the callers that are not drawn are counted', () => {
  const key = 'src/a/a.ts#popular';
  const callers = times(300, (index) => caller(`src/b/file${index % 50}.ts#user${index}`, [key]));
  const { nodes } = drawImpact(report({ changes: [change(key, { callers })] }));
  const drawn = nodes.filter(({ kind }) => kind === 'plain').length;
  expect(drawn).toBeGreaterThan(0);
  expect(nodes.find(({ id }) => id === key).captions).toEqual(['a/a.ts', `${300 - drawn} callers not drawn`]);
});

test('callers in examples give way to the product', () => {
  const key = 'src/a/a.ts#popular';
  const callers = [...times(9, (index) => `examples/b.ts#demo${index}`), 'src/z/z.ts#product'].map((it) =>
    caller(it, [key]),
  );
  expect(arrowsOf(drawImpact(report({ changes: [change(key, { callers })] })))).toContain('product > popular (plain)');
});

test('a large change stays within 25 nodes, and says what it left out', () => {
  const { nodes } = drawImpact(largeReport(500));
  expect(nodes.length).toBeLessThanOrEqual(25);
  expect(nodes.at(-1)).toMatchObject({ title: '496 more changes', captions: ['496 more findings'] });
});

test('the count of changes left out takes in those with no callers, but they alone get no box', () => {
  const called = (count) =>
    times(count, (index) => `src/a/a.ts#used${index}`).map((key, index) =>
      change(key, { callers: [caller(`src/b/b.ts#user${index}`, [key])] }),
    );
  const boxOf = (changes) =>
    drawImpact(report({ changes: [...changes, change('src/a/a.ts#alone')] })).nodes.find(({ id }) => id === 'rest');
  expect([boxOf(called(1)), boxOf(called(5))?.title]).toEqual([undefined, '2 more changes']);
});

test('an empty report is still a diagram', async () => {
  expect(await renderReport(report(), 'mermaid')).toContain('n0("No symbol changed")');
});

test('names change nothing but the labels', async () => {
  const skeleton = async (text) => {
    const source = await renderReport(reportNaming(text), 'mermaid');
    return source.replace(
      /"(?:[\p{L}\p{N} ./,…·-]|#\d+;|<\/?(?:b|br|span)>|<span style='font-size:smaller' >)+"/gu,
      '""',
    );
  };
  const plain = await skeleton('plain');
  await fc.assert(
    fc.asyncProperty(hostileText, async (text) => expect(await skeleton(text)).toBe(plain)),
    SEEDED,
  );
});
