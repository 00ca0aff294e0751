import { health } from '../../src/api';
import { renderHealth } from '../../src/render/health-formats';
import { findingsOf, reportOn } from '../support/pull-request';
import { createRepository } from '../support/repository';

const MANIFEST = { 'pyproject.toml': '[project]\nname = "shop"\ndependencies = ["redis"]\n', 'shop/__init__.py': '' };
const CARGO = { 'Cargo.toml': '[package]\nname = "shop"\nedition = "2021"\n[dependencies]\nmd-5 = "1"\n' };
const GO_MOD = { 'go.mod': 'module example.com/shop\n' };

/** Each language's `tally`, as its path and a text for a value. */
const TALLY = {
  python: ['shop/stock.py', (value) => `def tally():\n    return ${value}\n`],
  script: ['src/stock/levels.ts', (value) => `export function tally() {\n  return ${value};\n}\n`],
  go: ['stock/stock.go', (value) => `package stock\n\n// tally\nfunc Tally() int { return ${value} }\n`],
  rust: ['src/stock.rs', (value) => `pub fn tally() -> u32 {\n    ${value}\n}\n`],
};
const inPython = (module) => `from ${module} import tally\ndef place():\n    return tally()\n`;
const inScript = (module) => `import { tally } from '${module}';\nexport const place = () => tally();\n`;
const inGo = (module) => `package cart\n\nimport stock "${module}"\n\nfunc Place() int { return stock.Tally() }\n`;
const inRust = (module) => `use ${module}::tally;\npub fn place() -> u32 {\n    tally()\n}\n`;

async function spotsOn(language, files) {
  const [path, text] = TALLY[language];
  const { blindSpots } = await reportOn({ base: { ...files, [path]: text(1) }, head: { [path]: text(2) } });
  return blindSpots.filter(({ reason }) => reason.includes('resolve')).map(({ file }) => file);
}

function healthOf(files) {
  const repository = createRepository();
  repository.commit(files);
  return health({ cwd: repository.dir });
}

describe('a file that names a change', () => {
  const RUST = { ...CARGO, 'src/lib.rs': 'pub mod stock;\npub mod cart;\n' };

  test.each([
    ['a module that its package lacks', 'python', MANIFEST, 'shop/cart.py', inPython('shop.made')],
    ['a submodule that its package lacks', 'python', MANIFEST, 'shop/cart.py', 'from shop import made\nmade.tally()\n'],
    ['a root that no config names', 'python', MANIFEST, 'tools/run.py', inPython('stock.more'), 'lib/stock/more.py'],
    ['a test', 'python', MANIFEST, 'tests/test_cart.py', 'from shop.made import tally\ndef test_it():\n    tally()\n'],
    ['a relative path', 'script', {}, 'src/cart.ts', inScript('./made')],
    ['an alias that no config names', 'script', {}, 'src/cart.ts', inScript('@app/stock/levels')],
    ['a base that no config names', 'script', {}, 'src/cart.ts', inScript('stock/levels')],
    [
      'a package that no workspace lists',
      'script',
      { 'src/stock/package.json': '{"name":"@a/b"}' },
      'c.ts',
      inScript('@a/b'),
    ],
    ['a folder that its module lacks', 'go', GO_MOD, 'cart/cart.go', inGo('example.com/shop/made')],
    ['no module at all', 'go', {}, 'cart/cart.go', inGo('example.com/shop/stock')],
    ['a module that its crate lacks', 'rust', RUST, 'src/cart.rs', inRust('crate::made')],
    ['a module with no file', 'rust', RUST, 'src/cart.rs', `mod made;\n${inRust('made')}`],
  ])('is a blind spot behind %s (%s)', async (_, language, files, file, text, other = '') => {
    const more = other ? { [other]: 'def tally():\n    pass\n' } : {};
    expect(await spotsOn(language, { ...files, ...more, [file]: text })).toEqual([file]);
  });

  test.each([
    [
      'a dependency',
      'python',
      { ...MANIFEST, 'lib/redis/client.py': 'tally = 1\n' },
      'shop/cart.py',
      inPython('redis.client'),
    ],
    [
      'a file that git ignores',
      'python',
      { ...MANIFEST, '.gitignore': 'made.py\n' },
      'shop/cart.py',
      inPython('shop.made'),
    ],
    ['a compiled module', 'python', { ...MANIFEST, 'shop/made.pyx': '' }, 'shop/cart.py', inPython('shop.made')],
    [
      'an optional module',
      'python',
      MANIFEST,
      'shop/cart.py',
      'try:\n    from shop.made import tally\nexcept ImportError:\n    pass\n',
    ],
    ['what every module has', 'python', MANIFEST, 'shop/cart.py', 'from shop import __file__\ntally = 1\n'],
    ['another language', 'python', MANIFEST, 'web/cart.ts', inScript('./made')],
    ['an asset', 'script', {}, 'src/cart.ts', inScript('./made.svg?raw')],
    ['an installed package', 'script', {}, 'src/cart.ts', inScript('levels')],
    ['a comment', 'script', {}, 'src/cart.ts', "// import { tally } from './made';\n"],
    ['another module', 'go', GO_MOD, 'cart/cart.go', inGo('example.com/other/stock')],
    ['a crate that is named unlike its package', 'rust', RUST, 'src/cart.rs', inRust('md5')],
  ])('is none for %s (%s)', async (_, language, files, file, text) => {
    expect(await spotsOn(language, { ...files, [file]: text })).toEqual([]);
  });

  test('is a blind spot for a removed symbol too', async () => {
    const [path, text] = TALLY.python;
    const base = { ...MANIFEST, [path]: text(1), 'shop/cart.py': inPython('shop.made') };
    const { blindSpots } = await reportOn({ base, head: { [path]: '' } });
    expect(blindSpots).toEqual([
      {
        file: 'shop/cart.py',
        reason: 'It names `tally`, but its import of `shop.made` does not resolve, so uses here may be missed.',
      },
    ]);
  });

  test('is a finding, and no blind spot, if the change breaks its import', async () => {
    const [path, text] = TALLY.python;
    const base = { ...MANIFEST, [path]: text(1), 'shop/cart.py': inPython('shop.stock') };
    const report = await reportOn({ base, head: { [path]: null, 'shop/levels.py': text(2) } });
    expect(findingsOf(report, 'broken-reference')).toHaveLength(1);
    expect(report.blindSpots).toEqual([]);
  });
});

test.each([
  ['that only the protocol names', { main: 'src/entry/server.ts' }],
  ['whose output has a format’s folder further down', { exports: './dist/entry/esm/server.js' }],
])('a workspace %s is seen', async (_, manifest) => {
  const { sight, couplings } = await healthOf({
    'stock/package.json': { name: '@shop/stock', ...manifest },
    'stock/src/entry/server.ts': TALLY.script[1](1),
    'cart/package.json': { name: '@shop/cart', dependencies: { '@shop/stock': 'workspace:*' } },
    'cart/src/place.ts': inScript('@shop/stock'),
  });
  expect(sight.unseen).toEqual([]);
  expect(couplings.map(({ to }) => to)).toEqual(['stock/src/entry/server.ts']);
});

test('`#[path]` on an inline module moves the modules in it', async () => {
  const { sight } = await healthOf({
    ...CARGO,
    'src/lib.rs': 'pub fn one() {}\n',
    'tests/api.rs': '#[path = "."]\nmod first {\n    fn check() {}\n    #[path = "api/cart.rs"]\n    mod cart;\n}\n',
    'tests/api/cart.rs': 'use super::check;\n#[test]\nfn works() {\n    check();\n}\n',
  });
  expect(sight.unseen).toEqual([]);
});

test('a macro that declares a folder of modules leaves none of them unseen', async () => {
  const { sight } = await healthOf({
    ...CARGO,
    'src/lib.rs': 'pub fn one() {}\n',
    'tests/all/main.rs': 'automod::dir!("tests/all");\n',
    'tests/all/utils.rs': 'pub fn check() {}\n',
    'tests/all/cart.rs': 'use super::utils;\nuse crate::utils::check;\n#[test]\nfn works() {\n    check();\n}\n',
  });
  expect(sight.unseen).toEqual([]);
});

describe('an export is not called unused', () => {
  const [path, text] = TALLY.script;
  const hidden = { 'src/page.ts': inScript('@app/stock/levels') };

  test('by the rule, while a file that is partly unseen names it', async () => {
    const base = { [path]: text(1), 'src/cart.ts': inScript('./stock/levels') };
    const head = { 'src/cart.ts': 'export const place = () => 1;\n' };
    expect(findingsOf(await reportOn({ base, head }), 'dead-export')).toHaveLength(1);
    expect(findingsOf(await reportOn({ base: { ...base, ...hidden }, head }), 'dead-export')).toEqual([]);
  });

  test('by health, if a config names it by its dotted path', async () => {
    const { problems } = await healthOf({
      ...MANIFEST,
      'shop/stock.py': 'def tally():\n    pass\ndef spare():\n    pass\n',
      'shop/cart.py': 'import shop.stock\n',
      'shop/meta.zcml': '<directive handler=".stock.tally" />\n',
    });
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('Nothing uses `spare`, not')]);
  });

  test('by health', async () => {
    const deadIn = ({ problems }) => problems.filter(({ kind }) => kind === 'dead-export').map(({ file }) => file);
    expect(deadIn(await healthOf({ [path]: text(1) }))).toEqual([path]);
    expect(deadIn(await healthOf({ [path]: text(1), ...hidden }))).not.toContain(path);
  });
});

describe('health', () => {
  const withOthers = (length) => ({
    ...Object.fromEntries(Array.from({ length }, (_, index) => [`src/f${index}.ts`, 'export {};\n'])),
    'src/cart.ts': inScript('./made'),
  });

  test('says first that over 5% of files are partly unseen', async () => {
    const result = await healthOf(withOthers(18));
    expect(result.sight).toEqual({
      files: 19,
      unseen: [{ file: 'src/cart.ts', imports: [{ specifier: './made', line: 1 }] }],
    });
    expect(result.partlyUnseen).toBe(true);
    expect(result.blindSpots.map(({ file }) => file)).toEqual(['src/cart.ts']);
    for (const format of ['text', 'markdown'])
      expect((await renderHealth(result, format)).split('\n')[0]).toMatch(/but 1 of 19 files is partly unseen$/);
    expect(await renderHealth(result, 'mermaid')).toContain('Partly unseen');
  });

  test('does not at 5%', async () => {
    const result = await healthOf(withOthers(19));
    expect(result.partlyUnseen).toBeUndefined();
    expect(await renderHealth(result, 'text')).not.toContain('partly unseen');
  });
});
