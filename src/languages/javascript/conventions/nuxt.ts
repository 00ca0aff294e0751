// Nuxt and the unplugin packages import from some folders unasked, so that a use is a bare name.
import { pathBelow, stemOf } from '../../../git/paths';
import type { SymbolId } from '../../../graph/symbol-id';
import type { User } from '../../../graph/users';
import { MODULE } from '../../../source/parsed-file';
import { findWord } from '../../../source/word-index';
import type { Graph } from '../model';
import type { Convention } from './convention';

const FOLDER = /^(?:src\/|app\/|server\/|shared\/)?(components|composables|utils|stores)\//;
const IMPORTER = /^(?:nuxt|unplugin-auto-import|unplugin-vue-components)$/;

export const nuxt: Convention = { implicitUsers: findAutoImportUsers };

/** Those in the same package, tests too, that use an export's name and neither import nor declare it. */
function findAutoImportUsers(graph: Graph, target: SymbolId): User[] {
  const { codebase } = graph;
  const owner = codebase.packages.of(target.file);
  const [, folder] = FOLDER.exec(pathBelow(owner.folder, target.file)) ?? [];
  if (!folder || !owner.dependencies.some((name) => IMPORTER.test(name))) return [];
  const exported = codebase.parse(target.file)?.outline.exports ?? [];
  const [name] = [...exported].find(([, { path }]) => path[0] === target.symbol) ?? [];
  if (name === undefined) return [];
  const find = name === 'default' ? finderByFileName(target.file, folder) : (text: string) => findWord(text, name);
  const importers = new Set(graph.imports.importersOf(target.file).map(({ from }) => from));

  return codebase.files.flatMap((file) => {
    if (file === target.file || importers.has(file) || codebase.packages.of(file) !== owner) return [];
    const text = codebase.textOf(file);
    const position = find(text);
    const parsed = position < 0 ? undefined : codebase.parse(file);
    if (!parsed) return [];
    const { declarations, bindings } = parsed.outline;
    if (name !== 'default' && (declarations.has(name) || bindings.some(({ path }) => path[0] === name))) return [];
    const symbols = [...declarations.values()].filter((each) => find(parsed.textOf(each.name)) >= 0);
    const inMarkup = { name: file.endsWith('.vue') ? 'default' : MODULE, line: 0, runsOnLoad: false };
    const firstLine = text.slice(0, position).split('\n').length;
    return (symbols.length > 0 ? symbols : [inMarkup]).map(({ name: symbol, line, runsOnLoad }): User => ({
      file,
      occurrence: { owner: symbol, line: Math.max(line, firstLine), usage: 'value', eager: runsOnLoad },
      certainty: 'probable',
    }));
  });
}

/** A default export is named after its file. A component's tag may start with its folders, and have hyphens. */
function finderByFileName(file: string, folder: string): (text: string) => number {
  const stem = stemOf(file.replace(/\/index\.\w+$/, ''));
  const words = stem.match(/[A-Z]+(?![a-z])|[A-Za-z][a-z]*|\d+/g) ?? [stem];
  const tag = new RegExp(`<[\\w-]*${words.map((word) => word.replaceAll(/\W/g, '.')).join('-?')}(?![\\w-])`, 'i');
  const name = stem.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return (text) => (folder === 'components' ? text.search(tag) : findWord(text, name));
}
