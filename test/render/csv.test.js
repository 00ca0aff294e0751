import { analyze, health } from '../../src/api';
import { renderReport } from '../../src/render/formats';
import { renderHealth } from '../../src/render/health-formats';
import { HEALTH_TABLES } from '../../src/render/options';
import { createPullRequest } from '../support/repository';

const NAMES = ['=1+1', '+a', '-a', '@a', ' =a', 'a;=1,b'];
const files = (value) =>
  Object.fromEntries(NAMES.map((name) => [`${name}.ts`, `export const rate = () => ${value};\n`]));
let cwd;
beforeAll(() => {
  const user = "import { rate } from './+a';\nexport const total = () => rate();\n";
  cwd = createPullRequest({ base: { ...files(1), 'total.ts': user }, head: files(2) }).dir;
});

test('gives a row for each change, in which no cell starts like a formula', async () => {
  const [heading, ...rows] = (await renderReport(await analyze({ cwd }), 'csv')).trimEnd().split('\n');
  const cells = (row) => row.match(/"[^"]*"|[^,]+|(?<=,)(?=,|$)/g);
  expect(rows.map((row) => cells(row)[0]).sort()).toEqual(
    ["' =a.ts", "'+a.ts", "'-a.ts", "'=1+1.ts", "'@a.ts", 'a;=1,b.ts'].map((name) => `"${name}"`),
  );
  const used = cells(rows.find((row) => row.includes('+a.ts')));
  expect(Object.fromEntries(cells(heading).map((name, index) => [JSON.parse(name), used[index]]))).toMatchObject({
    symbol: '"rate"',
    change: '"body"',
    compatible: 'false',
    directCallers: '1',
  });
});

test("gives each of health's tables, with its headings even if it is empty", async () => {
  const result = await health({ cwd });
  const tables = await Promise.all(HEALTH_TABLES.map((table) => renderHealth(result, 'csv', { table })));
  expect(tables.map((text) => text.split('\n').length - 2)).toEqual([result.problems.length, 1, 7, 1, 0]);
  expect(tables[3]).toBe(
    '"from","to","strength","distance","volatility","balance","line","evidence","cost"\n"total.ts","\'+a.ts",8,2,1,10,2,"calls `rate`",0.29\n',
  );
});
