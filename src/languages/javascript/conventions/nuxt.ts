// Nuxt has aliases of its own. It and the unplugin packages import from some folders unasked, so that a use is a bare name.
import { memoize, memoizeWeakly } from '../../../collections';
import { folderOf, pathBelow, stemOf } from '../../../git/paths';
import { type SymbolId, bySymbol } from '../../../graph/symbol-id';
import type { User } from '../../../graph/users';
import { lineFinder } from '../../../source/lines';
import { MODULE } from '../../../source/parsed-file';
import type { Import } from '../../../source/targets';
import { findWord } from '../../../source/word-index';
import type { Codebase, Graph } from '../model';
import { COMPONENTS, IMPORTS, NUXT_CONFIG, nuxtAliases } from './aliasing/nuxt-layers';
import type { Convention } from './convention';

const FOLDER = /^(?:src\/|app\/|server\/|shared\/)?(components|composables|utils|stores)\//;
const IMPORTER = /^(?:nuxt|unplugin-auto-import|unplugin-vue-components)$/;

export const nuxt: Convention = {
  settings: NUXT_CONFIG,
  aliases: nuxtAliases,
  generated: /^#(?:(?:app|components|imports)$|build\/)/,
  implicitUsers: (graph, target) => (audiencesIn(graph.codebase)(target.file) ? usersIn(graph)(target) : []),
};

interface Audience {
  isComponent: boolean;
  files: string[];
}

const audiencesIn = memoizeWeakly((codebase: Codebase) => {
  const isInUse = codebase.packages.all.some(({ dependencies }) => dependencies.some((name) => IMPORTER.test(name)));
  return memoize((file: string) => (isInUse ? audienceOf(codebase, file) : undefined));
});

const usersIn = memoizeWeakly((graph: Graph) => bySymbol((target) => findAutoImportUsers(graph, target)));

/** What is imported from a file unasked, and by which files. */
function audienceOf({ packages, project, files }: Codebase, file: string): Audience | undefined {
  const gathers = (name: string, from: string): boolean =>
    project.expand?.(from, `${name}/`).some((start) => file.startsWith(start)) ?? false;
  const owner = packages.of(file);
  const [, folder] = FOLDER.exec(pathBelow(owner.folder, file)) ?? [];
  const isByDefault = folder !== undefined && owner.dependencies.some((name) => IMPORTER.test(name));
  const isComponent = folder === 'components' || gathers(COMPONENTS, file);
  const name = isComponent ? COMPONENTS : IMPORTS;
  if (!isByDefault && !gathers(name, file)) return undefined;
  const isLayered = memoize((other: string) => gathers(name, `${other}/`));
  const holds = (other: string): boolean => (isByDefault && packages.of(other) === owner) || isLayered(folderOf(other));
  return { isComponent, files: files.filter(holds) };
}

/** Those, tests too, that use an export's name and neither declare it nor import it from a file. */
function findAutoImportUsers(graph: Graph, target: SymbolId): User[] {
  const { codebase } = graph;
  const audience = audiencesIn(codebase)(target.file);
  if (!audience) return [];
  const exported = codebase.parse(target.file)?.outline.exports ?? [];
  const [name] = [...exported].find(([, { path }]) => path[0] === target.symbol) ?? [];
  if (name === undefined) return [];
  const find =
    name === 'default' ? finderByFileName(target.file, audience.isComponent) : (text: string) => findWord(text, name);
  const importers = new Set(graph.imports.importersOf(target.file).map(({ from }) => from));

  const naming = name === 'default' || audience.isComponent ? undefined : new Set(codebase.allMentioning(name));

  return audience.files.flatMap((file) => {
    if (file === target.file || importers.has(file) || naming?.has(file) === false) return [];
    const text = codebase.textOf(file);
    const position = find(text);
    const parsed =
      position >= 0 || (audience.isComponent && text.includes(COMPONENTS)) ? codebase.parse(file) : undefined;
    if (!parsed) return [];
    const { declarations, bindings } = parsed.outline;
    const taken = bindings.find((each) => isGathered(each.import) && find(`<${each.path[0]}`) >= 0);
    if (taken?.import)
      return parsed
        .referencesThrough(taken.import.specifier, taken.path[0])
        .filter(({ path }) => path[0] === taken.path[0])
        .map((occurrence): User => ({ file, occurrence, certainty: 'probable' }));
    if (name !== 'default' && (declarations.has(name) || bindings.some(({ path }) => path[0] === name))) return [];
    if (position < 0) return [];
    const symbols = [...declarations.values()].filter((each) => find(parsed.textOf(each.name)) >= 0);
    const inMarkup = { name: file.endsWith('.vue') ? 'default' : MODULE, line: 0, runsOnLoad: false };
    const firstLine = lineFinder(text)(position);
    return (symbols.length > 0 ? symbols : [inMarkup]).map(({ name: symbol, line, runsOnLoad }): User => ({
      file,
      occurrence: { owner: symbol, line: Math.max(line, firstLine), usage: 'value', eager: runsOnLoad },
      certainty: 'probable',
    }));
  });
}

const isGathered = (from: Import | undefined): boolean => from?.specifier === IMPORTS || from?.specifier === COMPONENTS;

/** A default export is named after its file. A component's tag may start with its folders, and have hyphens. */
function finderByFileName(file: string, isComponent: boolean): (text: string) => number {
  const stem = stemOf(file.replace(/\/index\.\w+$/, ''));
  const words = stem.match(/[A-Z]+(?![a-z])|[A-Za-z][a-z]*|\d+/g) ?? [stem];
  const tag = new RegExp(`<[\\w-]*${words.map((word) => word.replaceAll(/\W/g, '.')).join('-?')}(?![\\w-])`, 'i');
  const name = stem.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return (text) => (isComponent ? text.search(tag) : findWord(text, name));
}
