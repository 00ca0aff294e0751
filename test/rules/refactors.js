// Small changes, each with what the language's own compiler or interpreter makes of it.
// A row is its name, the files at base, those that the change writes, and the findings that are right.
import { MODULE, go } from '../languages/go/go-files';
import { crate, manifest, sources } from '../languages/rust/crates';

const broken = (...files) => files.map((file) => `broken-reference ${file}`);
const stale = (...files) => files.map((file) => `stale-caller ${file}`);
const FINE = [];

/** The change replaces one text with another in a file. */
const edit = (name, base, [file, from, to], findings, head = {}) => [
  name,
  base,
  { [file]: base[file].replace(from, to), ...head },
  findings,
];

const record = (...lines) =>
  `from dataclasses import *\nfrom typing import ClassVar\n@dataclass\nclass Line:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const withLine = (lines, use) => ({ 'lines.py': lines, 'main.py': `from lines import *\n${use}\n` });
const READS_PRICE = 'def total(line: Line):\n    return line.price\ntotal(Line())';
const PLAIN_LINE = 'class Line:\n    def __init__(self):\n        self.price = 1\n';
const RATES = 'FEE = 1\ndef rate():\n    return 1\n';
const withRates = (use) => ({ 'rates.py': RATES, 'main.py': `import rates\n${use}\n` });
const NO_RATE = ['rates.py', /def[^]*/, ''];
const SCRIPT = '[project]\nname = "shop"\n[project.scripts]\nshop = "rates:rate"\n';

export const PYTHON = [
  [
    'type parameters take the place of type variables',
    {
      'main.py':
        'from typing import *\nT = TypeVar("T")\nP = ParamSpec("P")\nclass Box(Generic[T]):\n    def put(self, a: T) -> "T": ...\ndef call(f: Callable[P, T]): ...\nPair = tuple[T, T]\n',
    },
    {
      'main.py':
        'from collections.abc import Callable\nclass Box[T]:\n    def put(self, a: T) -> "T": ...\ndef call[**P, T: int](f: Callable[P, T]): ...\ntype Pair[T] = tuple[T, T]\n',
    },
    FINE,
  ],
  edit(
    'the default of a type parameter is a use',
    { 'main.py': 'class Cent: ...\ndef first[T = Cent](a: T): ...\n' },
    ['main.py', /.*\n/, ''],
    broken('main.py'),
  ),
  edit(
    'a built-in takes over',
    { 'main.py': 'class EncodingWarning(Warning): ...\nprint(EncodingWarning)\n' },
    ['main.py', /.*\n/, ''],
    FINE,
  ),
  edit(
    'a use stands behind hasattr',
    withRates('if hasattr(rates, "rate"):\n    rates.rate.__call__()'),
    NO_RATE,
    FINE,
  ),
  edit('a use stands behind getattr', withRates('if getattr(rates, "rate", None):\n    rates.rate()'), NO_RATE, FINE),
  edit('a use stands behind dir', withRates('if "rate" in dir(rates):\n    rates.rate()'), NO_RATE, FINE),
  edit(
    'another name is asked for',
    withRates('if hasattr(rates, "FEE"):\n    rates.rate()'),
    NO_RATE,
    broken('main.py'),
  ),
  edit(
    'a field is renamed',
    withLine(record('price: int = 0'), READS_PRICE),
    ['lines.py', 'price', 'cost'],
    broken('main.py'),
  ),
  edit(
    'a field becomes a property',
    withLine(record('price: int = 0'), READS_PRICE),
    ['lines.py', 'price: int = 0', '@property\n    def price(self): return 1'],
    FINE,
  ),
  edit(
    'a field is asked for first',
    withLine(record('price: int = 0'), READS_PRICE.replace('line.price', 'hasattr(line, "price") and line.price')),
    ['lines.py', 'price', 'cost'],
    FINE,
  ),
  edit(
    'a field moves to a subclass',
    withLine(
      `${record('price: int = 0')}class Item(Line):\n    name = ""\n`,
      READS_PRICE.replace('(Line())', '(Item())'),
    ),
    ['lines.py', /price([^]*)name/, 'cost$1price'],
    FINE,
  ),
  edit('an attribute is renamed', withLine(PLAIN_LINE, READS_PRICE), ['lines.py', 'price', 'cost'], broken('main.py')),
  edit(
    'an attribute is set from outside',
    withLine(`${PLAIN_LINE}def fill(a):\n    a.price = 1\n`, 'line = Line()\nfill(line)\nline.price'),
    ['lines.py', 'price', 'cost'],
    FINE,
  ),
  edit(
    'a named tuple loses a field',
    withLine('from typing import NamedTuple\nclass Line(NamedTuple):\n    price: int = 0\n', READS_PRICE),
    ['lines.py', 'price', 'cost'],
    broken('main.py'),
  ),
  edit(
    'a dataclass with a class variable gains a field',
    withLine(record('unit: ClassVar[str] = ""', 'a: int'), 'Line(a=1)'),
    ['lines.py', /$/, '    b: int\n'],
    stale('main.py'),
  ),
  edit(
    'a dataclass gains a field by keyword',
    withLine(record('a: int', '_: KW_ONLY'), 'Line(1)'),
    ['lines.py', /$/, '    b: int\n'],
    stale('main.py'),
  ),
  edit(
    'a dataclass gains what is no parameter',
    withLine(record('a: int'), 'Line(1)'),
    ['lines.py', /$/, '    b: ClassVar[int]\n    c: int = field(init=False)\n'],
    FINE,
  ),
  edit(
    'a list of names leaves out one that a star took',
    { 'rates.py': RATES, 'main.py': 'from rates import *\nrate()\n' },
    ['rates.py', /^/, '__all__ = ["FEE"]\n'],
    broken('main.py'),
  ),
  edit(
    'a list of names leaves out one that is imported by name',
    withRates('rates.rate()'),
    ['rates.py', /^/, '__all__ = ["FEE"]\n'],
    FINE,
  ),
  edit(
    'a command loses its function',
    { 'pyproject.toml': SCRIPT, 'rates.py': RATES },
    NO_RATE,
    broken('pyproject.toml'),
  ),
  edit(
    'a command follows its function',
    { 'pyproject.toml': SCRIPT, 'rates.py': RATES },
    ['rates.py', 'rate', 'levy'],
    FINE,
    { 'pyproject.toml': SCRIPT.replace(':rate', ':levy') },
  ),
  edit(
    'a test loses a helper that another imports',
    {
      'test_a.py': 'def sample(): ...\ndef test_a(): ...\n',
      'test_b.py': 'from test_a import sample\ndef test_b(): sample()\n',
    },
    ['test_a.py', /.*\n/, ''],
    broken('test_b.py'),
  ),
  edit(
    'a module is renamed with its project',
    { ...withRates('rates.rate()'), 'pyproject.toml': '[project]\nname = "rates"\n' },
    ['pyproject.toml', 'rates', 'fees'],
    broken('main.py'),
    { 'rates.py': null, 'fees.py': RATES },
  ),
  edit(
    'a module gives way to a new dependency',
    { ...withRates('rates.rate()'), 'pyproject.toml': '[project]\nname = "shop"\n' },
    ['pyproject.toml', /$/, 'dependencies = ["py-rates"]\n'],
    FINE,
    { 'rates.py': null },
  ),
];

const lib = (...declarations) => go('lib', [], ...declarations);
const withLib = (declarations, ...uses) => ({
  ...MODULE,
  'lib/a.go': lib(declarations),
  'app/app.go': go('app', ['/lib'], ...uses),
});
const STORE = 'type Store interface {\nLoad(id int) int\nFlush()\n}';
const LINE = 'type Line struct{ Price int }\ntype Item struct{ Line }';
const tagged = (constraint, ...declarations) => `//go:build ${constraint}\n\n${lib(...declarations)}`;
const TWINS = {
  ...MODULE,
  'lib/a.go': tagged('unix', 'func size(a int) int { return a }', 'func Width() int { return size(1) }'),
  'lib/a_windows.go': lib('func size(a int) int { return -a }', 'func Width() int { return size(2) }'),
};
const MEMORY = 'type memory struct{}\nfunc (m *memory) Load(id int) int { return 1 }\nfunc (m *memory) Flush() {}';
const withMemory = (use) => ({ ...MODULE, 'lib/a.go': lib(MEMORY), 'lib/b.go': lib(STORE, use) });

export const GO = [
  edit(
    'an interface loses a method',
    withLib(STORE, 'func F(s lib.Store) { s.Flush() }'),
    ['lib/a.go', 'Flush()', ''],
    broken('app/app.go'),
  ),
  edit(
    'a method moves to an embedded interface',
    withLib(STORE, 'func F(s lib.Store) { s.Flush() }'),
    ['lib/a.go', 'Flush()', 'Flusher\n}\ntype Flusher interface {\nFlush()'],
    FINE,
  ),
  edit(
    'the method of an interface gains a parameter',
    withLib(STORE, 'func F(s lib.Store) { s.Load(1) }'),
    ['lib/a.go', 'id int', 'id, n int'],
    stale('app/app.go'),
  ),
  edit(
    'the method of an interface takes any number',
    withLib(STORE, 'func F(s lib.Store) { s.Load(1) }'),
    ['lib/a.go', 'id int', 'id int, n ...int'],
    FINE,
  ),
  edit(
    'a promoted field is renamed',
    withLib(LINE, 'func F(i lib.Item) int { return i.Price }'),
    ['lib/a.go', 'Price', 'Cost'],
    broken('app/app.go'),
  ),
  edit(
    'a field in a literal is renamed',
    withLib(LINE, 'var All = []lib.Line{{Price: 1}}'),
    ['lib/a.go', 'Price', 'Cost'],
    broken('app/app.go'),
  ),
  edit(
    'a namesake of a field is read',
    withLib(LINE, 'type own struct{ lib.Line; Price int }', 'func F(o own) int { return o.Price }'),
    ['lib/a.go', 'Price', 'Cost'],
    FINE,
  ),
  edit(
    'the one argument is a call of one result',
    withLib('func Rate(a int) {}', 'func one() int { return 1 }', 'func F() { lib.Rate(one()) }'),
    ['lib/a.go', 'a int', 'a, b int'],
    stale('app/app.go'),
  ),
  [
    'a helper of tests is removed',
    { ...MODULE, 'lib/a_test.go': lib('func sample() {}'), 'lib/b_test.go': lib('func use() { sample() }') },
    { 'lib/a_test.go': null },
    broken('lib/b_test.go'),
  ],
  edit(
    'a generated file loses a name',
    {
      ...MODULE,
      'lib/a.go': `// Code generated by x. DO NOT EDIT.\n\n${lib('func made() {}')}`,
      'lib/b.go': lib('func use() { made() }'),
    },
    ['lib/a.go', 'made', 'other'],
    broken('lib/b.go'),
  ),
  edit(
    'a struct that embeds a mutex loses a method',
    {
      ...withLib('', 'func F(t *lib.T) { t.Look() }'),
      'lib/a.go': go('lib', ['sync'], 'type T struct{ sync.Mutex }', 'func (t *T) Look() {}'),
    },
    ['lib/a.go', /func.*/, ''],
    broken('app/app.go'),
  ),
  edit(
    'the mutex takes over a method',
    {
      ...withLib('', 'func F(t *lib.T) { t.TryLock() }'),
      'lib/a.go': go('lib', ['sync'], 'type T struct{ sync.Mutex }', 'func (t *T) TryLock() {}'),
    },
    ['lib/a.go', /func.*/, ''],
    FINE,
  ),
  edit('one twin gains a parameter', TWINS, ['lib/a.go', /a int([^]*)\(1\)/, 'a, b int$1(1, 2)'], FINE),
  edit('one twin is renamed with its users', TWINS, ['lib/a.go', /size/g, 'columns'], FINE),
  edit('one twin is renamed without its own user', TWINS, ['lib/a.go', 'size', 'columns'], broken('lib/a.go')),
  edit(
    'one twin is renamed under shared code',
    { ...TWINS, 'lib/b.go': lib('var half = size(1)') },
    ['lib/a.go', /size/g, 'columns'],
    broken('lib/b.go'),
  ),
  ['a platform is given up', { ...TWINS, 'lib/b.go': lib('var half = size(1)') }, { 'lib/a_windows.go': null }, FINE],
  edit(
    'files that are never built use a name',
    {
      ...withLib('func Old(a int) {}\nfunc New() {}', 'var _ = lib.New'),
      'app/_old.go': go('app', ['/lib'], 'var a = lib.Old'),
      'app/gen.go': `//go:build ignore\n\n${go('main', ['/lib'], 'var a = lib.Old')}`,
    },
    ['lib/a.go', /func Old.*/, ''],
    FINE,
  ),
  edit(
    'a package is renamed',
    withLib('func Rate() {}', 'func F() { lib.Rate() }'),
    ['lib/a.go', 'lib', 'tariff'],
    broken('app/app.go'),
  ),
  edit(
    'a package that is imported under a name is renamed',
    { ...withLib('func Rate() {}'), 'app/app.go': go('app', ['lib /lib'], 'func F() { lib.Rate() }') },
    ['lib/a.go', 'lib', 'tariff'],
    FINE,
  ),
  edit(
    'a type that is returned as an interface loses a method',
    withMemory('func Open() (Store, error) { return &memory{}, nil }'),
    ['lib/a.go', 'Load', 'Fetch'],
    broken('lib/b.go'),
  ),
  edit(
    'a type that is asserted to be an interface loses a method',
    withMemory('var _ Store = (*memory)(nil)'),
    ['lib/a.go', 'Load', 'Fetch'],
    broken('lib/b.go'),
  ),
  edit(
    'a type that is returned as itself loses a method',
    withMemory('func open() *memory { return &memory{} }'),
    ['lib/a.go', 'Load', 'Fetch'],
    FINE,
  ),
];

const RATE = 'pub fn rate(a: u32) -> u32 { a }\n';
const withRate = (use, rates = RATE) => crate({ rates, cart: use });
const CALLS_RATE = 'pub fn total() -> u32 { crate::rates::rate(1) }\n';
const withStruct = (use) =>
  withRate(
    `use crate::rates::Line;\n${use}\n`,
    '#[derive(Debug)]\npub struct Line { pub price: u32 }\nimpl Line { pub fn sum(&self) {} }\n',
  );
const RENAME_PRICE = ['src/rates.rs', 'price', 'cost'];
const withKit = (root, use) => ({
  'Cargo.toml': '[workspace]\nmembers = ["kit", "app"]\n',
  'kit/Cargo.toml': manifest('kit'),
  'kit/src/lib.rs': root,
  'kit/src/rates.rs': RATE,
  'app/Cargo.toml': manifest('app', '[dependencies]\nkit = { path = "../kit" }\n'),
  'app/src/lib.rs': `pub fn total() -> u32 { ${use}(1) }\n`,
});
const NARROW = ['kit/src/lib.rs', 'pub ', 'pub(crate) '];
const IN_APP = broken('app/src/lib.rs');
const IN_CART = broken('src/cart.rs');

export const RUST = [
  edit('a function is narrowed under another crate', withKit(RATE, 'kit::rate'), NARROW, IN_APP),
  edit('a re-export is narrowed', withKit('mod rates;\npub use rates::rate;\n', 'kit::rate'), NARROW, IN_APP),
  edit('a glob is narrowed', withKit('mod rates;\npub use rates::*;\n', 'kit::rate'), NARROW, IN_APP),
  edit('a module is narrowed', withKit('pub mod rates;\n', 'kit::rates::rate'), NARROW, IN_APP),
  edit(
    'a method is narrowed',
    withKit(`pub struct T;\nimpl T { ${RATE} }\n`, 'kit::T::rate'),
    ['kit/src/lib.rs', 'pub fn', 'pub(crate) fn'],
    IN_APP,
  ),
  edit('a function is narrowed within its crate', withRate(CALLS_RATE), ['src/rates.rs', 'pub', 'pub(super)'], FINE),
  edit(
    'a function is narrowed to its parent',
    crate({ rates: 'pub mod tax;\n', 'rates/tax': RATE, cart: CALLS_RATE.replace('rates', 'rates::tax') }),
    ['src/rates/tax.rs', 'pub', 'pub(super)'],
    IN_CART,
  ),
  edit(
    'a function is narrowed under the binary of its package',
    crate({ lib: RATE, main: 'fn main() { shop::rate(1); }\n' }),
    ['src/lib.rs', 'pub', 'pub(crate)'],
    broken('src/main.rs'),
  ),
  edit(
    'a function is narrowed in a file that the binary also holds',
    crate({ lib: 'mod rates;\n', rates: RATE, main: 'mod rates;\nfn main() { rates::rate(1); }\n' }),
    ['src/rates.rs', 'pub', 'pub(crate)'],
    FINE,
  ),
  edit(
    'a test in its own folder keeps the old call',
    crate({ lib: RATE }, { 'tests/a.rs': '#[test]\nfn a() { assert_eq!(shop::rate(1), 1); }\n' }),
    ['src/lib.rs', 'a: u32', 'a: u32, _b: u32'],
    stale('tests/a.rs'),
  ),
  edit(
    'a parameter stands under a condition',
    withRate(CALLS_RATE),
    ['src/rates.rs', 'a: u32', 'a: u32, #[cfg(feature = "tax")] b: u32'],
    FINE,
  ),
  edit(
    'a field that is read is renamed',
    withStruct('pub fn f(a: Box<Line>) -> u32 { a.price }'),
    RENAME_PRICE,
    IN_CART,
  ),
  edit(
    'a field that a macro reads is renamed',
    withStruct('pub fn f(a: &Line) { println!("{}", a.price); }'),
    RENAME_PRICE,
    IN_CART,
  ),
  edit(
    'a field in a literal is renamed',
    withStruct('pub fn f(price: u32) -> Line { Line { price } }'),
    RENAME_PRICE,
    IN_CART,
  ),
  edit(
    'a field in a pattern is renamed',
    withStruct('pub fn f(Line { price }: Line) -> u32 { price }'),
    RENAME_PRICE,
    IN_CART,
  ),
  edit(
    'a field is made private',
    withStruct('pub fn f(a: Line) -> u32 { a.price }'),
    ['src/rates.rs', 'pub price', 'price'],
    IN_CART,
  ),
  edit(
    'a method is made private',
    withStruct('pub fn f(a: Line) { a.sum() }'),
    ['src/rates.rs', 'pub fn', 'fn'],
    IN_CART,
  ),
  edit(
    'a field moves behind a dereference',
    withStruct('pub fn f(a: Line) -> u32 { a.price }'),
    [
      'src/rates.rs',
      /Line \{ pub price: u32 \}/,
      'Inner { pub price: u32 }\npub struct Line(Inner);\nimpl std::ops::Deref for Line { type Target = Inner; fn deref(&self) -> &Inner { &self.0 } }',
    ],
    FINE,
  ),
  edit(
    'a macro that does not name a function stands beside it',
    withRate(CALLS_RATE, `thread_local! { static A: u32 = 0; }\n${RATE}`),
    ['src/rates.rs', RATE, ''],
    IN_CART,
  ),
  edit(
    'a macro now declares a function',
    withRate(CALLS_RATE),
    ['src/rates.rs', RATE, `macro_rules! make { () => { ${RATE} } }\nmake!();\n`],
    FINE,
  ),
  edit(
    'the body of a macro is read where it is used',
    crate({
      lib: '#[macro_use]\nmod macros;\npub mod cart;\npub mod rates;\n',
      rates: RATE,
      macros: 'use crate::rates::rate;\nmacro_rules! one { () => { rate(1) } }\n',
      cart: 'use crate::rates::rate;\npub fn f() -> u32 { one!() }\n',
    }),
    ['src/macros.rs', /.*\n/, ''],
    FINE,
  ),
  ['the file of a module is deleted', withRate(''), sources({ rates: null }), broken('src/lib.rs')],
  edit(
    'a file leaves the crate',
    withRate(CALLS_RATE),
    ['src/rates.rs', 'rate', 'levy'],
    FINE,
    sources({ lib: 'pub mod rates;\n' }),
  ),
  edit(
    'a parent drops an import that its child takes by a glob',
    crate({
      rates: RATE,
      cart: 'use crate::rates::rate;\npub mod sum;\n',
      'cart/sum': 'use super::*;\npub fn f() -> u32 { rate(1) }\n',
    }),
    ['src/cart.rs', /.*\n/, ''],
    broken('src/cart/sum.rs'),
  ),
];
