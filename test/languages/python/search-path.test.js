import { MANIFEST, callersOf, packages, reportOnEdit } from './project';

const TALLY = 'def tally():\n    return OLD\n';
const uses = (module, name = 'place') => `from ${module} import tally\ndef ${name}():\n    return tally()\n`;
const project = (name) => `[project]\nname = "${name}"\n`;
const EXTEND = '__path__ = __import__("pkgutil").extend_path(__path__, __name__)\n';
const DECLARE = '__import__("pkg_resources").declare_namespace(__name__)\n';

async function expectSeen(files, callers = ['place']) {
  const report = await reportOnEdit(files);
  expect(callersOf(report, 'tally')).toEqual(callers);
  expect(report.blindSpots).toEqual([]);
  return report;
}

test.each(['src/', ''])('a namespace package in "%s" may hold a module of its own name', (root) =>
  expectSeen(
    {
      ...MANIFEST,
      ...packages(`${root}shop/stock`, `${root}shop/cart`),
      [`${root}shop/shop.py`]: '',
      [`${root}shop/stock/levels.py`]: TALLY,
      [`${root}shop/cart/place.py`]: uses('shop.stock.levels'),
      [`${root}shop/page.py`]: uses('shop.stock.levels', 'page'),
    },
    ['page', 'place'],
  ),
);

test('a package in a namespace does not hide the library that it is named for', () =>
  expectSeen({
    ...MANIFEST,
    ...packages('src/shop/plugins/redis'),
    'src/shop/plugins/redis/client.py': TALLY,
    'src/shop/plugins/redis/own.py': uses('shop.plugins.redis.client'),
    'src/shop/plugins/redis/wrap.py': uses('redis.client', 'wrap'),
  }));

describe.each([
  ['extend_path', EXTEND],
  ['declare_namespace', DECLARE],
])('projects that share a package by %s', (_, shim) => {
  const files = {
    'core/pyproject.toml': project('shop-core'),
    'core/shop/__init__.py': shim,
    'core/shop/stock.py': TALLY,
    'web/pyproject.toml': project('shop-web'),
    'web/shop/__init__.py': shim,
  };

  test('see each other’s modules, by absolute and by relative imports', () =>
    expectSeen({ ...files, 'web/shop/cart.py': uses('shop.stock'), 'web/shop/page.py': uses('.stock', 'page') }, [
      'page',
      'place',
    ]));

  test('see what the one with content hands on', () =>
    expectSeen({
      ...files,
      'core/shop/__init__.py': `${shim}from shop.stock import tally\n`,
      'web/shop/cart.py': uses('shop'),
    }));

  test('may share it with an installed project', () =>
    expectSeen({ ...files, 'web/shop/cart.py': uses('shop.installed') }, []));
});

test('without that, a project’s own package hides another’s', async () => {
  const report = await reportOnEdit({
    'core/pyproject.toml': project('core'),
    'web/pyproject.toml': project('web'),
    ...packages('core/app', 'web/app'),
    'core/app/stock.py': TALLY,
    'web/app/stock.py': 'def tally():\n    return 0\n',
    'web/app/cart.py': uses('app.stock'),
  });
  expect(callersOf(report, 'tally')).toEqual([]);
});

test.each([
  ['pytest.ini', '[pytest]\npythonpath = . "my libs"\n'],
  ['tox.ini', '[tox]\nenvlist = py\n[pytest]\npythonpath =\n    # shared\n    other\n    "my libs"\naddopts = -q\n'],
  ['setup.cfg', '[tool:pytest]\npythonpath = "my libs"\n'],
  ['pytest.toml', '[pytest]\npythonpath = ["my libs"]\n'],
  ['pyproject.toml', '[tool.pytest.ini_options]\npythonpath = "other \'my libs\'"\n'],
])('`pythonpath` is read from %s', async (config, text) => {
  const files = { [config]: text, 'my libs/stock.py': TALLY, 'tests/test_stock.py': uses('stock', 'test_it') };
  expect((await expectSeen(files, [])).affectedTests).toEqual(['tests/test_stock.py']);
});

test('the folder of manage.py is a root even with an __init__.py', () =>
  expectSeen({
    ...packages('shop', 'shop/shop', 'shop/cart'),
    'shop/manage.py': '',
    'shop/shop/stock.py': TALLY,
    'shop/cart/views.py': uses('shop.stock'),
  }));

test('a project that is a test’s data hides no installed package', () =>
  expectSeen(
    {
      ...MANIFEST,
      'stock.py': TALLY,
      'tests/fixtures/one/pyproject.toml': project('one'),
      'tests/fixtures/one/build.py': '',
      'release.py': uses('build.util'),
    },
    [],
  ));

test('an import that only a script’s run makes is followed', () =>
  expectSeen(
    { 'stock.py': TALLY, 'run.py': 'if __name__ == "__main__":\n    from stock import tally\n    tally()\n' },
    ['<module>'],
  ));

test('a stand-in for an optional module is not still used once the import is plain', async () => {
  const base = {
    'shop/__init__.py': 'try:\n    from shop import fast\nexcept ImportError:\n    fast = None\n',
    'shop/fast.py': 'def tally():\n    return 1\n',
    'cart.py': 'from shop import fast\ndef place():\n    return fast.tally()\n',
  };
  const report = await reportOnEdit(base, { 'shop/__init__.py': 'from shop import fast\n' });
  expect(callersOf(report, 'fast')).toEqual([]);
});
