import { MANIFEST, callersOf, changeOf, packages, py, reportOnEdit } from './project';

test('scopes decide what a name means', async () => {
  const report = await reportOnEdit({
    ...MANIFEST,
    ...packages('shop'),
    'shop/rates.py': 'def rate():\n    return "OLD"\n',
    'shop/front/__init__.py': 'from ..rates import rate as levy\n',
    'shop/use.py': py`
      from shop.rates import rate
      import shop.front
      def renamed(): return shop.front.levy()
      def late():
          from .rates import rate as duty
          return duty()
      def default(rate=rate): return 1
      def starred(): return print(*rate())
      def formatted(): return f"{rate()}"
      def outer():
          def inner(): return rate()
      class Holder:
          rate = 1
          def method(self): return rate()
          double = rate * 2
      def parameter(rate): return rate()
      def assigned():
          print(rate)
          rate = 1
      def comprehension(items): return [rate for rate in items]
      def keyword(): return dict(rate=1).rate
      def handled():
          try: pass
          except ValueError as rate: return rate
      def matched(value):
          match value:
              case [rate]: return rate
    `,
  });
  expect(callersOf(report, 'rate')).toEqual([
    'Holder.method',
    'default',
    'formatted',
    'late',
    'outer',
    'renamed',
    'starred',
  ]);
});

test('a file that does not import a name still uses it at the end of a path', async () => {
  const report = await reportOnEdit({
    ...MANIFEST,
    ...packages('shop'),
    'shop/rates.py': 'def rate():\n    return "OLD"\n',
    'shop/use.py': py`
      from shop import rates
      def parameter(rate): return rate()
      def beside(rate): return rate() + rates.rate()
      def wrapped():
          return (rates.  # the usual one
              rate())
      def quoted(): return load("shop.rates:rate")
    `,
  });
  expect(callersOf(report, 'rate')).toEqual(['beside', 'quoted', 'wrapped']);
});

test('a name is found however its path or its renaming is broken over lines', async () => {
  const report = await reportOnEdit({
    ...MANIFEST,
    ...packages('shop'),
    'shop/rates.py': 'def rate():\n    return "OLD"\nclass Table:\n    def look(self): return "OLD"\n',
    'shop/front.py': 'from .rates import (rate  # the usual one\n    as levy)\n',
    'shop/back.py': 'from .rates import rate \\\n    as duty\n',
    'shop/a.py': 'from .front import levy\ndef remarked(): levy()\n',
    'shop/b.py': 'from .back import duty\ndef continued(): duty()\n',
    'shop/c.py': 'import shop.rates\ndef chained(): (shop.rates\n    .rate())\n',
    'shop/d.py': 'from.rates import(rate)\ndef tight(): rate()\n',
    'shop/e.py': 'from .rates import Table\ndef wrapped(): (Table().  # why\n    look())\n',
  });
  expect(callersOf(report, 'rate')).toEqual(['chained', 'continued', 'remarked', 'tight']);
  expect(callersOf(report, 'Table.look')).toEqual(['wrapped']);
});

describe('methods', () => {
  let report;
  beforeAll(async () => {
    report = await reportOnEdit({
      'store.py': py`
        class Store:
            def __init__(self): self.tag = "OLD"
            def persist(self): return "OLD"
            def __enter__(self): return self
            @classmethod
            def open(cls): return cls()
        class Cache(Store): pass
        class Draft:
            def persist(self): return 0
        class Job:
            def step(self): return 0
            def run(self): return self.step()
        class Slow(Job):
            def step(self): return super().step()
            def again(self): return self.step()
        class Logging:
            def step(self): return "OLD"
        class Logged(Logging, Job): pass
      `,
      'use.py': py`
        from typing import Generic, Optional, Protocol, TypeVar, cast
        from store import Cache, Draft, Store
        T = TypeVar("T")
        Stores = dict[str, Store]
        class Box(Generic[T]):
            item: T
        class Port(Protocol):
            def persist(self): ...
        class Wider(Protocol):
            def persist(self): ...
            def seal(self): ...
        class Service:
            @property
            def store(self) -> "Optional[Store]": ...
        def load(kind: type[T]) -> T: ...
        def looped(stores: Stores):
            for name, each in stores.items(): each.persist()
        def entered():
            with Store.open() as each: each.persist()
        def boxed(box: Box[Store]): box.item.persist()
        def loaded(): load(Store).persist()
        def through_property(service: Service): service.store.persist()
        def narrowed(thing):
            if isinstance(thing, Store): thing.persist()
        def converted(thing): cast(Store, thing).persist()
        def by_protocol(port: Port): port.persist()
        def inherited(): Cache().persist()
        def guessed(store): store.persist()
        def too_wide(port: Wider): port.persist()
        def namesake(box: Box[Draft]): box.item.persist()
        def unknown(thing): thing.persist()
      `,
    });
  });

  test('follow the types that the code makes evident', () => {
    expect(callersOf(report, 'Store.persist')).toEqual(
      'boxed by_protocol converted entered guessed? inherited loaded looped narrowed through_property'.split(' '),
    );
  });
  test('a mixin answers for the class that it is mixed with, and not for a sibling', () => {
    expect(callersOf(report, 'Logging.step')).toEqual(['Job.run']);
  });
  test('a constructor is called through the classes that inherit it', () => {
    expect(callersOf(report, 'Store.__init__')).toEqual(['inherited']);
  });
});

/** Each gives `X.persist` a caller, where `X` is either of two classes that have such a method. */
const IDIOMS = {
  sorted_by: '(xs: list[X]): sorted(xs, key=lambda x: x.persist())',
  sorted_in_place: '(xs: list[X]): xs.sort(key=lambda x: x.persist())',
  greatest: '(xs: list[X]): max(xs, key=id).persist()',
  mapped: '(xs: list[X]): map(lambda x: x.persist(), xs)',
  filtered: '(xs: list[X]): [x.persist() for x in filter(None, xs)]',
  chained: '(xs: list[X]): [x.persist() for x in itertools.chain(xs, xs)]',
  called_back: '(): on_X(1, then=lambda count, x: x.persist())',
  made_late: '(): (lambda: X())().persist()',
  partly_made: '(): functools.partial(X)().persist()',
  weakly_held: '(x: X): weakref.ref(x)().persist()',
  run_to_end: '(): asyncio.run(open_X()).persist()',
  defaulted: '(): collections.defaultdict(X)[1].persist()',
  appended: '():\n  xs = []\n  xs.append(X())\n  xs[0].persist()',
  entered: '():\n  xs = {}\n  xs[1] = X()\n  xs[1].persist()',
  starred: '(*xs: X): xs[0].persist()',
  keyed: '(**xs: X): xs["a"].persist()',
  bounded: '[T: X](x: T): x.persist()',
  by_key: '(row: RowOfX): row["x"].persist()',
  matched: '(x):\n  match x:\n    case X(): x.persist()',
  captured: '(thing):\n  match thing:\n    case [X() as x]: x.persist()',
};

test('types are followed through the standard library, lambdas, patterns and filled collections', async () => {
  const usersOf = (name) =>
    [
      'import asyncio, collections, functools, itertools, typing, weakref',
      'from store import X',
      'class RowOfX(typing.TypedDict):\n  x: X',
      'async def open_X() -> X: ...',
      'def on_X(count, then: typing.Callable[[int, X], None]): ...',
      ...Object.entries(IDIOMS).map(([idiom, rest]) => `def X_${idiom}${rest}`),
      'def X_mixed(other):\n  xs = []\n  xs.append(X())\n  xs.append(other)\n  xs[0].persist()',
      'def X_other_library(x: X):\n  import subprocess\n  subprocess.run(x).persist()\n',
    ]
      .join('\n')
      .replaceAll('X', name);
  const report = await reportOnEdit({
    'store.py': 'class Store:\n  def persist(self): return "OLD"\nclass Draft:\n  def persist(self): return 0\n',
    'stores.py': usersOf('Store'),
    'drafts.py': usersOf('Draft'),
  });
  expect(callersOf(report, 'Store.persist')).toEqual(
    Object.keys(IDIOMS)
      .map((idiom) => `Store_${idiom}`)
      .sort(),
  );
});

test('an unknown receiver is no caller of the only method that is named like a dictionary’s', async () => {
  const report = await reportOnEdit({
    'bag.py': 'class Bag:\n  def setdefault(self): return "OLD"\n  def stow(self): return "OLD"\n',
    'use.py': 'def fill(thing):\n  thing.setdefault()\n  thing.stow()\n',
  });
  expect([callersOf(report, 'Bag.setdefault'), callersOf(report, 'Bag.stow')]).toEqual([[], ['fill?']]);
});

test('a receiver named like many classes is guessed at only where the file names the class', async () => {
  const others = ['Copy', 'Move', 'Lock', 'Edit', 'Send'].map(
    (verb) => `class ${verb}Action:\n  def execute(self): pass\n`,
  );
  const report = await reportOnEdit({
    'actions.py': `class UndoAction:\n  def execute(self): return "OLD"\n${others.join('')}`,
    'vague.py': 'def vague(action): action.execute()\n',
    'exact.py': 'def exact(undo_action): undo_action.execute()\n',
    'naming.py': 'from actions import UndoAction\ndef naming(action): action.execute()\n',
  });
  expect(callersOf(report, 'UndoAction.execute')).toEqual(['exact?', 'naming?']);
});

test('commands, exports and the routes of three frameworks are entry points', async () => {
  const uses = 'from shop.rates import rate\n';
  const report = await reportOnEdit({
    'pyproject.toml': '[build-system]\n[project]\nname = "shop"\n[project.scripts]\ntill = "shop.cli:main"\n',
    'shop/__init__.py': 'from .rates import rate\n',
    'shop/rates.py': 'def rate():\n    return "OLD"\n',
    'shop/cli.py': `${uses}def main(): rate()\n`,
    'shop/fast.py': `${uses}router = APIRouter(prefix="/cart")\n@router.post("/quote")\ndef quote(): rate()\n`,
    'shop/pages.py': `${uses}pages = Blueprint("pages")\n@pages.route("/tax", methods=["PUT"])\ndef tax(): rate()\n`,
    'shop/app.py': py`
      from . import fast, pages
      app = make()
      app.include_router(fast.router, prefix="/v1")
      app.register_blueprint(pages.pages, url_prefix="/web")
    `,
    'shop/views.py': `${uses}def bill(request): rate()\n`,
    'shop/urls.py': 'from . import views\nurlpatterns = [path("bill/<int:id>/", views.bill)]\n',
    'site_urls.py': 'urlpatterns = [path("shop/", include("shop.urls"))]\n',
  });
  expect(
    changeOf(report, 'rate')
      .entryPoints.map(({ kind, name }) => `${kind} ${name}`)
      .sort(),
  ).toEqual([
    'bin till',
    'export shop',
    'route ALL /shop/bill/<int:id>',
    'route POST /v1/cart/quote',
    'route PUT /web/tax',
  ]);
});
