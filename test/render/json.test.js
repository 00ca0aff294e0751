import fc from 'fast-check';
import { renderReport } from '../../src/render/formats';
import { SEEDED, hostileText, reportNaming } from './hostile-text';

test('JSON parses back to the report, and holds nothing for a terminal or a runner', async () => {
  const property = fc.asyncProperty(hostileText, async (text) => {
    const json = await renderReport(reportNaming(text), 'json');
    expect(JSON.parse(json)).toEqual(reportNaming(text));
    expect(json).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n]|\p{Bidi_Control}/mu);
  });
  await fc.assert(property, SEEDED);
});
