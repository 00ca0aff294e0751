import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';

const EVERYTHING = '*';

/**
 * Writes dist/types: the declarations that `entry` exports, and those that they mention. The rest of each file is left
 * out, as it may need packages that users do not have.
 */
export function writeDeclarations(entry) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram([entry], { ...options, noEmit: false, noCheck: true, declaration: true });
  const files = new Map();

  const keep = (path, name) => {
    if (!files.has(path)) files.set(path, { parts: partsOf(declare(program, path)), kept: new Set() });
    const { parts, kept } = files.get(path);
    for (const part of parts) {
      const isWanted = name === EVERYTHING ? part.exported : part.names.includes(name);
      if (!isWanted || kept.has(part)) continue;
      kept.add(part);
      for (const mentioned of part.mentions) keep(path, mentioned);
      for (const [specifier, imported] of part.imports) keep(locate(program, specifier, path), imported);
    }
  };
  keep(entry, EVERYTHING);

  for (const [path, { parts, kept }] of files) {
    const target = join('dist/types', posix.relative('src', path).replace(/\.ts$/, '.d.ts'));
    const lines = parts.filter((part) => kept.has(part)).map(({ text }) => text);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, `${[...lines, 'export {};'].join('\n')}\n`);
  }
}

function declare(program, path) {
  let text = '';
  program.emit(program.getSourceFile(path), (_name, output) => (text = output), undefined, true);
  return ts.createSourceFile(path, text.replaceAll('\r\n', '\n'), ts.ScriptTarget.Latest, true);
}

function locate(program, specifier, from) {
  const path = `${posix.join(posix.dirname(from), specifier)}.ts`;
  if (specifier.startsWith('.') && program.getSourceFile(path)) return path;
  throw new Error(
    `The API's types reach "${specifier}" from ${from}. They may use only the project's own plain types.`,
  );
}

/** Splits a declaration file into what can be kept alone: a declaration, or one name of an import or export. */
function partsOf(source) {
  return source.statements.flatMap((statement) => {
    const exported = ts.isExportDeclaration(statement);
    if (!exported && !ts.isImportDeclaration(statement)) return [declarationPart(statement)];

    const from = statement.moduleSpecifier?.text;
    const clause = exported ? statement.exportClause : statement.importClause;
    const elements = clause?.elements ?? clause?.namedBindings?.elements;
    const part = (text, names, source) =>
      from
        ? { text, names, exported, mentions: [], imports: [[from, source]] }
        : { text, names, exported, mentions: [source], imports: [] };
    if (!elements) {
      const name = clause?.name ?? clause?.namedBindings?.name;
      return [part(statement.getText(), name ? [name.text] : [], EVERYTHING)];
    }
    const keyword = `${exported ? 'export' : 'import'}${(exported ? statement : clause).isTypeOnly ? ' type' : ''}`;
    return elements.map((element) => {
      const text = `${keyword} { ${element.getText()} }${from ? ` from '${from}'` : ''};`;
      return part(text, [element.name.text], (element.propertyName ?? element.name).text);
    });
  });
}

function declarationPart(statement) {
  const declarations = statement.declarationList?.declarations ?? [statement];
  const part = {
    text: statement.getFullText().trim(),
    names: declarations.map(({ name }) => name?.text),
    exported: statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
    mentions: [],
    imports: [],
  };
  const visit = (node) => {
    if (ts.isIdentifier(node) && node.parent.name !== node) part.mentions.push(node.text);
    if (ts.isImportTypeNode(node)) part.imports.push([node.argument.literal.text, node.qualifier?.text ?? EVERYTHING]);
    ts.forEachChild(node, visit);
  };
  visit(statement);
  return part;
}
