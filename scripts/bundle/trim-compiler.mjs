import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { estreeFiles } from './trim-estree.mjs';

/** Our code that calls the compiler. A name that neither it nor typescript-estree spells as `ts.name` is left out. */
const CALLERS = 'src/languages/javascript';
/** A program refers to these, and through them to a quarter of the compiler, but calls them only to write output. */
const EMITTERS = new Set(['emitFiles', 'getTransformers', 'getDeclarationDiagnostics', 'transformNodes']);

/** Setting these up loads much of Node. We hand the compiler every file that it reads, and never ask it the time. */
const STAND_INS = {
  sys: 'var sys = { getExecutingFilePath: () => __filename, useCaseSensitiveFileNames: true };',
  tryGetPerformance: 'function tryGetPerformance() {}',
};

/** The one way into the checker, which is two thirds of what we use and which most runs do not need. */
const CHECKER = 'createProgram';

/**
 * Loads the compiler as a module that exports only what we call, so that the bundler can drop the language service,
 * the server and the rest. Every run pays for each byte of it at start-up, so the checker gets a file of its own.
 */
export const trimCompiler = (file) => ({
  name: 'trim-compiler',
  setup(bundler) {
    bundler.onLoad({ filter: /typescript[\\/]lib[\\/]typescript\.js$/ }, ({ path }) => {
      const { code } = (compiler ??= readCompiler(path));
      return { contents: `${code}\nexport default { ${exportsOf(file).join(', ')} };` };
    });
    bundler.onResolve({ filter: /^\.\/checker\.js$/ }, () => ({ external: true }));
  },
});

let compiler;

function exportsOf(file) {
  if (file === 'checker') return [CHECKER];
  const used = namesInUse();
  const own = compiler.exports.filter(([name]) => used.has(name) && name !== CHECKER);
  return [
    ...own.map((pair) => pair.join(': ')),
    `${CHECKER}: (options) => require('./checker.js').typescript.${CHECKER}(options)`,
  ];
}

function namesInUse() {
  const code = readdirSync(CALLERS, { recursive: true }).flatMap((name) =>
    name.endsWith('.ts') ? join(CALLERS, name) : [],
  );
  return new Set(
    [...code, ...estreeFiles()].flatMap((file) => readFileSync(file, 'utf8').match(/(?<=\bts\s*\.)\w+/g) ?? []),
  );
}

function readCompiler(path) {
  const text = readFileSync(path, 'utf8');
  const code = [
    text.slice(0, text.indexOf('*/') + 2),
    '"use strict";',
    between(text, 'var __defProp', '// src/typescript/typescript.ts'),
    withoutEffects(between(text, '// src/compiler/corePublic.ts', '// src/jsTyping/'), true),
    withoutEffects(between(text, '// src/jsTyping/', '// src/server/_namespaces/ts.ts'), false),
    // The services give syntax nodes and types their methods, such as `getText`.
    'setObjectAllocator(getServicesObjectAllocator());',
  ];
  const exports = between(text, '__export(typescript_exports, {', '});').matchAll(/(\w+): \(\) => (\w+)/g);
  return {
    code: code.join('\n').replaceAll(/\bDiagnostics\.(?=\w)/g, 'Diagnostics$$'),
    exports: [...exports].map((match) => match.slice(1)),
  };
}

function between(text, start, end) {
  const from = text.indexOf(start);
  const to = text.indexOf(end, from);
  if (from < 0 || to < 0)
    throw new Error(`typescript.js has no "${start}" before "${end}". Adapt trim-compiler.mjs to it.`);
  return text.slice(from, to);
}

/** Marks each top-level value as safe to drop if unused. Statements that only register services are dropped outright. */
function withoutEffects(text, keepStatements) {
  const source = ts.createSourceFile('typescript.js', text, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS);
  const parts = source.statements.map((statement) => {
    const written = text.slice(statement.pos, statement.end);
    if (ts.isExpressionStatement(statement)) {
      if (!keepStatements || /^\s*__export\(ts_(?!performance|moduleSpecifiers)/m.test(written)) return '';
      const [, namespace] = /\)\((\w+) \|\| \(\1 = \{\}\)\);$/.exec(written) ?? [];
      return namespace ? `\nvar ${namespace} = /* @__PURE__ */ (() => {${written} return ${namespace}; })();` : written;
    }
    const [{ name = statement.name, initializer } = {}, other] = statement.declarationList?.declarations ?? [];
    if (EMITTERS.has(name?.text))
      return `\nfunction ${name.text}() { throw new Error('This build of the compiler cannot emit'); }`;
    if (name && Object.hasOwn(STAND_INS, name.text)) return `\n${STAND_INS[name.text]}`;
    if (name?.text === 'Diagnostics')
      return initializer.properties.map((each) => declareMessage(each, source)).join('');
    if (!initializer || other || ts.isLiteralExpression(initializer) || ts.isFunctionLike(initializer)) return written;
    return `\nvar ${name.getText(source)} = /* @__PURE__ */ (() => (${initializer.getText(source)}))();`;
  });
  return `${parts.join('')}\n`;
}

/** The table of messages is a third of the parser's size. With a variable for each, only those in use are kept. */
function declareMessage({ name, initializer }, source) {
  const [code, category, , message] = initializer.arguments.map((argument) => argument.getText(source));
  return `\nvar Diagnostics$${name.text} = { code: ${code}, category: ${category}, message: ${message} };`;
}
