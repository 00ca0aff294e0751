import { directCallers } from '../../support/edited';
import { MODULE, go } from './go-files';

test('a name is found through scopes and imports', async () => {
  const callers = await directCallers({
    ...MODULE,
    'tariff/rate.go': go(
      'billing',
      [],
      'func Rate() int { return EDIT }',
      'const Key = EDIT',
      'func Größe() int { return EDIT }',
    ),
    'tariff/open_linux.go': go('billing', [], 'func open() int { return 0 }'),
    'tariff/open_windows.go': go('billing', [], 'func open() int { return EDIT }'),
    'tariff/gen.go': `//go:build ignore\n\n${go('main', [], 'func Rate() {}', 'func Script() { Rate() }')}`,
    'tariff/fee.go': go(
      'billing',
      [],
      'func Beside() int { return Rate() + open() + Größe() }',
      'func Before() { Rate := Rate(); _ = Rate }',
      'func Shadowed() { if Rate := f; true { Rate() }; for _, Rate := range fs { Rate() } }',
      'func After() { { Rate := 1; _ = Rate }; Rate() }',
      'type Row struct{ Key int }',
      'type Table map[int]int',
      'var Field = []Row{{Key: 1}}',
      'var Keyed = Table{Key: 1}',
    ),
    'a/named.go': go('a', ['/tariff'], 'func ByClause() int { return billing.Rate() }'),
    'a/alias.go': go('a', ['b /tariff'], 'var Passed = b.Rate', 'func Hidden(b T) { b.Rate() }'),
    'a/dot.go': go('a', ['. /tariff'], 'func Dotted() *int { return new(Rate() + 1) }'),
    'a/foreign.go': go('a', ['other.org/billing'], 'func Foreign() { billing.Rate() }'),
  });
  expect(callers).toEqual({
    Rate: 'After Before Beside ByClause Dotted Passed',
    Key: 'Keyed',
    open: 'Beside',
    Größe: 'Beside',
  });
});

test('a module is seen as source through a workspace or a replacement, and not as a release', async () => {
  const user = (name) => go(name, ['x.org/lib/v2/sub'], `func ${name}() { sub.Run() }`);
  const requiring = (name, rest = '') => `module x.org/${name}\nrequire (\n\tx.org/lib/v2 v2.0.0 // pinned\n)\n${rest}`;
  const callers = await directCallers({
    'work/go.work': 'use (\n\t./member\n\t../lib\n)\n',
    'work/member/go.mod': requiring('member'),
    'work/member/a.go': user('member'),
    'lib/go.mod': 'module "x.org/lib/v2"\r\n',
    'lib/sub/run.go': go('sub', [], 'func Run() int { return EDIT }'),
    'replaced/go.mod': requiring('replaced', 'replace x.org/lib/v2 v2.0.0 => ../lib\n'),
    'replaced/a.go': user('replaced'),
    'released/go.mod': requiring('released'),
    'released/a.go': user('released'),
  });
  expect(callers).toEqual({ Run: 'member replaced' });
});

describe('a method is found by the type of its receiver', () => {
  const USES = {
    range: 'func F(all map[string][]*store.Store) { for _, some := range all { for _, s := range some { s.Save() } } }',
    index: 'func F(all []*store.Store) { all[1:][0].Save() }',
    variadic: 'func F(all ...*store.Store) { all[0].Save() }',
    channel: 'func F(c <-chan *store.Store) { select { case s := <-c: s.Save() } }',
    assertion: 'func F(v any) { if s, ok := v.(*store.Store); ok { s.Save() } }',
    'type switch': 'func F(v any) { switch s := v.(type) { case *store.Store: s.Save() } }',
    'second result': 'func F() { _, s := store.Open(); s.Save() }',
    'function field': 'func F(o struct{ Get func() *store.Store }) { o.Get().Save() }',
    'method value': 'func F() { save := new(store.Store).Save; save() }',
    'method expression': 'func F() { (*store.Store).Save(nil) }',
    alias: 'type A = store.Store\nfunc F(a A) { a.Save() }',
    'embedding, twice': 'type B struct{ *store.Store }\ntype C struct{ B }\nfunc F(c C) { c.Save() }',
    'generic type': 'func F(b store.Box[*store.Store]) { b.Get().Save() }',
    'generic function': 'func F(all []*store.Store) { store.First(all).Save() }',
    iterator: 'func F(all iter.Seq2[int, *store.Store]) { for _, s := range all { s.Save() } }',
    'append and sync.OnceValue':
      'var get = sync.OnceValue(func() []*store.Store { return nil })\nfunc F() { append(get(), nil)[0].Save() }',
    constraint: 'func F[T interface{ Save() int }](t T) { t.Save() }',
    'interface completed by an embedder':
      'type D struct{ store.Store }\nfunc (D) Drop() {}\nfunc F(p interface{ Save() int; Drop() }) { p.Save() }',
    'not: a shallower namesake': 'type E struct{ store.Store }\nfunc (E) Save() {}\nfunc F(e E) { e.Save() }',
    'not: a type defined from it': 'type G store.Store\nfunc (G) Save() {}\nfunc F(g G) { g.Save() }',
    'not: another signature': 'func F(p interface{ Save() error }) { p.Save() }',
    'not: a larger interface': 'func F(p interface{ io.Closer; Save() int }) { p.Save() }',
    "not: a dependency's type": 'func F() { db, _ := orm.Open(); db.Model().Save() }',
  };
  const titles = Object.keys(USES);
  let callers;
  beforeAll(async () => {
    const imports = ['io', 'iter', 'sync', 'other.org/orm', '/store'];
    const { 'Store.Save': found } = await directCallers({
      ...MODULE,
      'store/store.go': go(
        'store',
        [],
        'type Store struct{}',
        'func Open() (error, *Store) { return nil, nil }',
        'type Box[T any] struct{ item T }',
        'func (b Box[E]) Get() E { return b.item }',
        'func First[T any](all []T) T { return all[0] }',
      ),
      'store/save.go': go('store', [], 'func (s *Store) Save() int { return EDIT }'),
      'guess/use.go': go('guess', imports, 'func Guess(s store.Store) { orm.Pick(s).Save(); }'),
      ...Object.fromEntries(
        titles.map((title, at) => [`p${at}/use.go`, go('p', imports, USES[title].replace('func F', `func F${at}`))]),
      ),
    });
    callers = found.split(' ');
  });
  test.each(titles)('%s', (title) => {
    expect(callers.filter((name) => name.replace('?', '') === `F${titles.indexOf(title)}`)).toEqual(
      title.startsWith('not:') ? [] : [`F${titles.indexOf(title)}`],
    );
  });
  test("what a dependency's function makes of it is a guess", () => expect(callers).toContain('Guess?'));
});
