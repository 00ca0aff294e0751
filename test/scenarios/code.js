// Pieces of code that can be written in every language. A piece is a text that suits them all, or one text for each.
// In a text, `@rate` is a public name of the same file, `@billing.rate` one that is imported from the folder `billing`,
// and `~rate` a private one.
export const LANGUAGES = ['typescript', 'python', 'go', 'rust'];

export const textOf = (piece, language) => (typeof piece === 'string' ? piece : piece[language]);
const each = (write) => Object.fromEntries(LANGUAGES.map((language) => [language, write(language)]));
const indent = (text) => text.replace(/^/gm, '    ');

/** `fn('@rate(amount, fee = 1)', statement, result)`. Parameters are numbers unless they name a type. */
export function fn(signature, ...body) {
  const [, async = '', name, list] = /^(async )?(\S+)\((.*)\)$/.exec(signature);
  const parameters = (write) =>
    (list ? list.split(', ') : [])
      .map((written) => /^(\w+)(?:: (\S+))?( = .*)?$/.exec(written))
      .map(([, own, type, fallback = '']) => write(own, type, fallback))
      .join(', ');
  const block = (language, end) => {
    const texts = body.map((piece) => textOf(piece, language));
    return indent([...texts.slice(0, -1), `return ${texts.at(-1)}${end}`].join('\n'));
  };
  const isPublic = name.startsWith('@');
  return {
    typescript: `${isPublic ? 'export ' : ''}${async}function ${name}(${parameters((own, type = 'number', fallback) => `${own}: ${type}${fallback}`)}) {\n${block('typescript', ';')}\n}`,
    python: `${async}def ${name}(${parameters((own, type = 'int', fallback) => `${own}: ${type}${fallback}`)}):\n${block('python', '')}`,
    go: `func ${name}(${parameters((own, type = 'int') => `${own} ${type}`)}) int {\n${block('go', '')}\n}`,
    rust: `${isPublic ? 'pub ' : ''}${async}fn ${name}(${parameters((own, type = 'i32') => `${own}: ${type}`)}) -> i32 {\n${block('rust', ';')}\n}`,
  };
}

/** `use('billing/rate', 'rate')` */
export function use(module, ...names) {
  return {
    typescript: `import { ${names.join(', ')} } from '../${module}';`,
    python: `from shop.${module.replaceAll('/', '.')} import ${names.join(', ')}`,
    go: `import "example.com/shop/internal/${module.replace(/\/[^/]*$/, '')}"`,
    rust: `use crate::${module.replaceAll('/', '::')}::{${names.join(', ')}};`,
  };
}

export const comment = (text) => each((language) => `${language === 'python' ? '#' : '//'} ${text}`);
export const accept = (reason) => comment(`counterweight-accept: ${reason}`.trim());

export const when = (condition, statement) =>
  each((language) => {
    const inner = indent(textOf(statement, language));
    if (language === 'python') return `if ${condition}:\n${inner}`;
    return `if ${language === 'typescript' ? `(${condition})` : condition} {\n${inner}\n}`;
  });

export const give = (value) => each((language) => `return ${value}${language === 'rust' ? ';' : ''}`);

export const fail = {
  typescript: "throw new RangeError('negative');",
  python: 'raise ValueError("negative")',
  go: 'panic("negative")',
  rust: 'panic!("negative");',
};

export const constant = (name, value) => ({
  typescript: `export const ${name} = ${value};`,
  python: `${name} = ${value}`,
  go: `const ${name} = ${value}`,
  rust: `pub const ${name}: i32 = ${value};`,
});

export const enumeration = (name, ...members) => ({
  typescript: `export enum ${name} { ${members.join(', ')} }`,
  python: `from enum import Enum\nclass ${name}(Enum):\n${members.map((member, at) => `    ${member} = ${at}`).join('\n')}`,
  go: `type ${name} int\nconst (\n${members.map((member, at) => `    ${member}${at ? '' : ` ${name} = iota`}`).join('\n')}\n)`,
  rust: `pub enum ${name} { ${members.join(', ')} }`,
});

/** A `switch` or `match` with a branch for each member. `Kind#Open` is a member of an enum of the same file. */
export function choose(subject, ...members) {
  const branches = (write) => members.map((member, at) => indent(write(member, at))).join('\n');
  return {
    typescript: `switch (${subject}) {\n${branches((member, at) => `case ${member}: return ${at};`)}\n}`,
    python: `match ${subject}:\n${branches((member, at) => `case ${member}:\n    return ${at}`)}`,
    go: `switch ${subject} {\n${branches((member, at) => `case ${member}:\n    return ${at}`)}\n}`,
    rust: `match ${subject} {\n${branches((member, at) => `${member} => return ${at},`)}\n}`,
  };
}

/** A type with data and no behaviour. */
export const record = (name, ...fields) => ({
  typescript: `export interface ${name} {\n${fields.map((field) => `    ${field}: number;`).join('\n')}\n}`,
  python: `from dataclasses import dataclass\n@dataclass\nclass ${name}:\n${fields.map((field) => `    ${field}: int`).join('\n')}`,
  go: `type ${name} struct {\n${fields.map((field) => `    @${field} int`).join('\n')}\n}`,
  rust: `pub struct ${name} {\n${fields.map((field) => `    pub ${field}: i32,`).join('\n')}\n}`,
});

/** A type with methods, each given as its name and its result. */
export function type(name, methods) {
  const all = (write) => Object.entries(methods).map(([method, result]) => write(method, result));
  return {
    typescript: `export class ${name} {\n${all((method, result) => `    ${method}() {\n        return ${result};\n    }`).join('\n')}\n}`,
    python: `class ${name}:\n${all((method, result) => `    def ${method}(self):\n        return ${result}`).join('\n')}`,
    go: `type ${name} struct{}\n${all((method, result) => `func (self ${name}) @${method}() int {\n    return ${result}\n}`).join('\n')}`,
    rust: `pub struct ${name};\nimpl ${name} {\n${all((method, result) => `    pub fn ${method}(&self) -> i32 {\n        ${result}\n    }`).join('\n')}\n}`,
  };
}

/** A type that promises one method. */
export const contract = (name, method) => ({
  typescript: `export interface ${name} {\n    ${method}(amount: number): number;\n}`,
  python: `from typing import Protocol\nclass ${name}(Protocol):\n    def ${method}(self, amount: int) -> int: ...`,
  go: `type ${name} interface {\n    @${method}(amount int) int\n}`,
  rust: `pub trait ${name} {\n    fn ${method}(&self, amount: i32) -> i32;\n}`,
});

/** A test that a value is 1. */
export const check = (value) => ({
  typescript: `test('works', () => expect(${textOf(value, 'typescript')}).toBe(1));`,
  python: `def test_works():\n    assert ${textOf(value, 'python')} == 1`,
  go: `import "testing"\nfunc TestWorks(t *testing.T) {\n    if ${textOf(value, 'go')} != 1 {\n        t.Fail()\n    }\n}`,
  rust: `#[test]\nfn works() {\n    assert_eq!(${textOf(value, 'rust')}, 1);\n}`,
});

/** A function with enough logic for a copy of it to count. */
export const longFunction = (name, limit = 100) =>
  fn(
    `${name}(weight, zone, count)`,
    when(`weight > ${limit}`, give('weight * zone * 3 + count * 7 - zone / 2')),
    when('zone > 4', give('(weight + count) * (zone - 1) + weight / 3')),
    when('count > 9', give('weight * 2 + zone * count - (count - 9) * 5')),
    when('weight + zone < count', give('count - weight - zone + 11')),
    'weight * zone + count * 2 - (weight - zone) / 4',
  );

const capital = (name) => name[0].toUpperCase() + name.slice(1);
const MEMBER = { typescript: '$1.$2', python: '$1.$2', go: '$2', rust: '$1::$2' };

/** Turns the marks in a text into the language's own names. */
export function spell(text, language) {
  const named = (_, folder, name) => (language === 'go' ? `${folder ?? ''}${capital(name)}` : name);
  return text
    .replace(/@(?!app\.|dataclass|internal|property)([a-z_]+\.(?!@))?(\w+)/g, named)
    .replace(/~(?=\w)/g, language === 'python' ? '_' : '')
    .replace(/(\w+)#(\w+)/g, MEMBER[language]);
}
