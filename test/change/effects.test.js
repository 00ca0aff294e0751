import { createPullRequest } from '../support/repository';
import { analyze } from '../../src/api';

/**
 * One pull request for a table of cases, each in a folder of its own. A case is the library before and after, in which
 * `f` changes, and the code that uses it.
 */
function reportsOn(cases, extension = 'ts') {
  const [base, head] = [{}, {}];
  for (const [index, [, before, after, users = '']] of cases.entries()) {
    base[`src/c${index}/lib.${extension}`] = before;
    head[`src/c${index}/lib.${extension}`] = after;
    base[`src/c${index}/use.${extension}`] = `import { f } from './lib';\n${users}\n`;
  }
  let report;
  beforeAll(async () => {
    report = await analyze({ cwd: createPullRequest({ base, head }).dir, base: 'main', head: 'change' });
  });
  return (title) => {
    const folder = `src/c${cases.findIndex(([each]) => each === title)}/`;
    return {
      change: report.changes.find(({ file, symbol }) => file.startsWith(folder) && symbol === 'f'),
      findings: report.findings.filter(({ file }) => file.startsWith(folder)),
    };
  };
}

const fn = (parameters, body = 'return 1;', result = '') => `export function f(${parameters})${result} { ${body} }`;
const asyncFn = (...parts) => fn(...parts).replace('function', 'async function');
/** Each use becomes the body of a function of that name. */
const uses = (bodies) =>
  Object.entries(bodies)
    .map(([name, body]) => `export ${body.includes('await') ? 'async ' : ''}function ${name}(a, b) {\n${body}\n}`)
    .join('\n');

describe('an effect, with exactly the callers that notice it', () => {
  const cases = [
    [
      'a required parameter',
      fn('a: string'),
      fn('a: string, b: string'),
      uses({ yes: 'f(a);', no: 'f(...a);' }),
      'parameters: now needs `b`',
    ],
    [
      'a lost parameter',
      fn('a: string, b?: string'),
      fn('a: string'),
      uses({ yes: 'f(a, b);', no: 'f(a);' }),
      'parameters: no longer takes `b`',
    ],
    [
      'an optional parameter in the middle',
      fn('a: string, c?: string'),
      fn('a: string, b?: string, c?: string'),
      uses({ yes: "f(a, 'c');", no: 'f(a);' }),
      'parameters: takes `(a, b, c)`, not `(a, c)`',
    ],
    [
      'a required prop',
      fn('{ a }: { a: string }'),
      fn('{ a, b }: { a: string; b: string }'),
      'export const Yes = () => <F a="" />;\nexport const No = (p) => <F {...p} />;\nimport { f as F } from "./lib";',
      'parameters: now needs `b`',
    ],
    [
      'a default',
      fn('a = 3'),
      fn('a = 1'),
      uses({ yes: 'f();', yes2: 'f(undefined);', no: 'f(3);', no2: '[1].map(f);' }),
      'default: default of `a`: `3` → `1`',
    ],
    [
      'the default of an option',
      fn("{ size = 's' } = {}"),
      fn("{ size = 'l' } = {}"),
      uses({ yes: 'f();', yes2: 'f({ other: 1 });', no: 'f({ size: a });', no2: 'f(a);' }),
      "default: default of `size`: `'s'` → `'l'`",
    ],
    [
      'a promise',
      fn('', 'return db.find();', ': User'),
      asyncFn('', 'return db.find();', ': Promise<User>'),
      uses({
        yes: 'f();',
        yes2: 'return f();',
        no: 'await f();',
        no2: 'f().then(a);',
        no3: 'const later = f();\nawait later;',
        no4: 'await Promise.all([f(), ...a]);',
        no5: 'await Promise.all(a.map(() => f()));',
        no6: 'await a;\nreturn f();',
      }),
      'async: now returns a promise',
    ],
    [
      'a new kind of error',
      fn('a', 'if (a) throw new TypeError();'),
      fn('a', "if (a) throw new TypeError(); a.forEach(() => { throw new RangeError('far'); });"),
      uses({
        yes: 'f();',
        yes2: 'try { setTimeout(() => f()); } catch {}',
        yes3: 'try { f(); } finally { a(); }',
        no: 'try { a.map(() => f()); } catch {}',
        no2: 'f().then(a).catch(b);',
      }),
      'throws: may now throw `RangeError: far`',
    ],
    [
      'null in the written result',
      asyncFn('', 'return db.find();', ': Promise<User>'),
      asyncFn('', 'return db.find();', ': Promise<User | null>'),
      uses({
        yes: '(await f()).name;',
        yes2: 'const { name } = await f();',
        yes3: 'const user = await f();\nreturn user!.name;',
        no: 'const user = await f();\nreturn user && user.name;',
        no2: '((await f()) ?? a).name;',
        no3: 'a(await f());',
        no4: 'const user = await f();\nif (user === null) return;\nuser.name;',
      }),
      'empty-result: may now return `null`',
    ],
    [
      'nothing in place of an error',
      fn('', 'const user = db.find(); if (!user) throw new Error(); return user;'),
      fn('', 'const user = db.find(); if (!user) return; return user;'),
      uses({ yes: 'for (const each of f()) a(each);', no: 'f()?.name;' }),
      'empty-result: may now return `undefined`',
    ],
    [
      'a member of the result',
      'export const f = () => ({ a: 1, b: 2 });',
      'export const f = () => ({ a: 1 });',
      uses({ yes: 'const { b: c } = f();', yes2: 'const all = f();\nall.b;', no: 'f().a + a.b;' }),
      'members: no longer returns `b`',
    ],
    [
      'a member of a type',
      'export interface f { a: 1; b: 2 }',
      'export interface f { a: 1 }',
      'export const yes = (it: f) => it.b;\nexport const yes2 = ({ b }: f) => b;\nexport const no = (it: f, other) => it.a + other.b;',
      'members: no longer has `b`',
    ],
    [
      'a sum',
      'export const f = 60 * 1000;',
      'export const f = 30_000;',
      uses({ yes: 'a(f);' }),
      'value: value: `60 * 1000` → `30_000`',
    ],
    [
      'a long list',
      "export const f = ['application/json', 'text/plain'];",
      "export const f = ['application/json', 'text/html', 'text/plain'];",
      uses({ yes: 'f.includes(a);' }),
      "value: value: gains `'text/html'`",
    ],
  ];
  const resultOf = reportsOn(cases, 'tsx');

  test.each(cases)('%s', (title, _before, _after, users, effect) => {
    const { effects } = resultOf(title).change;
    expect(effects.map(({ kind, detail }) => `${kind}: ${detail}`)).toEqual([effect]);
    expect(effects[0].exposed.map(({ symbol }) => symbol)).toEqual(users.match(/\byes\d?/gi));
  });
});

describe('no effect is claimed for', () => {
  const cases = [
    ['a renamed parameter', fn('a: string', 'return a;'), fn('b: string', 'return b;')],
    ['a default that gets a name', fn('a = 3'), `const THREE = 3;\n${fn('a = THREE')}`],
    ['a default from elsewhere', fn('a = 3'), `import { N } from 'n';\n${fn('a = N')}`],
    ['async on a result that may have been a promise', fn('', 'return load();'), asyncFn('', 'return load();')],
    ['an error that is caught', fn(''), fn('', 'try { throw new Error(); } catch { return 1; }')],
    ['an error in a callback', fn(''), fn('', 'on(() => { throw new Error(); }); return 1;')],
    ['an error that is thrown on', fn('', 'a();'), fn('', 'try { a(); } catch (error) { throw error; }')],
    [
      'an error that a helper threw',
      `function check() { throw new Error('no'); }\n${fn('', 'check();')}`,
      fn('', "throw new Error('no');"),
    ],
    [
      'nothing from what may have given nothing',
      fn('a', 'return map.get(a);'),
      fn('a', 'if (!a) return; return map.get(a);'),
    ],
    ['a switch that may cover all', fn('a', 'return 1;'), fn('a', "switch (a) { case 'x': return 1; }")],
    ['a component that renders nothing', fn('a', 'return <a />;'), fn('a', 'return a ? null : <a />;')],
    ['a member behind a spread', fn('', 'return { a: 1, b: 2 };'), fn('', 'return { a: 1, ...rest };')],
    [
      'a member that moves to a base',
      'export interface f { a: 1; b: 2 }',
      'interface B { b: 2 }\nexport interface f extends B { a: 1 }',
    ],
    ['a value in another spelling', 'export const f = 60000;', 'export const f = 60 * 1e3;'],
    ['a variable that starts otherwise', 'export let f = 1;', 'export let f = 2;'],
  ];
  const resultOf = reportsOn(cases, 'tsx');
  test.each(cases)('%s', (title) => expect(resultOf(title).change.effects).toEqual([]));
});

describe('stale-caller', () => {
  const [plain, promised] = [fn('a', "return a === 'admin';"), asyncFn('a', "return a === 'admin';")];
  const [ordered, swapped] = [fn('a: string, b: string'), fn('b: string, a: string')];
  const cases = [
    ['a promise as a condition', plain, promised, uses({ use: 'if (!f(a)) b();' }), /always comes out the same/],
    ['a promise in a variable', plain, promised, uses({ use: 'const ok = f(a);\nreturn ok ? 1 : 2;' }), /always/],
    ['a promise as an operand', plain, promised, uses({ use: 'return f(a) + 1;' }), /computes with it/],
    ['the old order, by name', ordered, swapped, uses({ use: 'f(a, order.b);' }), /takes `b` and `a` in that order/],
    ['no fault: a promise that is dropped', plain, promised, uses({ use: 'a && f(a);' })],
    [
      'no fault: a promise that is tested, then awaited',
      plain,
      promised,
      uses({ use: 'const p = f(a);\nif (p) await p;' }),
    ],
    ['no fault: the new order', ordered, swapped, uses({ use: 'f(b, a);' })],
    ['no fault: other names', ordered, swapped, uses({ use: "f('x', 'y');" })],
  ];
  const resultOf = reportsOn(cases);
  test.each(cases.map(([title, , , , message]) => [title, message]))('%s', (title, message) => {
    const { findings, change } = resultOf(title);
    expect(findings).toEqual(
      message ? [expect.objectContaining({ rule: 'stale-caller', message: expect.stringMatching(message) })] : [],
    );
    if (message) expect(change.risk.level).toMatch(/high|critical/);
  });
});

describe('compatible', () => {
  const type = (text) => `export type f = ${text};`;
  const cases = [
    ['an optional member', type('{ a: 1 }'), type('{ a: 1; b?: 2 }'), 'optional `b` added'],
    [
      'an optional member further in',
      type('Base & { a: { x: 1 } }'),
      type('Base & { a: { x: 1; y?: 2 } }'),
      '`a` extended',
    ],
    ['a widened parameter', fn('a: string'), fn('a: number | string'), '`a` widened'],
    ['an optional parameter', fn('a: string'), fn('a: string, b?: string'), 'optional `b` added'],
    ['a parameter that becomes optional', fn('a: string'), fn('a?: string'), '`a` now optional'],
    ['not: a required member', type('{ a: 1 }'), type('{ a: 1; b: 2 }'), 'required `b` added'],
    ['not: a member that becomes optional', type('{ a: 1 }'), type('{ a?: 1 }'), '`a` now optional'],
    ['not: a wider union', type("'a' | 'b'"), type("'a' | 'b' | 'c'"), '`c` added'],
    ['not: a narrowed parameter', fn('a: number | string'), fn('a: string'), '`a` retyped'],
    [
      'not: another body too',
      fn('a: string'),
      fn('a: string, b?: string', 'return 2;'),
      'optional `b` added; returns `2` instead of `1`',
    ],
    ...[
      ['a raw string', 'String.raw`a\\.b`', 'String.raw`a.b`'],
      ['a chain that is cut short', 'a?.b.c', '(a?.b).c'],
      ['the spaces in markup', '<p>a b</p>', '<p>ab</p>'],
    ].map(([title, before, after]) => [
      `not: ${title} too`,
      fn('a: A', `return ${before};`),
      fn('a: A, b?: string', `return ${after};`),
      expect.stringMatching(/^optional `b` added; returns `.+` instead of `.+`$/),
    ]),
    ['not: another pattern too', fn('[a, c]: A'), fn('[c, a]: A, b?: string'), 'optional `b` added'],
    ['not: a member that becomes readonly', type('{ a: 1 }'), type('{ readonly a: 1; b?: 2 }'), 'optional `b` added'],
    ['not: a replaced parameter', fn('a: string'), fn('b: number'), '`a` replaced by `b`'],
    ['not: a renamed one', fn('a: string'), fn('b: string, c?: 1'), '`a` replaced by `b`; optional `c` added'],
    [
      'not: one replaced further on',
      fn('a: 1, b: 2'),
      fn('z: 0, a: 1, c: 3'),
      '`b` replaced by `c`; required `z` added',
    ],
    ['not: one that gets a name', fn('{ a }: A'), fn('all: A, b?: 1'), 'optional `b` added'],
    ['not: one that is taken apart', fn('all: A'), fn('{ a }: { a: 1 }'), '`all` replaced by `{ a }`'],
    ['not: one that comes into use', fn('_a: 1'), fn('a: 1, b?: 1'), 'optional `b` added'],
    ['not: a lost export', fn('a: string'), fn('a?: string').replace('export ', 'export {};'), 'no longer exported'],
  ];
  const resultOf = reportsOn(
    cases.map(([title, before, after]) => [title, before, after, 'export const use = (it: f) => f(it);']),
    'tsx',
  );
  test.each(cases)('%s', (title, _before, _after, summary) => {
    const { change } = resultOf(title);
    const compatible = !title.startsWith('not');
    expect(change).toMatchObject({ compatible, summary, callers: [{ symbol: 'use' }] });
    expect(change.risk.reach === 0).toBe(compatible);
  });
});
