import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultConfig } from '../../src/config/config';
import { loadConfig } from '../../src/config/load';
import { fileTree } from '../support/file-tree';
import { scratchFolder } from '../support/repository';
import { KNOWN_PACKAGES } from '../../src/languages';

const YML = '.counterweight.yml';
const load = (base, head = base, request = {}) =>
  loadConfig({ base: fileTree(base), head: fileTree(head), request, packages: KNOWN_PACKAGES });
const outcome = async (...sides) => {
  const { config, warnings } = await load(...sides);
  return [config.depth, ...warnings];
};
const warning = expect.stringContaining;

describe('which config applies', () => {
  test('none gives the defaults', async () => {
    expect(await load({})).toEqual({ config: defaultConfig(), warnings: [] });
  });

  test("base's, where head edits or removes it", async () => {
    expect(await outcome({ [YML]: 'depth: 1' }, { [YML]: 'depth: 2' })).toEqual([1, warning('only after merging')]);
    expect(await outcome({ [YML]: 'depth: 1' }, {})).toEqual([1, warning(`Removing \`${YML}\``)]);
  });

  test('a new comment or format is no new setting', async () => {
    expect(await outcome({ [YML]: 'depth: 1' }, { '.counterweight.json': '{ "depth": 1 }' })).toEqual([1]);
  });

  test("head's, where base has no valid one", async () => {
    expect(await outcome({}, { [YML]: 'depth: 2' })).toEqual([2, warning('is new')]);
    expect(await outcome({ [YML]: 'dept: 1' }, { [YML]: 'depth: 2' })).toEqual([2, warning('invalid at base')]);
    expect(await outcome({ [YML]: 'dept: 1' }, {})).toEqual([3, warning('the defaults are used')]);
  });

  test("head's is validated even where base's applies", async () => {
    await expect(load({ [YML]: 'depth: 1' }, { [YML]: 'dept: 1' })).rejects.toThrow('unknown key `dept`');
  });

  test('the first of several names, with a warning', async () => {
    const files = { '.counterweight.json': '{ "depth": 1 }', '.counterweight.yaml': 'depth: 2' };
    expect(await outcome(files)).toEqual([2, warning('`.counterweight.json` is ignored')]);
  });

  test("the scope's before the root's, but not one that the change adds", async () => {
    const root = { [YML]: 'depth: 1' };
    const both = { ...root, [`web/${YML}`]: 'depth: 2' };
    expect(await outcome(both, both, { scope: './web/' })).toEqual([2]);
    expect(await outcome(both, both, { scope: 'api' })).toEqual([1]);
    expect(await outcome(root, both, { scope: 'web' })).toEqual([1, warning('only after merging')]);
  });

  test('a named path in the repository, which must exist', async () => {
    const files = { [YML]: 'depth: 1', 'ci/gate.yml': 'depth: 2' };
    expect(await outcome(files, files, { configPath: './ci/gate.yml' })).toEqual([2]);
    await expect(load(files, files, { configPath: 'gate.yml' })).rejects.toThrow('is in neither base nor head');
  });

  test('a file on disk, in any encoding, in place of both', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'try.yml'), Buffer.from('\uFEFFdepth: 7\r\n', 'utf16le'));
    const files = { [YML]: 'broken: true' };
    expect(await outcome(files, files, { cwd, configFile: 'try.yml' })).toEqual([7]);
    await expect(load({}, {}, { cwd, configFile: 'gone.yml' })).rejects.toThrow('there is no such file');
    await expect(load({}, {}, { cwd, configFile: '.' })).rejects.toThrow('it is a folder');
  });
});

describe('a config that is not read', () => {
  test.each([
    'counterweight.yml',
    '.Counterweight.YML',
    '.counterwieght.yml',
    '.counterweight',
    '.counterweightrc',
    '.counterweight.yml.txt',
    'counterweight.config.ts',
    '.github/counterweight.yaml',
    `.config/${YML}`,
    '.counterweight/config.yml',
  ])('%s is named', async (path) => {
    expect(await outcome({ [path]: 'depth: 1' })).toEqual([
      3,
      expect.stringMatching(`^\`${path}\` is not read.*to \`${YML}\``),
    ]);
  });

  test("a folder's is named, unless the run is for another folder", async () => {
    const files = { [`web/${YML}`]: 'depth: 1' };
    expect(await outcome(files)).toEqual([3, warning('`working-directory` to `web`')]);
    expect(await outcome(files, files, { scope: 'api' })).toEqual([3]);
  });

  test('a workflow, a saved report, source and the settings of other tools are not taken for one', async () => {
    const others = [
      '.github/workflows/counterweight.yml',
      'counterweight.ts',
      'contributors.json',
      `test/fixtures/a/${YML}`,
    ];
    const files = {
      ...Object.fromEntries(others.map((path) => [path, ''])),
      'counterweight.json': '{ "schemaVersion": 1 }',
    };
    expect(await outcome(files)).toEqual([3]);
  });
});

describe('overrides', () => {
  test('win over the file', async () => {
    const files = { [YML]: 'depth: 1\nminBalance: 2' };
    const { config } = await load(files, files, { depth: undefined, minBalance: 9 });
    expect([config.depth, config.minBalance]).toEqual([1, 9]);
  });

  test.each([{ depth: 0 }, { depth: 1.5 }, { depth: '2' }, { minBalance: 11 }, { minBalance: NaN }])(
    '%j is refused',
    async (request) => {
      await expect(load({}, {}, request)).rejects.toThrow(/must be a whole number/);
    },
  );
});

describe('globs', () => {
  test('one that matches nothing on either side gets a warning', async () => {
    const config = { [YML]: 'exclude: [old, new, nowhere, "*.gen.ts"]' };
    const { warnings } = await load({ ...config, 'old/a.ts': '' }, { ...config, 'new/a.gen.ts': '' });
    expect(warnings).toEqual([
      `In \`${YML}\`, \`nowhere\` under \`exclude\` matches no file. Correct or remove it.`,
      `In \`${YML}\`, \`*.gen.ts\` under \`exclude\` matches no file. Did you mean \`**/*.gen.ts\`?`,
    ]);
  });

  test('a boundary may name packages, but a misspelt folder is noticed', async () => {
    const text = 'boundaries: [{ from: src, deny: [pg, "@aws-sdk/*", "node:fs", lodash/fp, src/dbb/**] }]';
    const { warnings } = await load({ [YML]: text, 'src/db/a.ts': '' });
    expect(warnings).toEqual([warning('`src/dbb/**` under `boundaries[0].deny`')]);
  });

  const APPLICATION = {
    'package.json': '{ "dependencies": { "redis": "5", "lodash": "4" } }',
    'src/redis/a.ts': '',
    'src/domain/b.ts': '',
    'src/util/c.ts': '',
  };
  const warningsFor = async (boundary) =>
    (await load({ ...APPLICATION, [YML]: JSON.stringify({ boundaries: [{ from: 'src', deny: 'pg', ...boundary }] }) }))
      .warnings;

  test('packages and aliases, installed or not, get no warning', async () => {
    const deny = [
      'redis',
      'lodash/**',
      'moment',
      'chart.js',
      '{pg,mysql2}',
      'eslint-*',
      'util',
      'fs/**',
      '~/db/**',
      '$lib/*',
    ];
    expect(await warningsFor({ deny, allow: deny })).toEqual([]);
  });

  test.each([
    ['deny', 'domain/**', 'Did you mean `**/domain/**`?'],
    ['deny', 'a.ts', 'Did you mean `**/a.ts`?'],
    ['deny', 'scr/domain/**', 'Correct or remove it; a package'],
    ['deny', 'src\\domain', 'Did you mean `src/domain`?'],
    ['deny', 'Src/Domain', 'Check its letter case.'],
    ['allow', 'domain/b.ts', 'Did you mean `**/domain/b.ts`?'],
    ['from', 'redis', 'Did you mean `**/redis`?'],
  ])('%s: %s gets a warning', async (key, glob, hint) => {
    expect(await warningsFor({ [key]: glob })).toEqual([warning(`\`boundaries[0].${key}\` matches no file. ${hint}`)]);
  });

  test("those of a scope's config count from its folder", async () => {
    const text = 'boundaries: [{ from: [src, "!src/db"], deny: [src/db, pg, /api, ../api] }]';
    const files = { [`web/${YML}`]: text, 'web/src/db/a.ts': '', 'api/a.ts': '' };
    const { config, warnings } = await load(files, files, { scope: 'web' });
    expect(config.boundaries).toEqual([
      { from: ['web/src', '!web/src/db'], deny: ['web/src/db', 'pg', 'web/pg', '/api', 'api'], allow: [] },
    ]);
    expect(warnings).toEqual([]);
  });
});
