import { defaultConfig } from '../../src/config/config';
import { parseConfig } from '../../src/config/parse';
import { UserError } from '../../src/report/user-error';

test.each(['', '# nothing yet\n', '{}', '$schema: ./schema.json\n', 'rules:\n  # new-cycle: error\nexclude:\n'])(
  '%j gives the defaults',
  (text) => {
    expect(parseConfig('c.yml', text)).toEqual(defaultConfig());
  },
);

test('one glob stands for a list of one', () => {
  const config = parseConfig('c.yml', 'boundaries:\n  - { from: src/ui, deny: [src/db, pg], reason: Layers }\n');
  expect(config.boundaries).toEqual([{ from: ['src/ui'], deny: ['src/db', 'pg'], allow: [], reason: 'Layers' }]);
});

test('JSON indented with tabs, and `off` unquoted in YAML, are read', () => {
  expect(parseConfig('c.json', '{\n\t"rules": {\n\t\t"new-cycle": "off"\n\t}\n}').rules).toEqual({
    'new-cycle': 'off',
  });
  expect(parseConfig('c.yml', 'rules:\n  new-cycle: off\n').rules).toEqual({ 'new-cycle': 'off' });
});

test('no-break spaces, a severity in capitals and an empty reason are read as meant', () => {
  const text = 'rules:\n\u00a0\u00a0new-cycle:\u00a0Error\nboundaries:\n  - { from: Ui, deny: Db, reason: }\n';
  expect(parseConfig('c.yml', text)).toMatchObject({
    rules: { 'new-cycle': 'error' },
    boundaries: [{ from: ['Ui'], deny: ['Db'] }],
  });
});

test('a glob in single quotes holds no comment', () => {
  expect(parseConfig('c.json5', "{ exclude: ['a/**/*.ts', 'b//c'] } // It's so").exclude).toEqual([
    'a/**/*.ts',
    'b//c',
  ]);
});

test('a glob that was not saved as UTF-8 is refused, and a comment or a reason is not', () => {
  expect(() => parseConfig('c.yml', 'depth: 2\nexclude: [gr\uFFFDn/**]')).toThrow(/`c.yml:2`.*Save the file as UTF-8/);
  const text = '# caf\uFFFD\nboundaries: [{ from: a, deny: b, reason: caf\uFFFD }]';
  expect(parseConfig('c.yml', text).boundaries).toHaveLength(1);
});

test('JSON may have comments and trailing commas, and its globs and line numbers stay', () => {
  const text = '// Gate\n{\n\t/* It\'s "old":\n\t*/ "exclude": ["a/**/*.ts", "b//c",], // Why\n\t"depth": 2,\n}\n';
  expect(parseConfig('c.json', text)).toMatchObject({ exclude: ['a/**/*.ts', 'b//c'], depth: 2 });
  expect(() => parseConfig('c.json', text.replace('depth', 'dept'))).toThrow('`c.json:5`');
  expect(parseConfig('c.yml', '{ exclude: a/**/*.ts }').exclude).toEqual(['a/**/*.ts']);
});

test.each([
  ['# Gate\rdepth: 2\r\nminBalanse: 4\n', '`c.yml:3`: unknown key'],
  ['depth: 2\nminBalanse: 4\n', '`c.yml:2`: unknown key `minBalanse`. Did you mean `minBalance`?'],
  ['rules:\n\n  new-cycles: error\n', '`c.yml:3`: unknown key `rules.new-cycles`. Did you mean `new-cycle`?'],
  ['subdomains:\n  vital: a\n', 'unknown key `subdomains.vital`. Use one of `core`, `supporting`, `generic`.'],
  ['rules:\n  new-cycle: warn\n', '`c.yml:2`: `rules.new-cycle` cannot be `"warn"`. Did you mean `warning`?'],
  ['rules: { new-cycle: false }', 'cannot be `false`. Use one of `off`, `note`, `warning`, `error`.'],
  ['MINBALANCE: 4\n', 'Did you mean `minBalance`?'],
  ['minBalance: 11\n', '`c.yml:1`: `minBalance` must be a whole number from 1 to 10, not `11`.'],
  ['depth: "3"\n', '`depth` must be a whole number, 1 or more, not `"3"`.'],
  ['exclude: [""]\n', '`exclude[0]` must be a glob or a list of globs, not empty.'],
  ['boundaries:\n  - { from: a, deny: b }\n  - from: a\n', '`c.yml:3`: `boundaries[1].deny` is missing.'],
  ['boundaries:\n  - from: a\n    deny: []\n', '`c.yml:3`: `boundaries[0].deny` must be a glob or a list of globs'],
  ['boundaries:\n  from: a\n', '`boundaries` must be a list'],
  ['- a\n', 'the config must be a set of keys and values'],
  ['{\n  "depth": 2,\n  "exclud": []\n}', '`c.yml:3`: unknown key `exclud`. Did you mean `exclude`?'],
  ['depth: 2\ndepth: 3\n', '`c.yml:2`: Map keys must be unique.'],
  ['exclude:\n  - **/old\n', '`c.yml:2`: YAML takes this for an alias. Put quotes'],
  ['exclude:\n  - src\n  - !src/new\n', /`c.yml:3`.*Put quotes/],
  ['boundaries:\n  - from: a\n    deny: @acme/db\n', /`c.yml:3`.*Put quotes/],
  ['depth: 2\n---\ndepth: 3\n', 'more than one YAML document'],
  ['a: 1\nb: 1\nc: 1\nd: 1\ne: 1\n', /c.yml:1.*c.yml:2.*c.yml:3.* And 2 more\.$/],
])('%j is refused with %s', (text, message) => {
  expect(() => parseConfig('c.yml', text)).toThrow(message);
  expect(() => parseConfig('c.yml', text)).toThrow(UserError);
});
