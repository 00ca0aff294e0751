import { analyzeEdits, bySymbol } from '../support/edited';
import { MODULE, go } from './go/go-files';
import { crate } from './rust/crates';

// Past 32 searches for one name, and past 30 globs in one module, an index takes over.
const NUMBERS = Array.from({ length: 40 }, (_, n) => n);
const each = (fileAt) => Object.fromEntries(NUMBERS.map(fileAt));
const callers = async (files) =>
  bySymbol(await analyzeEdits(files, { depth: 1 }), (change) => change.callers.map(({ symbol }) => symbol).sort());

test.each([
  [
    'python',
    {
      'base.py': 'class Base:\n    def total(self): return 0\ndef any(part: Base): return part.total()\n',
      ...each((n) => [
        `part${n}.py`,
        `from base import Base\nclass Part${n}(Base):\n    def total(self): return EDIT\ndef run${n}(): return Part${n}().total()\n`,
      ]),
    },
  ],
  [
    'go',
    {
      ...MODULE,
      'base.go': go(
        'shop',
        [],
        'type Base interface{ total() int }',
        'func any(part Base) int { return part.total() }',
      ),
      ...each((n) => [
        `part${n}.go`,
        go(
          'shop',
          [],
          `type Part${n} struct{}`,
          `func (Part${n}) total() int { return EDIT }`,
          `func run${n}() int { return Part${n}{}.total() }`,
        ),
      ]),
    },
  ],
  [
    'rust',
    crate({
      base: 'pub trait Base { fn total(&self) -> u8; }\npub fn any(part: &dyn Base) -> u8 { part.total() }',
      ...each((n) => [
        `part${n}`,
        `use crate::base::Base;\npub struct Part${n};\nimpl Base for Part${n} { fn total(&self) -> u8 { EDIT } }\npub fn run${n}() -> u8 { Part${n}.total() }`,
      ]),
    }),
  ],
])('each of many methods of one name has its own callers, in %s', async (_, files) => {
  expect(await callers(files)).toEqual(each((n) => [`Part${n}.total`, ['any', `run${n}`]]));
});

test('each of many functions of one name has its own callers', async () => {
  const { changes } = await analyzeEdits({
    ...each((n) => [`part${n}.py`, 'def run(): return EDIT\n']),
    ...each((n) => [`user${n}.py`, `from part${n} import run as go\ndef use(): return go()\n`]),
  });
  expect(Object.fromEntries(changes.map(({ file, callers }) => [file, callers.map((caller) => caller.file)]))).toEqual(
    each((n) => [`part${n}.py`, [`user${n}.py`]]),
  );
});

test('a name is found behind one of many globs', async () => {
  const files = crate({
    lib: NUMBERS.map((n) => `mod m${n};\npub use m${n}::*;\n`).join(''),
    ...each((n) => [
      `m${n}`,
      `use super::*;\npub fn f${n}() -> Option<u8> { ${n === 0 ? 'Some(EDIT)' : `f${n % 13 === 0 ? 0 : 1}()`} }`,
    ]),
  });
  expect(await callers(files)).toEqual({ f0: ['f13', 'f26', 'f39'] });
});
