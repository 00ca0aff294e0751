import { MANIFEST, changeOf, packages, py, reportOnEdit } from './project';

const testsOf = (report, symbol) =>
  changeOf(report, symbol)
    .tests.map((path) => /test_(\w+)\.py/.exec(path)[1])
    .sort();

test('tests are reached by names, fixtures, base classes and what Python calls by itself', async () => {
  const report = await reportOnEdit({
    ...MANIFEST,
    ...packages('shop'),
    'shop/steps.py': ['seed', 'reset', 'shared', 'at_load'].map((name) => `def ${name}(): return "OLD"\n`).join(''),
    'shop/loaded.py': 'from .steps import at_load\nVALUE = at_load()\ndef other(): pass\n',
    'shop/cart.py': py`
      class Cart:
          def __len__(self): return len("OLD")
          def discount(self): return "OLD"
    `,
    'tests/conftest.py': py`
      import pytest
      from shop.steps import seed
      @pytest.fixture(name="rows")
      def make_rows(): return seed()
    `,
    'tests/db/conftest.py': 'from shop.steps import reset\n@pytest.fixture(autouse=True)\ndef clean(): reset()\n',
    'tests/db/test_plain.py': 'def test_plain(): pass\n',
    'tests/own/conftest.py': '@pytest.fixture\ndef rows(): return []\n',
    'tests/own/test_hidden.py': 'def test_hidden(rows): pass\n',
    'tests/test_asks.py': 'def test_asks(rows): pass\n',
    'tests/test_marked.py': '@pytest.mark.usefixtures("rows")\ndef test_marked(): pass\n',
    'tests/base.py': 'from shop.steps import shared\nclass Base(TestCase):\n    def setUp(self): shared()\n',
    'tests/test_unit.py': 'from base import Base\nclass UnitTest(Base):\n    def test_unit(self): pass\n',
    'tests/test_import.py': 'from shop.loaded import other\ndef test_import(): other()\n',
    'tests/test_size.py': 'from shop.cart import Cart\ndef test_size(): len(Cart())\n',
    'tests/test_discount.py': 'from shop.cart import Cart\ndef test_discount(): Cart().discount()\n',
  });
  const symbols = ['seed', 'reset', 'shared', 'at_load', 'Cart.__len__', 'Cart.discount'];
  expect(symbols.map((symbol) => testsOf(report, symbol))).toEqual([
    ['asks', 'marked'],
    ['plain'],
    ['unit'],
    ['import'],
    ['discount', 'size'],
    ['discount'],
  ]);
});

test('a use counts that follows a mere mention, or a guess', async () => {
  const report = await reportOnEdit({
    ...MANIFEST,
    ...packages('shop'),
    'shop/cart.py': py`
      class Cart:
          def __init__(self): self.size = "OLD"
          def discount(self): return "OLD"
    `,
    'tests/test_late.py': py`
      from shop.cart import Cart
      def test_guess(other): other.discount()
      def test_mention(): assert Cart.__name__
      def test_use(): Cart().discount()
    `,
  });
  expect(report.testPaths).toEqual([{ file: 'tests/test_late.py', path: ['shop/cart.py#Cart.__init__'] }]);
  expect(testsOf(report, 'Cart.discount')).toEqual(['late']);
});

test("Django's views and commands are reached through its client and by name", async () => {
  const report = await reportOnEdit({
    ...packages('shop'),
    'shop/views.py': 'def bill(request): return "OLD"\n',
    'shop/urls.py': 'from django.urls import path\nfrom . import views\nurlpatterns = [path("bill/", views.bill)]\n',
    'shop/management/commands/close_day.py': 'class Command(BaseCommand):\n    def handle(self): return "OLD"\n',
    'tests/test_page.py': 'def test_page(client): client.get("/bill/")\n',
    'tests/test_command.py': 'def test_command(): call_command("close_day")\n',
  });
  expect([testsOf(report, 'bill'), testsOf(report, 'Command.handle')]).toEqual([['page'], ['command']]);
});

test.each([
  ['a version', '[project]\nname = "shop"\nversion = "2"\n', ['tests/test_data.py']],
  [
    'the settings of pytest',
    '[project]\nname = "shop"\n[tool.pytest.ini_options]\nxfail_strict = true\n',
    ['tests/test_data.py', 'tests/test_other.py'],
  ],
])('test data reaches its reader, beside a change to %s', async (_, manifest, tests) => {
  const report = await reportOnEdit(
    {
      ...MANIFEST,
      'tests/data/rows.csv': 'OLD',
      'tests/test_data.py': 'def test_data(): open("data/rows.csv")\n',
      'tests/test_other.py': 'def test_other(): pass\n',
    },
    { 'pyproject.toml': manifest },
  );
  expect(report.affectedTests).toEqual(tests);
});
