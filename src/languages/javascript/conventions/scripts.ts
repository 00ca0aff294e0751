// A file that is no module declares globals, which others use with no import.
import { distinct } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { User } from '../../../graph/users';
import type { Graph } from '../model';
import type { Convention } from './convention';

const REFERENCE = /^\/\/\/\s*<reference\s+path\s*=\s*['"]([^'"\n]+)/gm;
const IS_MODULE = /^(?:import|export)\b|\bmodule\.exports\b|\bexports\.\w+ =|\brequire\(/m;
const DECLARED = /^[ \t]{0,4}(?:interface|type|var|let|const|function|class|enum|namespace) ([\w$]+)/gm;

export const scripts: Convention = {
  scans: [
    {
      cue: /<reference/,
      find: (text) =>
        [...text.matchAll(REFERENCE)].map(({ index, 1: path = '' }) => ({
          specifier: `./${path}`,
          position: index,
          pattern: false,
          byPath: 'beside',
        })),
    },
  ],
  implicitUsers,
};

function implicitUsers(graph: Graph, target: SymbolId): User[] {
  const { codebase, imports } = graph;
  const { file, symbol } = target;
  const isBlock = symbol === 'global';
  if (!isBlock && (!/^[\w$]+$/.test(symbol) || IS_MODULE.test(codebase.textOf(file)))) return [];
  const text = isBlock ? (codebase.parse(file)?.textOf(symbol) ?? '') : '';
  const names = isBlock ? distinct([...text.matchAll(DECLARED)].map(([, name = '']) => name)) : [symbol];
  // A plain script may be a program of its own, so it counts only for the files that refer to it.
  const isAmbient = isBlock || codebase.language.isStub(file);
  const referring = isAmbient ? undefined : imports.dependentsOf([file]);
  const sees = (user: string): boolean =>
    user !== file && (referring?.has(user) ?? codebase.packages.of(user) === codebase.packages.of(file));
  return (referring?.size === 1 ? [] : names).flatMap((name) =>
    codebase
      .allMentioning(name)
      .filter(sees)
      .flatMap((user) => usesOfGlobal(graph, user, name)),
  );
}

function usesOfGlobal({ codebase }: Graph, file: string, name: string): User[] {
  const parsed = codebase.parse(file);
  const word = name.replaceAll('$', '\\$');
  const bound = new RegExp(
    String.raw`\b(?:import\s[^;'"]*|(?:const|let|var|function|class|interface|type|enum) )(?<![\w$])${word}(?![\w$])`,
  );
  if (!parsed || bound.test(codebase.textOf(file))) return [];
  const used = new RegExp(String.raw`(?:(?<![\w$.'"])|(?<=\b(?:window|globalThis)\.))${word}(?![\w$'"]|\??:)`);
  return [...parsed.outline.declarations.values()].flatMap(({ name: owner, runsOnLoad }): User | [] => {
    const use = parsed.textOf(owner).includes(name)
      ? parsed.linesOf(owner).find(({ text }) => used.test(text))
      : undefined;
    return use
      ? { file, occurrence: { owner, line: use.line, usage: 'value', eager: runsOnLoad }, certainty: 'probable' }
      : [];
  });
}
