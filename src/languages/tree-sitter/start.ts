import { readFileSync } from 'node:fs';
import { Parser } from 'web-tree-sitter';
import { lazy } from '../../collections';

/** All grammars live in one instance of the parser, which a second start would replace. */
export const start = lazy(() =>
  Parser.init({ wasmBinary: readFileSync(require.resolve('web-tree-sitter/web-tree-sitter.wasm')) }),
);
