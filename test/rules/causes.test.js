import { PLAIN_TOTAL, RATE, TOTAL, rate, reportOn, totalVia } from '../support/pull-request';

const causes = async (base, head) =>
  (await reportOn({ base, head })).findings.map(
    ({ rule, severity, file, causedBy }) =>
      `${severity} ${rule} ${file}${causedBy ? ` by ${causedBy.file}:${causedBy.line}` : ''}`,
  );
const OTHER = 'export const other = 1;\n';

test.each([
  ['hand-written', '// Rates\n'],
  ['regenerated', '// @generated\n'],
])('an export that a %s file loses', async (_, header) => {
  expect(
    await causes(
      { [RATE]: header + OTHER + rate(), [TOTAL]: totalVia() },
      { [RATE]: `${header}\n${OTHER}${rate().replace('rate', 'levy')}` },
    ),
  ).toEqual([`error broken-reference ${TOTAL} by ${RATE}:4`]);
});

test('an export that a barrel loses', async () => {
  const INDEX = 'src/billing/index.ts';
  expect(
    await causes(
      { [RATE]: rate(), [INDEX]: `${OTHER}export * from './rate';\n`, [TOTAL]: totalVia('../billing') },
      { [INDEX]: OTHER },
    ),
  ).toEqual([`error broken-reference ${TOTAL} by ${INDEX}:1`]);
});

test('a removed file has no line to point at', async () => {
  expect(await causes({ [RATE]: rate(), [TOTAL]: totalVia() }, { [RATE]: null })).toEqual([
    `error broken-reference ${TOTAL}`,
  ]);
});

test('a last use that is removed', async () => {
  expect(await causes({ [RATE]: rate(), [TOTAL]: totalVia() }, { [TOTAL]: PLAIN_TOTAL })).toEqual([
    `note dead-export ${RATE} by ${TOTAL}:2`,
  ]);
});

test('a member that is added', async () => {
  const kinds = (more) => `export type Kind =\n  | 'a'\n${more}  | 'b';\n`;
  const use =
    "import { Kind } from './kind';\nexport function f(kind: Kind) {\n  switch (kind) {\n    case 'a':\n    case 'b':\n  }\n}\n";
  expect(await causes({ 'kind.ts': kinds(''), 'use.ts': use }, { 'kind.ts': kinds("  | 'c'\n") })).toEqual([
    'warning unhandled-member use.ts by kind.ts:3',
  ]);
});

describe('a subpath that is still imported', () => {
  const MANIFEST = 'billing/package.json';
  const manifest = (exports) =>
    JSON.stringify({ name: 'billing', exports: { ...exports, '.': './index.ts' } }, null, 2);
  const changing = (before, after) =>
    causes(
      {
        'package.json': '{ "workspaces": ["*"] }',
        [MANIFEST]: manifest(before),
        'billing/index.ts': OTHER,
        'billing/rate.ts': rate(),
        'cart/total.ts': totalVia('billing/rate'),
      },
      { [MANIFEST]: manifest(after) },
    );

  test.each([
    [{ './rate': './rate.ts' }, {}],
    [{ './*': './*.ts' }, { './rate': null, './*': './*.ts' }],
  ])('is a warning when %j becomes %j', async (before, after) => {
    expect(await changing(before, after)).toContain(`warning broken-reference cart/total.ts by ${MANIFEST}:4`);
  });

  test('may move under a wildcard', async () => {
    expect(await changing({ './rate': './rate.ts' }, { './*': './*.ts' })).toEqual([]);
  });
});
