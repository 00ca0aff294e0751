// The syntax of a checkout, read with a grammar alone so that no fault of ours can hide in the truth.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { trackedFiles } from './symbols.mjs';

/** What `describe` makes of each node of some types in the files that it `includes`. It gives `[]` to leave one out. */
export async function nodesIn(dir, { grammar, types, includes, describe }) {
  await Parser.init();
  const wasm = createRequire(import.meta.url).resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
  const parser = new Parser().setLanguage(await Language.load(wasm));
  return trackedFiles(dir)
    .filter(includes)
    .flatMap((file) => {
      const tree = parser.parse(readFileSync(join(dir, file), 'utf8'));
      const found = tree.rootNode.descendantsOfType(types).flatMap(describe);
      tree.delete();
      return found.map((each) => ({ file, ...each }));
    });
}

export const ancestorsOf = (node) => (node.parent ? [node.parent, ...ancestorsOf(node.parent)] : []);

/** Puts a statement at each callable's `at`, followed by its `trail`. Returns a function that puts the files back. */
export function insert(dir, callables, statementOf) {
  const originals = new Map(callables.map(({ file }) => [file, readFileSync(join(dir, file), 'utf8')]));
  const edited = new Map(originals);
  for (const callable of callables.toSorted((a, b) => b.at - a.at)) {
    const { file, at, trail = '; ' } = callable;
    const text = edited.get(file);
    edited.set(file, text.slice(0, at) + statementOf(callable) + trail + text.slice(at));
  }
  const write = (texts) => texts.forEach((text, file) => writeFileSync(join(dir, file), text));
  write(edited);
  return () => write(originals);
}
