import fc from 'fast-check';
import { renderReport } from '../../../src/render/formats';
import { drawImpact } from '../../../src/render/mermaid/impact-diagram';
import { SEEDED, hostileText, reportNaming } from '../hostile-text';
import { caller, change, largeReport, report, shopReport, times } from '../sample-report';

function arrowsOf({ nodes, edges }) {
  const title = (id) => nodes.find((node) => node.id === id).title;
  return edges.map(({ from, to, kind }) => `${title(from)} > ${title(to)} (${kind})`).sort();
}

test('draws callers along their paths, and marks regressions and probable uses', () => {
  expect(arrowsOf(drawImpact(shopReport()))).toEqual([
    'Badge.draw > total (probable)',
    'checkout > total (plain)',
    'pay > checkout (plain)',
    'total > rate.ts (regression)',
  ]);
});

test('groups by module', () => {
  const groups = Object.fromEntries(drawImpact(shopReport()).nodes.map(({ title, group }) => [title, group]));
  expect(groups).toMatchObject({ total: 'src/cart', checkout: 'src/orders', 'rate.ts': 'src/billing' });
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
  expect(nodes.find(({ id }) => id === key).captions).toEqual(['a.ts', `${300 - drawn} callers not drawn`]);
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
  expect(nodes.at(-1)).toMatchObject({ title: '496 more changes', captions: ['496 more tight couplings'] });
});

test('an empty report is still a diagram', async () => {
  expect(await renderReport(report(), 'mermaid')).toContain('n0("No symbol changed")');
});

test('names change nothing but the labels', async () => {
  const skeleton = async (text) => {
    const source = await renderReport(reportNaming(text), 'mermaid');
    return source.replace(/"(?:[\p{L}\p{N} ./,…·-]|#\d+;|<\/?(?:b|br|small)>)+"/gu, '""');
  };
  const plain = await skeleton('plain');
  await fc.assert(
    fc.asyncProperty(hostileText, async (text) => expect(await skeleton(text)).toBe(plain)),
    SEEDED,
  );
});
