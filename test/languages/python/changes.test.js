import { renderComment } from '../../../src/render/markdown/comment';
import { changeList, findingList, reportOn } from '../../support/pull-request';
import { changeOf, py, reportOnEdit } from './project';

test('formatting, documentation and the place of an import change nothing', async () => {
  const report = await reportOn({
    base: {
      'cart.py': py`
        import os
        import sys
        class Empty:
            pass
        def label(n, m):
            a, b = n, 0XFF
            return u'it\'s' + f'{a}' + os.sep + sys.prefix
        def cut(items):
            return items[1:]
        def nest(a):
            if a:
                a.x()
                a.y()
      `,
    },
    head: {
      'cart.py': py`
        """The cart."""
        import sys
        import os
        class Empty:
            """Nothing."""
        def label(
            n,  # why
            m,
        ):
            (a, b) = (n, 0xff)
            return (
                "it's" + f"{a}" + os.sep + sys.prefix
            )
        def cut(items):
            return items[:1]
        def nest(a):
            if a:
                a.x()
            a.y()
      `,
    },
  });
  expect(changeList(report)).toEqual(['cart.py#cut:body', 'cart.py#nest:body']);
});

test('a file means the same in each encoding, with tabs and with CRLF', async () => {
  const source = (word) => `def label():\n    """Two\n    lines."""\n    return "${word}" + """a\nb"""\n`;
  const saved = (header, bytes) => {
    const [start, end] = source('@').split('@');
    return Buffer.concat([Buffer.from(header + start), Buffer.from(bytes), Buffer.from(end)]);
  };
  const files = {
    'cyrillic.py': ['да', saved('#!/usr/bin/python\n# -*- coding: koi8_r -*-\n', [0xc4, 0xc1])],
    // The second byte of this character is a backslash.
    'japanese.py': ['表', saved('# coding=cp932\n', [0x95, 0x5c])],
    'latin.py': ['é', saved('# coding: latin-1\n', [0xe9])],
    'marked.py': ['é', `\uFEFF${source('é').replaceAll('\n', '\r\n').replaceAll('    ', '\t')}`],
  };
  const side = (pick) => Object.fromEntries(Object.entries(files).map(([path, each]) => [path, pick(each)]));
  const report = await reportOn({ base: side(([word]) => source(word)), head: side(([, content]) => content) });
  expect(report).toMatchObject({ files: { source: 4 }, changes: [], blindSpots: [] });
});

test('unknown syntax costs the declaration that holds it, and is never a removal', async () => {
  const report = await reportOnEdit(
    {
      'new.py': 'def first[T](a):\n    return "OLD"\ndef second():\n    return "OLD"\n',
      'torn.py': 'def kept():\n    return 1\n',
      'deep.py': 'LIMIT = 1\n',
      'use.py': 'from torn import kept\nfrom deep import LIMIT\n',
    },
    {
      'new.py': 'def first[T ? int](a):\n    return "NEW"\ndef second():\n    return "NEW"\n',
      'torn.py': 'x = (((\ndef kept():\n    return 1\n',
      'deep.py': `LIMIT = ${'['.repeat(900)}${']'.repeat(900)}\n`,
    },
  );
  expect(changeList(report)).toEqual(['new.py#first:signature', 'new.py#second:body']);
  expect(report.findings).toEqual([]);
  expect(report.blindSpots).toEqual([
    { file: 'deep.py', reason: expect.stringContaining('nested deeper') },
    { file: 'new.py', reason: expect.stringMatching(/^Line 1 .* may be missed/) },
    { file: 'torn.py', reason: expect.stringContaining('syntax error') },
  ]);
  expect(report.nothingAnalysed).toBeUndefined();
});

test('a change of which nothing could be read does not say that it passed', async () => {
  const report = await reportOn({ base: { 'a.py': 'A = 1\n' }, head: { 'a.py': 'def (((\n', 'B.java': 'class B {}' } });
  const comment = renderComment(report, {});
  expect(comment).toContain('Counterweight could not analyse this change');
  expect(comment).not.toContain('passed');
});

describe('effects', () => {
  const library = (...parts) => `from dataclasses import dataclass\nfrom enum import Enum\n${parts.join('\n')}\n`;
  let report;
  beforeAll(async () => {
    report = await reportOn({
      base: {
        'lib.py': library(
          'def renamed(amount): return 1',
          'def named(a, b=1): return 1',
          'def open_ended(a, b=1): return 1',
          'def rounded(a, places=2): return 1',
          'def find(key) -> str: return ""',
          'def ready(): return True',
          'class Base:\n    def save(self, a, b=0): return 1',
          '@dataclass\nclass Line:\n    price: int',
          'class Tier(Enum):\n    FREE = 1\n    PAID = 2',
          'LIMIT = 3',
        ),
        'use.py': py`
          from lib import *
          def by_name(): return renamed(amount=1)
          def by_place(): return renamed(1)
          def second(): return named(1, 2)
          def spread(args): return named(*args)
          def absorbed(): return open_ended(1, b=2)
          def omits(): return rounded(1)
          def gives(): return rounded(1, places=2)
          def reads(): return find(1).upper()
          def checks():
              found = find(1)
              return found and found.upper()
          def tests():
              if ready(): return LIMIT
          class Child(Base):
              def run(self): return Base.save(self, 1)
          def builds(): return Line(price=1)
          def price(tier: Tier):
              match tier:
                  case Tier.FREE: return 0
                  case Tier.PAID: return 1
        `,
      },
      head: {
        'lib.py': library(
          'def renamed(value): return 1',
          'def named(a, *, b=1): return 1',
          'def open_ended(a, **options): return 1',
          'def rounded(a, places=3): return 1',
          'def find(key) -> str | None: return ""',
          'async def ready(): return True',
          'class Base:\n    def save(self, a): return 1',
          '@dataclass\nclass Line:\n    price: int\n    tax: int',
          'class Tier(Enum):\n    FREE = 1\n    PAID = 2\n    TEAM = 3',
          'LIMIT = 4',
        ),
      },
    });
  });

  test.each([
    ['renamed', 'calls its parameter `value`, not `amount`', ['by_name']],
    ['named', 'takes `b` only by name', ['second']],
    ['open_ended', 'no longer takes `b`', []],
    ['rounded', expect.stringContaining('`places`'), ['omits']],
    ['find', 'may now return `None`', ['reads']],
    ['ready', 'now returns a coroutine', ['tests']],
    ['Base.save', 'no longer takes `b`', []],
    ['Line', 'now needs `tax`', ['builds']],
    ['LIMIT', expect.stringContaining('4'), ['tests']],
  ])('%s', (symbol, detail, exposed) => {
    expect(
      changeOf(report, symbol).effects.map((each) => [each.detail, each.exposed.map((user) => user.symbol)]),
    ).toEqual([[detail, exposed]]);
  });

  test('only the calls that no longer fit are stale', () => {
    expect(findingList(report).sort()).toEqual([
      'stale-caller use.py:14',
      'stale-caller use.py:17',
      'stale-caller use.py:2',
      'stale-caller use.py:4',
      'unhandled-member use.py:19',
    ]);
  });
});
