import { health } from '../../../src/api';
import { findingList, reportOn } from '../../support/pull-request';
import { createRepository } from '../../support/repository';
import { MANIFEST, packages, py } from './project';

test('a reference is broken only where nothing can still supply the name', async () => {
  const gone = 'def gone(): pass\n';
  const report = await reportOn({
    base: {
      ...packages('shop'),
      'shop/plain.py': `${gone}def own(): pass\ndef stays(): return own()\ndef open(): pass\ndef reads(): return open()\n`,
      'shop/lazy.py': gone,
      'shop/starred.py': gone,
      'shop/optional.py': gone,
      'shop/old.py': 'class Old: pass\n',
      'shop/store.py':
        'class Store:\n    def save(self): pass\n    def keep(self): pass\nclass Row(Model):\n    def save(self): pass\n',
      'shop/use.py': py`
        from . import plain
        from .lazy import gone as a
        from .starred import gone as b
        from shop.old import Old
        from .store import Row, Store
        try:
            from .optional import gone as c
        except ImportError:
            c = None
        def run():
            plain.gone()
            Store().save()
            Row().save()
      `,
    },
    head: {
      'shop/plain.py': 'def stays(): return own()\ndef reads(): return open()\n',
      'shop/lazy.py': 'def __getattr__(name): return 1\n',
      'shop/starred.py': 'from elsewhere import *\n',
      'shop/optional.py': '',
      'shop/old.py': null,
      'shop/store.py': 'class Store:\n    def keep(self): pass\nclass Row(Model):\n    pass\n',
    },
  });
  expect(findingList(report).sort()).toEqual(
    ['plain.py:1', 'use.py:11', 'use.py:12', 'use.py:4'].map((place) => `broken-reference shop/${place}`),
  );
});

test('a top-level module that is gone only warns, and not at all if a package of its name is installed', async () => {
  const report = await reportOn({
    base: {
      'pyproject.toml': '[project]\nname = "shop"\ndependencies = ["six"]\n',
      'six.py': 'A = 1\n',
      'helpers.py': 'def tidy(): pass\n',
      'run.py': 'import six\nimport helpers\n',
    },
    head: { 'six.py': null, 'helpers.py': null },
  });
  expect([report.verdict, findingList(report)]).toEqual(['warn', ['broken-reference run.py:2']]);
});

test('a member that is still found, on the object or in a base, is not said to be missed', async () => {
  const uses = '    def run(self): return self.cache, self.save(), self.lost()\n';
  const base = 'class Base:\n    def save(self): return 0\nclass Store(Base):\n';
  const report = await reportOn({
    base: {
      'store.py': `${base}    cache = {}\n    def save(self): return 1\n    def lost(self): raise Gone\n${uses}`,
    },
    head: { 'store.py': `${base}    def __init__(self): self.cache = {}\n${uses}` },
  });
  const missed = report.changes.filter(({ risk }) => risk.reasons.includes('removed but still used'));
  expect(missed.map(({ symbol }) => symbol)).toEqual(['Store.lost']);
});

test('strength follows what is used, and how', async () => {
  const uses = {
    record: 'from shop.billing.rates import Line\nx = Line(1)',
    error: 'from shop.billing.rates import Refused\ndef f(): raise Refused()',
    typed: 'from shop.billing.rates import Ledger\ndef f(a: Ledger): return a',
    method: 'from shop.billing.rates import Ledger\ndef f(a: Ledger): a.post()',
    abstract: 'from shop.billing.rates import Port\nclass Mine(Port): pass',
    patch: 'from shop.billing import rates\nrates.LIMIT = 2',
    hidden: 'from shop.billing._tables import table\nx = table()',
    fronted: 'from shop.billing import table\nx = table()',
    string: 'PATH = "shop.billing.rates.Ledger"',
  };
  const report = await reportOn({
    base: {
      ...MANIFEST,
      ...packages('shop', 'shop/cart'),
      'shop/billing/__init__.py': 'from ._tables import table\n',
      'shop/billing/_tables.py': 'def table(): pass\n',
      'shop/billing/rates.py': py`
        LIMIT = 1
        @dataclass
        class Line:
            price: int
        class Refused(ValueError): pass
        class Port(ABC): pass
        class Ledger:
            def post(self): pass
      `,
    },
    head: Object.fromEntries(Object.entries(uses).map(([name, text]) => [`shop/cart/${name}.py`, `${text}\n`])),
  });
  expect(
    Object.fromEntries(report.couplings.map(({ from, after }) => [/(\w+)\.py/.exec(from)[1], after.strength])),
  ).toEqual({ record: 3, error: 3, typed: 3, method: 8, abstract: 1, patch: 10, hidden: 10, fronted: 8, string: 3 });
});

test.each([
  ['uv', '[tool.uv.workspace]\nmembers = ["libs/*"]\n', '[project]\nname = "Acme_Tax"\n', 'src'],
  [
    'Poetry',
    '[tool.poetry.dependencies]\nacme-tax = { path = "libs/tax" }\n',
    '[tool.poetry]\nname = "acme.tax"\npackages = [{ include = "tax", from = "lib" }]\n',
    'lib',
  ],
])('another project of a %s workspace is used at model strength', async (_, root, member, folder) => {
  const rates = `libs/tax/${folder}/tax/rates.py`;
  const report = await reportOn({
    base: { 'pyproject.toml': root, 'libs/tax/pyproject.toml': member, [rates]: 'def rate(): pass\n' },
    head: { 'app/total.py': 'from tax.rates import rate\ndef total(): rate()\n' },
  });
  expect(report.couplings).toMatchObject([{ to: rates, after: { strength: 3, distance: 8 } }]);
});

test('a boundary may name a package or a folder, and an accept covers a wrapped import', async () => {
  const report = await reportOn({
    base: {
      ...packages('shop', 'shop/db', 'shop/web'),
      'shop/db/rows.py': 'def row(): pass\n',
      '.counterweight.yml': 'boundaries:\n  - from: shop/web\n    deny: [shop/db, sqlite3]\n',
    },
    head: {
      'shop/web/page.py': 'import sqlite3.dump\nfrom ..db import rows\n',
      'shop/web/excused.py':
        '# counterweight-accept: until the service exists\nfrom shop.db.rows import (\n    row,\n)\n',
    },
  });
  expect(findingList(report)).toEqual([1, 2].map((line) => `boundary-violation shop/web/page.py:${line}`));
  expect(report.accepted).toMatchObject([{ file: 'shop/web/excused.py', reason: 'until the service exists' }]);
});

test('health finds a cycle and what nothing uses, but not what a decorator or a string names', async () => {
  const repository = createRepository();
  repository.commit({
    ...packages('shop'),
    'shop/a.py': 'from shop.b import second\ndef first(): second()\ndef unused(): pass\n',
    'shop/b.py':
      'from shop.a import first\ndef second(): first()\n@hooks.register\ndef hook(): pass\ndef named(): pass\n',
    'shop/c.py': 'import shop.b\nprint(getattr(shop.b, "named"))\n',
  });
  const { problems } = await health({ cwd: repository.dir });
  expect(problems.map(({ kind }) => kind).sort()).toEqual(['cycle', 'dead-export']);
  expect(problems.find(({ kind }) => kind === 'dead-export').message).toMatch(/^Nothing uses `unused`,/);
});

test('a module may make names through its own entry in sys.modules, and not through another', async () => {
  const files = (own) => ({
    'reads.py': `import sys\ndef find(name): return sys.modules[name]\n${own}`,
    'makes.py': `import sys\nsetattr(sys.modules[__name__], 'gone', 1)\n${own}`,
  });
  const report = await reportOn({
    base: { ...files('def gone(): pass\n'), 'use.py': 'from makes import gone as a\nfrom reads import gone as b\n' },
    head: files(''),
  });
  expect(findingList(report)).toEqual(['broken-reference use.py:2']);
});
