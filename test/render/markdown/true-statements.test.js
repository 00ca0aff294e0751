// What the comment says of real changes must hold in the code.
import { renderComment } from '../../../src/render/markdown/comment';
import { analyzeEdits, bySymbol } from '../../support/edited';
import { findingsOf, reportOn } from '../../support/pull-request';

const PYPROJECT = {
  'pyproject.toml': '[build-system]\nrequires = ["hatchling"]\n[project]\nname = "shop"\nversion = "1"\n',
};
const CARGO = { 'Cargo.toml': '[package]\nname = "shop"\nversion = "1.0.0"\nedition = "2021"\n' };

const commentOn = (report) => renderComment(report, { maxBytes: 59_000 });
const summaries = (report) => bySymbol(report, ({ summary }) => summary);
const apiNotes = (report) => findingsOf(report, 'public-api-change').map(({ message }) => message);
const rewriting = (file, then, now, others) => reportOn({ base: { ...others, [file]: then }, head: { [file]: now } });
const python = (then, now) => rewriting('shop/__init__.py', then, now, PYPROJECT);
const rust = (then, now) => rewriting('src/lib.rs', then, now, CARGO);

describe('a decorator is neither a signature nor logic', () => {
  const rate = (factor) => `def rate(amount):\n    return amount * ${factor}\n`;

  test.each([
    ['@field\n', '`@field` → `@field(only=["a"])`'],
    ['', 'adds `@field(only=["a"])`'],
  ])('in Python, where it was %j', async (old, summary) => {
    const report = await python(old + rate(1), `@field(only=["a"])\n${rate(1)}`);
    expect(report.changes).toMatchObject([{ change: 'signature', summary }]);
    expect(apiNotes(report)).toEqual(['`shop` changes the decorators of `rate`.']);
  });

  test('beside an edit of the body', async () => {
    const report = await python(`@field\n${rate(1)}`, `@field(only=["a"])\n${rate(2)}`);
    expect(summaries(report)).toEqual({
      rate: '`@field` → `@field(only=["a"])`; returns `amount * 2` instead of `amount * 1`',
    });
  });

  test('in TypeScript', async () => {
    const cart = (first, second) => `export class Cart {\n${first}  add() {}\n${second}  drop() {}\n}\n`;
    const report = await rewriting('cart.ts', cart('  @Log(1)\n', ''), cart('  @Log(2)\n', '  @Log()\n'));
    expect(summaries(report)).toEqual({ 'Cart.add': '`@Log(1)` → `@Log(2)`', 'Cart.drop': 'adds `@Log()`' });
  });

  test('in Rust', async () => {
    const report = await rust('pub enum Kind { A }\n', '#[derive(Clone)]\npub enum Kind { A }\n');
    expect(summaries(report)).toEqual({ Kind: 'adds `#[derive(Clone)]`' });
  });
});

test('a class with other bases has another declaration, and no signature', async () => {
  const report = await python('class Cart(dict):\n    pass\n', 'class Cart(list):\n    pass\n');
  expect(summaries(report)).toEqual({ Cart: '`class Cart(dict): pass` → `class Cart(list): pass`' });
  expect(apiNotes(report)).toEqual(['`shop` changes the declaration of `Cart`.']);
});

test.each([
  ['mut self: Box<Self>', 'self: Box<Self>', 'body'],
  ['self', 'mut self', 'body'],
  ['&self', '&mut self', 'signature'],
])('from `%s` to `%s` is a change of the %s', async (then, now, change) => {
  const cart = (receiver) => `pub struct Cart;\nimpl Cart {\n    pub fn pay(${receiver}) {}\n}\n`;
  const report = await rust(cart(then), cart(now));
  expect(report.changes).toMatchObject([{ symbol: 'Cart.pay', change }]);
  expect(apiNotes(report)).toHaveLength(change === 'signature' ? 1 : 0);
});

test('a name that comes from another private module is still offered', async () => {
  const lib = (module, item) => `pub use self::${module}::Run;\nmod ${module} {\n    pub trait Run${item}\n}\n`;
  const report = await rust(lib('old', ' {}'), lib('new', '<T>: Clone + Send { fn go(&self, task: T); }'));
  expect(apiNotes(report)).toEqual(['`shop` changes the declaration of `old.Run`.']);
});

describe('a typed parameter is not its namesake in another inner function', () => {
  const exposedBy = async (file, text) => {
    const options = (members) => `export interface Options { ${members} }\n`;
    const report = await rewriting('options.ts', options('a: 1; b: 1'), options('a: 1'), { [file]: text });
    return report.changes[0].effects[0].exposed.map(({ symbol }) => symbol);
  };
  const inComment = (own, other) =>
    `export function build() {\n  /** @param {import('./options').Options} options */\n  function setup(options) {\n    return options.${own};\n  }\n` +
    `  function route(options) {\n    return options.${other};\n  }\n}\n`;
  const inCode = (own, other) =>
    `import type { Options } from './options';\nexport function build() {\n  function setup(options: Options) {\n    const read = () => options.${own};\n  }\n` +
    `  function route(options: any) {\n    return options.${other};\n  }\n}\n`;

  test.each([
    ['build.js', inComment],
    ['build.ts', inCode],
  ])('in %s', async (file, write) => {
    expect(await exposedBy(file, write('a', 'b'))).toEqual([]);
    expect(await exposedBy(file, write('b', 'a'))).toEqual(['build']);
  });
});

test('the callers of an edited inner function are said to use the symbol around it', async () => {
  const comment = commentOn(
    await analyzeEdits({
      'make.ts': 'export function make() {\n  function inner() {\n    return EDIT;\n  }\n  return inner;\n}\n',
      'start.ts': "import { make } from './make';\nexport const start = () => make();\n",
    }),
  );
  expect(comment).toContain('`inner` in `make`: `1` → `2`.');
  expect(comment).toContain('<sub>uses make</sub>');
});

test('a method with no caller in sight is not said to be out of the reach of tests', async () => {
  const report = await analyzeEdits({
    ...PYPROJECT,
    'shop/__init__.py': '',
    'shop/store.py':
      'class Store:\n    def open(self):\n        return connect()\n\ndef connect():\n    return EDIT\n\n' +
      'def unused():\n    return 1EDIT\n\ndef start(factory):\n    return factory.open()\n',
    'tests/test_store.py': 'from shop.store import start\n\ndef test_start(factory):\n    assert start(factory)\n',
  });
  expect(bySymbol(report, ({ mayRunUnseen }) => mayRunUnseen)).toEqual({ connect: true, unused: undefined });
  expect(commentOn(report)).toContain('`connect`: returns `2` instead of `1`.');
  expect(commentOn(report)).toContain('`unused`: returns `12` instead of `11`; no test reaches it.');
});

test('a call goes through the class whose implementations are counted', async () => {
  const heir = (name, base, value) => `class ${name}(${base}):\n    def allows(self):\n        return ${value}\n`;
  const report = await analyzeEdits({
    ...PYPROJECT,
    'shop/__init__.py':
      'class Rule:\n    def allows(self):\n        raise NotImplementedError\nclass Bounded(Rule):\n    pass\n' +
      `${heir('Span', 'Bounded', 'EDIT')}${heir('Point', 'Bounded', 0)}${heir('Empty', 'Rule', 0)}` +
      'def narrow(rule: Bounded):\n    return rule.allows()\ndef wide(rule: Rule):\n    return rule.allows()\n',
  });
  expect(report.changes[0].callers.map(({ through }) => `${through.name} ${through.implementations}`)).toEqual([
    'Bounded 2',
    'Rule 3',
  ]);
});

test.each([
  ['checks/*.py', ['checks/cart.py'], []],
  ['*.py', [], ['test_cart']],
])('with `python_files` as %s, the edited tests are %j', async (glob, editedTests, symbols) => {
  const report = await analyzeEdits({
    'pytest.ini': `[pytest]\npython_files = test_*.py ${glob}\n`,
    'checks/cart.py': 'def test_cart():\n    assert EDIT\n',
  });
  expect(report.editedTests).toEqual(editedTests);
  expect(report.changes.map(({ symbol }) => symbol)).toEqual(symbols);
});

test('a router has no pages in its own package', async () => {
  const report = await analyzeEdits({
    'package.json': JSON.stringify({ workspaces: ['packages/*'], devDependencies: { nuxt: '*' } }),
    'packages/nuxt/package.json': JSON.stringify({ name: 'nuxt' }),
    'packages/nuxt/src/pages/module.ts': 'export default () => EDIT;\n',
    'packages/site/package.json': JSON.stringify({ name: 'site' }),
    'packages/site/src/pages/about.ts': 'export default () => EDIT;\n',
  });
  expect(report.changes.flatMap(({ entryPoints }) => entryPoints.map(({ name }) => name))).toEqual(['/about']);
});

test('the options of a field are not called logic', async () => {
  const hook = (help) => `class Hook:\n    headers = models.TextField(help_text="${help}")\n`;
  expect(summaries(await python(hook('a'), hook('b')))).toEqual({ 'Hook.headers': '`help_text`: `"a"` → `"b"`' });
});

test('an error that is only named `Exception` keeps its path', async () => {
  const report = await python('def run():\n    return 1\n', 'def run():\n    raise skip.Exception()\n');
  expect(report.changes[0].effects).toMatchObject([{ detail: 'may now raise `skip.Exception`' }]);
});

test('callers that share a name are named once', async () => {
  const main = "import { rate } from './rate';\nexport const main = () => rate();\n";
  const report = await analyzeEdits({ 'rate.ts': 'export const rate = () => EDIT;\n', 'a.ts': main, 'b.ts': main });
  expect(commentOn(report)).toContain('**Used by** `main` and 1 more.');
});

test('a use of one element of a constant is not said to notice its new value', async () => {
  const source = (last) =>
    `VERSION = (9, 0, ${last})\ndef major():\n    return VERSION[:2]\ndef whole():\n    return VERSION\n`;
  const [{ effects }] = (await python(source(1), source(2))).changes;
  expect(effects[0].exposed.map(({ symbol }) => symbol)).toEqual(['whole']);
});

test('an error variable that may be nil is not said to be returned as an error', async () => {
  const source = (guard) => `package shop\nfunc run() error {\n\terr := open()\n${guard}\treturn retry()\n}\n`;
  const summaryOf = async (condition) =>
    summaries(
      await rewriting('a.go', source(''), source(`\tif ${condition} {\n\t\treturn err\n\t}\n`), {
        'go.mod': 'module shop\n',
      }),
    ).run;
  expect(await summaryOf('errors.Is(err, ErrRange)')).toContain('returns an error');
  expect(await summaryOf('!errors.Is(err, ErrRange)')).not.toContain('returns an error');
});

test('a type that is only written with another path has not changed, and one from another module has', async () => {
  const source = (head, type) =>
    `${head}mod a { pub struct Peer; }\nmod b { pub struct Peer; }\npub fn check(peer: ${type}) {}\n`;
  expect((await rust(source('', 'a::Peer'), source('use a::Peer;\n', 'Peer'))).changes).toEqual([]);
  expect((await rust(source('', 'a::Peer'), source('', 'b::Peer'))).changes).toMatchObject([
    { symbol: 'check', change: 'signature' },
  ]);
});

test('a suite that a tester runs is a test, and so is one that starts a cluster’s worker', async () => {
  const report = await analyzeEdits({
    'package.json': { name: 'shop' },
    'lib/rule.js': 'exports.rule = () => EDIT;\n',
    'tests/rule.js': "const { rule } = require('../lib/rule');\nruleTester.run('rule', rule, {});\n",
    'tests/worker.js': "require('../lib/rule').rule();\n",
    'tests/cluster.js': "cluster.setupPrimary({ exec: './tests/worker.js' });\nit('runs', () => cluster.fork());\n",
  });
  expect(report.affectedTests).toEqual(['tests/cluster.js', 'tests/rule.js']);
});

test('a function of a module that a test loads by its name is not said to be out of the reach of tests', async () => {
  const report = await analyzeEdits({
    ...PYPROJECT,
    'shop/__init__.py': '',
    'shop/plugin.py': 'def setup(app):\n    return EDIT\n',
    'tests/site/conf.py': 'extensions = ["shop.plugin"]\n',
    'tests/test_site.py': 'def test_build():\n    assert build("site")\n',
  });
  expect(commentOn(report)).not.toContain('no test reaches it');
});

test('an inner function is not said to have no callers', async () => {
  const report = await analyzeEdits({
    'boot.ts': 'self.stream = {\n  end() {\n    this.clean();\n  },\n  clean() {\n    return EDIT;\n  },\n};\n',
  });
  expect(commentOn(report)).not.toContain('no direct callers');
});

test('a guard that is turned round is not said to be gone', async () => {
  const report = await python(
    'def docs(props, found):\n    if props.kind in {"data"}:\n        return found\n    return more(found)\n',
    'def docs(props, found):\n    if props.kind not in {"data"}:\n        extend(found)\n        check(found)\n    return found\n',
  );
  expect(summaries(report).docs).not.toContain('no longer returns');
});

test('only the new parameters that stand before an old one are said to', async () => {
  const source = (list) => `def build(${list}):\n    return 1\n`;
  const [{ effects }] = (
    await python(
      source('the_first_argument, props'),
      source('the_first_argument, preserve_defaults, props, use_type_comments'),
    )
  ).changes;
  expect(effects[0].detail).toBe('takes `preserve_defaults` before `props`, and also `use_type_comments`');
});

test('a Go method that takes other arguments is not called through a standard interface', async () => {
  const report = await analyzeEdits({
    'go.mod': 'module shop\n',
    'a.go':
      'package shop\nimport "io"\ntype Sink interface{ io.Closer }\ntype Part struct{}\n' +
      'func (Part) Close(force bool) error { print(EDIT); return nil }\nfunc end(sink Sink) { sink.Close() }\n',
  });
  expect(report.changes[0].callers).toEqual([]);
});

test('an edit of indentation is not put down to imports', async () => {
  const source = (indent) => `def items(all):\n    for each in all:\n        load(each)\n${indent}    finish()\n`;
  const report = await python(source('    '), source(''));
  expect(report.changes[0]).toMatchObject({ summary: expect.not.stringContaining('imports'), edit: { size: 1 } });
});

test('a method that goes while its namesake in a trait stays is told so', async () => {
  const source = (own) =>
    `pub struct Till;\npub trait Sum { fn sum(&self); }\nimpl Till {\n${own}}\nimpl Sum for Till {\n    fn sum(&self) {}\n}\n`;
  expect(summaries(await rust(source('    pub fn sum(&self) {\n        go();\n    }\n'), source('')))).toEqual({
    'Till.sum': 'loses one of its definitions',
  });
});

test('a call that leaves the middle of a chain is the one that is named', async () => {
  const source = (middle) =>
    `pub fn version(text: &str) -> &str {\n    text.split_once('+')\n        .map_or(text, |x| x.0)\n${middle}        .trim_start_matches('v')\n}\n`;
  const { version } = summaries(await rust(source('        .trim_start_matches("Client: ")\n'), source('')));
  expect(version).toContain('Client');
  expect(version).not.toContain('map_or');
});

test('an example with a manifest of its own is no user of what the root installs', async () => {
  const lock = (version) => ({
    lockfileVersion: 3,
    packages: { '': { dependencies: { ky: '*' } }, 'node_modules/ky': { version } },
  });
  const [manifest, user] = [{ dependencies: { ky: '*' } }, "import ky from 'ky';\nexport const load = () => ky();\n"];
  const base = {
    'package.json': manifest,
    'package-lock.json': lock('1.0.0'),
    'a.js': user,
    'examples/todo/package.json': manifest,
    'examples/todo/b.js': user,
  };
  const report = await reportOn({ base, head: { 'package-lock.json': lock('1.1.0') } });
  expect(report.dependencies[0].users.map(({ file }) => file)).toEqual(['a.js']);
});

test('the edits of two inner functions are not put down to one', async () => {
  const source = (a, b) =>
    `(function () {\n  function a() {\n    return ${a};\n  }\n  function b() {\n    return ${b};\n  }\n  a();\n  b();\n})();\n`;
  expect(commentOn(await rewriting('m.js', source(1, 2), source(10, 20)))).toContain('`a` and 1 more: `1` → `10`');
});

test('to use a class is not to use the types in its namespace', async () => {
  const source = (type) => `export class Linter {}\nexport namespace Linter {\n  export type Level = ${type};\n}\n`;
  const report = await rewriting('linter.ts', source('string'), source('number'), {
    'run.ts': "import { Linter } from './linter';\nexport const run = () => new Linter();\n",
    'level.ts': "import { Linter } from './linter';\nexport const show = (level: Linter.Level) => level;\n",
  });
  expect(bySymbol(report, ({ callers }) => callers.map(({ symbol }) => symbol))).toEqual({ 'Linter.Level': ['show'] });
});

test.each([
  ['_', 0],
  ['_text', 1],
])('a call of `%s` from another package is %i intrusions', async (name, count) => {
  const base = {
    ...PYPROJECT,
    'shop/__init__.py': '',
    'shop/locale/__init__.py': `import gettext\n\n${name} = gettext.gettext\n`,
    'shop/cart/__init__.py': 'def title():\n    return "Cart"\n',
  };
  const head = {
    'shop/cart/__init__.py': `from shop.locale import ${name}\n\ndef title():\n    return ${name}("Cart")\n`,
  };
  expect(findingsOf(await reportOn({ base, head }), 'intrusive-access')).toHaveLength(count);
});

test('an operand that joins a long sum does not make its neighbours new', async () => {
  const source = (middle) =>
    `export const tag = (body) =>\n  '<feed xmlns="http://example.org/a/rather/long/name"' +\n  ' lang="en"' +\n${middle} +\n  body +\n  '</feed>';\n`;
  const { tag } = summaries(
    await rewriting('m.js', source('  \' id="1">\''), source('  \' id="1"\' +\n  \' v="2">\'')),
  );
  expect(tag).toContain('v="2"');
  expect(tag).not.toContain('lang');
});

test('the callers of a method that moves to the outer type do not use the old one', async () => {
  const source = (type) =>
    'pub struct A;\npub struct B(A);\nimpl std::ops::Deref for B {\n    type Target = A;\n    fn deref(&self) -> &A { &self.0 }\n}\n' +
    `pub fn user(b: &B) -> bool { b.ready() }\nimpl ${type} {\n    pub fn ready(&self) -> bool { ${type === 'A' ? 'true' : '1 > 0'} }\n}\n`;
  const report = await rust(source('A'), source('B'));
  expect(bySymbol(report, ({ callers }) => callers.map(({ symbol }) => symbol))).toEqual({
    'A.ready': [],
    'B.ready': ['user'],
  });
});

test.each([
  ['text', ['show']],
  ['names, changed', []],
])('a method `write(self, %s)` is called through a protocol for streams by %j', async (parameters, expected) => {
  const source = (result) =>
    'from typing import Protocol\n\nclass Stream(Protocol):\n    def write(self, text): ...\n\n' +
    'def show(out: Stream):\n    out.write("a")\n\n' +
    `class Builder:\n    def write(self, ${parameters}):\n        return ${result}\n`;
  const [{ callers }] = (await python(source(1), source(2))).changes;
  expect(callers.map(({ symbol }) => symbol)).toEqual(expected);
});

test('what also runs in the other branch is not said to run only under a new condition', async () => {
  const source = (body) => `package shop\n\nfunc Serve(size int, replay bool) {\n${body}}\n`;
  const steps = '\tqueue(size)\n\tsignal()\n';
  const loop = `\tfor i := 0; i < size; i++ {\n\tqueue(size)\n\t}\n`;
  const [then, now] = [source(steps), source(`\tif replay {\n${steps}\t} else {\n\tdrain()\n\t}\n${loop}`)];
  const { Serve } = summaries(await rewriting('shop.go', then, now, { 'go.mod': 'module shop\n' }));
  expect(Serve).toContain('adds the condition `replay`');
  expect(Serve).toContain('adds a loop on `i < size`');
});
