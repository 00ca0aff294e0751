import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { renderText } from '../../../src/render/text/report';
import { SEEDED, hostileText, reportNaming } from '../hostile-text';
import { largeReport, report, shopReport } from '../sample-report';

test('gives the verdict, each finding with its place and fix, and the lists', () => {
  const text = renderText(shopReport(), {});
  expect(text).toMatch(/^✗ Counterweight failed with 1 error\n/);
  expect(text).toContain('(balance-regression)\n  src/cart/total.ts:4\n');
  expect(text).toContain('Fix: Pass the rate into `total`.');
  expect(text).toMatch(
    /high +total +src\/cart\/total.ts:3\n +may now return `null` · 1 of 2 callers doesn’t check\n +look at checkout/,
  );
  expect(text).toContain('Blind spots\n  src/cart/broken.ts: It has a syntax error on line 2.');
});

test('leaves out what is empty', () => {
  expect(renderText(report(), {})).toBe(
    '✓ Counterweight passed\n  no symbol changed\n\nAnalysed c0dec0d against ba5eba5.\n',
  );
});

test('colour adds nothing but colour', () => {
  const [coloured, plain] = [true, false].map((colour) => renderText(shopReport(), { colour }));
  expect(coloured).toContain('\x1b[31m');
  expect(stripVTControlCharacters(coloured)).toBe(plain);
});

test('long lists are cut, with a count', () => {
  expect(renderText(largeReport(100), {})).toMatch(/Blind spots\n(.*\n){10} {2}… and 90 more/);
});

test('whatever the names, each line fits the width and holds nothing for a terminal or a runner', () => {
  const property = fc.property(hostileText, fc.integer({ min: 20, max: 120 }), (text, width) => {
    const lines = renderText(reportNaming(text), { width }).split('\n');
    expect(lines.filter((line) => stringWidth(line) > width)).toEqual([]);
    expect(lines.filter((line) => /^\s*::|##\[|[\p{Cc}\p{Bidi_Control}]/u.test(line))).toEqual([]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});
