import { analyze } from '../../src/api';
import { renderReport } from '../../src/render/formats';
import { createRepository } from '../support/repository';

const INSTALLED = {
  dates: '1.0.0',
  schema: '1.0.0',
  polyfill: '1.0.0',
  plugin: '1.0.0',
  vitest: '1.0.0',
  '@types/dates': '1.0.0',
};

/** The manifest and its lockfile. A package that is `null` is taken out, and one that is an object is its entry. */
function install(changes = {}, settings = {}) {
  const all = Object.entries({ ...INSTALLED, ...changes }).filter(([, each]) => each !== null);
  const entries = all.map(([name, each]) => [name, each.version ? each : { version: each, integrity: 'sha512-a' }]);
  const dependencies = Object.fromEntries(entries.map(([name, { version }]) => [name, version]));
  const packages = Object.fromEntries(entries.map(([name, entry]) => [`node_modules/${name}`, entry]));
  return {
    'package.json': { dependencies, ...settings },
    'package-lock.json': { packages: { '': { dependencies }, ...packages } },
  };
}
const spec = (name, from) => ({
  [`test/${name}.test.ts`]: `import { ${name} } from '../src/${from}';\ntest('a', () => ${name}());\n`,
});

let repository;
beforeAll(() => {
  repository = createRepository();
  repository.commit({
    ...install(),
    '.counterweight.yml': 'protected: src/form.ts\n',
    'src/time.ts':
      "import { now, zone } from 'dates';\nexport const today = () => now(zone);\nexport const tick = () => 1;\n",
    'src/lib.ts': "export { z } from 'schema';\n",
    'src/form.ts': "import { z } from './lib';\nexport const form = () => z.string();\n",
    'src/start.ts': "import 'polyfill/all';\nexport const start = () => 1;\n",
    ...spec('today', 'time'),
    ...spec('tick', 'time'),
    ...spec('form', 'form'),
    ...spec('start', 'start'),
    'test/own.test.ts': "import { test } from 'vitest';\nimport { now } from 'dates';\ntest('a', () => now());\n",
  });
});

function judge(files) {
  repository.git('checkout', '-q', '.');
  repository.write(files);
  return analyze({ cwd: repository.dir, base: 'HEAD' });
}

test.each([
  ['a package', install({ dates: '1.1.0' }), ['own', 'today']],
  ['its types', install({ '@types/dates': '1.1.0' }), ['own', 'today']],
  ['its content alone', install({ dates: { version: '1.0.0', integrity: 'sha512-b' } }), ['own', 'today']],
  ['the kind of its checksum', install({ dates: { version: '1.0.0', integrity: 'sha1-b' } }), []],
  ['one that a file hands on', install({ schema: '1.1.0' }), ['form']],
  ['one that is only loaded', install({ polyfill: '1.1.0' }), ['start']],
  [
    'one that goes with its use',
    { ...install({ polyfill: null }), 'src/start.ts': 'export const start = () => 1;\n' },
    ['start'],
  ],
  [
    'a range that the lockfile does not follow',
    {
      ...install({ polyfill: '1.1.0' }),
      'package.json': install({ polyfill: '1.1.0', schema: '2.0.0' })['package.json'],
    },
    ['form', 'start'],
  ],
])('a change to %s selects its tests', async (_, files, names) => {
  expect(await judge(files)).toMatchObject({
    runAllTests: [],
    affectedTests: names.map((name) => `test/${name}.test.ts`),
  });
});

test.each([
  [install({ vitest: '1.1.0' }), 'package-lock.json', /run or compiled with `vitest`/],
  [
    install({ plugin: '1.1.0' }),
    'package-lock.json',
    /no import in the product or its tests shows the use of `plugin`/,
  ],
  [install({ plugin: null }), 'package-lock.json', /no import in the product or its tests shows the use of `plugin`/],
  [install({ dates: '1.1.0' }, { type: 'module' }), 'package.json', /settings changed/],
  [{ 'package-lock.json': '{ "packages": ' }, 'package-lock.json', /cannot be read. It is not valid JSON/],
  [{ 'package-lock.json': null }, 'package-lock.json', /installed packages changed$/],
  [
    {
      'package-lock.json': {
        packages: { ...install()['package-lock.json'].packages, 'node_modules/stray': { version: '1.0.0' } },
      },
    },
    'package-lock.json',
    /nothing is known to need `stray`/,
  ],
])('what cannot be traced runs everything (%#)', async (files, file, reason) => {
  const { runAllTests, affectedTests } = await judge(files);
  expect([runAllTests, affectedTests.length]).toEqual([[{ file, reason: expect.stringMatching(reason) }], 5]);
});

test('the comment says who uses each package and for what, a major step first', async () => {
  const report = await judge(install({ dates: '1.1.0', schema: '2.0.0' }));
  const comment = await renderReport(report, 'markdown');
  expect(comment).toContain('2 third-party packages changed (1 major)');
  expect(comment.match(/^\| `.*/gm)).toEqual([
    '| `schema` | `1.0.0` → `2.0.0`<br>**major** | `form`, `lib.ts` | `z` |',
    '| `dates` | `1.0.0` → `1.1.0` | `today` | `now` and `zone` |',
  ]);
  expect(await renderReport(report, 'text')).toContain(
    '`dates` `1.0.0` → `1.1.0`, used by `today`, for `now` and `zone`',
  );
  expect(report.findings).toMatchObject([{ rule: 'protected-reach', file: 'src/form.ts', line: 2 }]);
});
