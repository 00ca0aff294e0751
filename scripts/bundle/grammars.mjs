import { copyFileSync, readFileSync } from 'node:fs';

export const GRAMMARS_FOLDER = 'node_modules/@vscode/tree-sitter-wasm';

/** Each grammar's copyright line. The package that builds them holds only its own. */
const GRAMMARS = {
  python: 'Copyright (c) 2016 Max Brunsfeld',
  go: 'Copyright (c) 2014 Max Brunsfeld',
  rust: 'Copyright (c) 2017 Maxim Sokolov',
};

const MIT_TERMS = /Permission is hereby granted[^]*/.exec(readFileSync('node_modules/web-tree-sitter/LICENSE', 'utf8'));

export const GRAMMAR_NOTICES = [
  ...Object.entries(GRAMMARS).map(([name, copyright]) => `tree-sitter-${name} (MIT)\n${copyright}`),
  MIT_TERMS[0].trim(),
].join('\n\n');

export function copyGrammars() {
  copyFileSync('node_modules/web-tree-sitter/web-tree-sitter.wasm', 'dist/vendor/web-tree-sitter.wasm');
  for (const file of Object.keys(GRAMMARS).map((name) => `tree-sitter-${name}.wasm`))
    copyFileSync(`${GRAMMARS_FOLDER}/wasm/${file}`, `dist/vendor/${file}`);
}
