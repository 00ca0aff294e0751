import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

/**
 * Copies the standard library's declarations beside the compiler, where it looks for them. Comments are two thirds of
 * the text and cost every run that needs types, so only the licence header is kept.
 */
export function writeLibraries() {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const pending = new Set(['esnext', 'dom']);
  mkdirSync('dist/vendor', { recursive: true });
  for (const name of pending) {
    const file = `lib.${name}.d.ts`;
    const text = readFileSync(`node_modules/typescript/lib/${file}`, 'utf8').replaceAll('\r\n', '\n');
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    const references = source.libReferenceDirectives.map(({ fileName }) => fileName);
    for (const reference of references) pending.add(reference);
    const lines = [
      text.slice(0, text.indexOf('*/') + 2),
      ...references.map((reference) => `/// <reference lib="${reference}" />`),
      ...source.statements.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, source).replace(/^ +/gm, '')),
    ];
    writeFileSync(`dist/vendor/${file}`, `${lines.join('\n')}\n`);
  }
}
