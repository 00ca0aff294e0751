import { analyze } from '../../src/engine/analyze';
import { createPullRequest } from '../support/repository';

const FILES = {
  '.counterweight.yml': '# Layers\nboundaries:\n  - { from: shop, deny: billing }\n',
  CODEOWNERS: '# Owners\nshop/ @acme/shop\nshop/app.ts @Acme/Shop\n',
  'pnpm-workspace.yaml': 'packages:\n  - billing\n  - shop\n',
  'billing/package.json': '{\n  // The entry\n  "name": "@acme/billing",\n  "main": "rate.ts",\n}\n',
  'billing/rate.ts': '// Rates\nexport const rate = () => 1;\n',
  'shop/package.json': '{ "name": "@acme/shop" }\n',
  'shop/total.ts': 'export const total = () => 1;\n',
  'shop/app.ts': "// App\nimport { total } from './total';\nexport const app = () => total();\n",
  'shop/page.ts': "import { total } from './total';\nexport const page = () => total();\n",
};
const EDIT = {
  'shop/total.ts': "// Sums\nimport { rate } from '@acme/billing';\n\nexport const total = () => rate();\n",
};

test.each([
  ['bare carriage returns', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16 with CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('config, owners, manifests and source saved in %s keep their meaning and their lines', async (_, save) => {
  const saved = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)]));
  const { dir } = createPullRequest({ base: saved(FILES), head: saved(EDIT) });
  expect(await analyze({ cwd: dir, base: 'main', head: 'change' })).toMatchObject({
    findings: [{ rule: 'boundary-violation', file: 'shop/total.ts', line: 2 }],
    changes: [{ symbol: 'total', line: 4, callers: [{ line: 3 }, { line: 2 }] }],
    owners: [{ owner: '@acme/shop', files: ['shop/app.ts', 'shop/page.ts'] }],
    blindSpots: [],
    warnings: [],
  });
});
