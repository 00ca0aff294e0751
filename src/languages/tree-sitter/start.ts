import { readFileSync } from 'node:fs';
import { Parser } from 'web-tree-sitter';
import { lazy } from '../../collections';

/** In pages of 64 kB, as the parser's build asks. */
const MEMORY = { initial: 512, maximum: 32768 };

/** All grammars live in one instance of the parser, which a second start would replace. */
export const start = lazy(async () => {
  const wasmMemory = new WebAssembly.Memory(MEMORY);
  await Parser.init({ wasmBinary: readFileSync(require.resolve('web-tree-sitter/web-tree-sitter.wasm')), wasmMemory });
  return wasmMemory;
});
