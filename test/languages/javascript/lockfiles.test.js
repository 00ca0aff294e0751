import { readYaml } from '../../../src/languages/javascript/lockfiles/yaml';
import { analyze } from '../../../src/api';
import { createRepository } from '../../support/repository';

// Two workspaces ask for different majors of `dates`. `web` also asks for `@net/http`, which needs `redirects`.
const manifest = (name, dependencies) => ({ name, dependencies });
const WEB = (dates) => manifest('web', { dates: `^${dates}`, '@net/http': '^1.0.0' });
const API = manifest('api', { dates: '^0.5.0', web: '*' });
const needsRedirects = { dependencies: { redirects: '^1.0.0' } };

const FORMATS = {
  'npm 3': (dates, redirects) => ({
    'package-lock.json': {
      packages: {
        '': {},
        api: API,
        web: WEB(dates),
        'node_modules/web': { link: true },
        'node_modules/dates': { version: '0.5.0' },
        'web/node_modules/dates': { version: dates },
        'node_modules/@net/http': { version: '1.0.0', ...needsRedirects },
        'node_modules/@net/http/node_modules/redirects': { version: redirects },
        'node_modules/redirects': { version: '9.0.0' },
      },
    },
  }),
  'pnpm 9': (dates, redirects) => ({
    'pnpm-lock.yaml': `lockfileVersion: '9.0'
importers:
  .: {}
  api:
    dependencies:
      dates: {specifier: ^0.5.0, version: 0.5.0}
      web:
        version: link:../web
  web:
    dependencies:
      '@net/http':
        version: 1.0.0(redirects@${redirects})
      dates:
        version: ${dates}
snapshots:
  '@net/http@1.0.0(redirects@${redirects})':
    dependencies:
      redirects: ${redirects}
  dates@0.5.0: {}
  dates@${dates}: {}
  redirects@${redirects}: {}
`,
  }),
  ...Object.fromEntries(
    [
      ['5.4', '/'],
      ['6.0', '@'],
    ].map(([format, at]) => [
      `pnpm ${format}`,
      (dates, redirects) => ({
        'pnpm-lock.yaml': `lockfileVersion: ${format}
importers:
  api: { dependencies: { dates: 0.5.0 } }
  web: { dependencies: { dates: ${dates}, '@net/http': 1.0.0 } }
packages:
  /@net/http${at}1.0.0: { dependencies: { redirects: ${redirects} } }
${[`dates${at}0.5.0`, `dates${at}${dates}`, `redirects${at}${redirects}`].map((key) => `  /${key}: { dev: false }`).join('\n')}
`,
      }),
    ]),
  ),
  'Yarn 1': (dates, redirects) => ({
    'yarn.lock': `# yarn lockfile v1

"@net/http@^1.0.0":
  version "1.0.0"
  dependencies:
    redirects "^1.0.0"

dates@^0.5.0:
  version "0.5.0"

dates@^${dates}:
  version "${dates}"

"redirects@>= 1", redirects@^1.0.0:
  version "${redirects}"
`.replaceAll('\n', '\r\n'),
  }),
  'Yarn 4': (dates, redirects) => ({
    'yarn.lock': `__metadata:
  version: 8
"@net/http@npm:^1.0.0":
  version: 1.0.0
  dependencies:
    redirects: "npm:^1.0.0"
"api@workspace:api":
  version: 0.0.0-use.local
  resolution: "api@workspace:api"
  dependencies:
    dates: "npm:^0.5.0"
    web: "npm:*"
"web@npm:*, web@workspace:web":
  version: 0.0.0-use.local
  resolution: "web@workspace:web"
  dependencies:
    "@net/http": "npm:^1.0.0"
    dates: "npm:^${dates}"
"dates@npm:^0.5.0":
  version: 0.5.0
"dates@npm:^${dates}":
  version: ${dates}
"redirects@npm:^1.0.0":
  version: ${redirects}
`,
  }),
  Bun: (dates, redirects) => ({
    'bun.lock': JSON.stringify({
      workspaces: { '': {}, api: API, web: WEB(dates) },
      packages: {
        web: ['web@workspace:web'],
        dates: ['dates@0.5.0', '', {}],
        'web/dates': [`dates@${dates}`, '', {}],
        '@net/http': ['@net/http@1.0.0', '', needsRedirects],
        '@net/http/redirects': [`redirects@${redirects}`, '', {}],
        redirects: ['redirects@9.0.0', '', {}],
      },
    }).replace(/\}$/, ',}'),
  }),
};

const withTest = (folder, name, text) => ({
  [`${folder}/src/${name}.ts`]: text,
  [`${folder}/test/${name}.test.ts`]: `import { ${name} } from '../src/${name}';\ntest('a', () => ${name}());\n`,
});
const TODAY = "import { now } from 'dates';\nexport const today = () => now();\n";

let repository;
beforeAll(() => {
  repository = createRepository();
  repository.commit({
    'package.json': { workspaces: ['web', 'api'] },
    'api/package.json': API,
    ...withTest('api', 'today', TODAY),
    ...withTest('web', 'today', TODAY),
    ...withTest('web', 'load', "import http from '@net/http';\nexport const load = () => http.get();\n"),
    ...withTest('web', 'plain', 'export const plain = () => 1;\n'),
  });
});

const compare = async (before, after) => {
  repository.commit(before);
  repository.write(after);
  const report = await analyze({ cwd: repository.dir, base: 'HEAD' });
  repository.git('reset', '-q', '--hard', 'HEAD~1');
  return report;
};

test.each(Object.entries(FORMATS))('%s: bumps reach their users in the workspace concerned', async (_, lockfile) => {
  const side = (dates, redirects) => ({ ...lockfile(dates, redirects), 'web/package.json': WEB(dates) });
  expect(await compare(side('1.0.0', '1.0.0'), side('2.0.0', '1.1.0'))).toMatchObject({
    dependencies: [
      {
        name: 'dates',
        from: '1.0.0',
        to: '2.0.0',
        direct: true,
        users: [{ file: 'web/src/today.ts', names: ['now'] }],
      },
      {
        name: 'redirects',
        to: '1.1.0',
        direct: false,
        via: ['@net/http'],
        users: [{ symbol: 'load', names: ['get'] }],
      },
    ],
    runAllTests: [],
    affectedTests: ['web/test/load.test.ts', 'web/test/today.test.ts'],
  });
});

test('the first format of npm takes what is asked for from the manifest', async () => {
  const http = (version) => ({
    version: '1.0.0',
    requires: { redirects: '^1.0.0' },
    dependencies: { redirects: { version } },
  });
  const side = (version) => ({
    'web/package.json': WEB('1.0.0'),
    'web/package-lock.json': { lockfileVersion: 1, dependencies: { '@net/http': http(version) } },
  });
  expect((await compare(side('1.0.0'), side('1.1.0'))).affectedTests).toEqual(['web/test/load.test.ts']);
});

test.each([
  'a:\n  ? b\n  : c: d\n',
  "a:\n  b: {'c': d}\n",
  'x: 1\n---\na:\n  b: {c: "d"}\n',
  "a:\n  'b':\n    c: d # note\n",
])('reads %j', (text) => {
  expect(readYaml(text)).toEqual({ a: { b: { c: 'd' } } });
});
