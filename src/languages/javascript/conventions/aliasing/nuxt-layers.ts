// Where a Nuxt app and the layers that it extends keep their code.
import { folderOf, joinPath, nameOf } from '../../../../git/paths';
import type { Config, Surroundings } from '../hooks/resolving';
import { type Alias, aliasTable, ownAlias, prefixAlias } from './aliases';
import { absolute, fieldOf, inRepository, listOf, textsIn } from './values';

export const NUXT_CONFIG = /(?:^|\/)nuxt\.config\.[cm]?[jt]s$/;
/** Below these two names lie the folders whose exports Nuxt gathers under them. */
export const [IMPORTS, COMPONENTS] = ['#imports', '#components'];

/** What Nuxt 3 keeps in `app/`, where Nuxt 4 keeps the source. */
const NO_SOURCE = /^(?:router\.options\.|spa-loading-template\.)/;
const IMPORTED = ['composables', 'utils', 'stores'];
const IMPORTED_AT_ROOT = ['server/utils', 'shared/utils', 'shared/types'];

interface Layer {
  config: Config;
  root: string;
  source: string;
}

export function nuxtAliases(config: Config, surroundings: Surroundings): Alias[] {
  const app = readLayer(config, surroundings);
  const layers = new Map([[app.root, app]]);
  for (const layer of layers.values())
    for (const path of extendedBy(layer, surroundings))
      if (!layers.has(folderOf(path))) layers.set(folderOf(path), readLayer(surroundings.open(path), surroundings));
  const all = [...layers.values()];
  const own = (name: string, ...folders: string[]): Alias =>
    ownAlias(
      name,
      folders.map((folder) => absolute(folder)),
    );
  const declared = all.flatMap((layer) =>
    layer.config
      .find('alias')
      .flatMap(({ value }) => aliasTable(value, layer.root))
      .map((alias): Alias => ({ rewrite: (name) => alias.rewrite(name)?.map((target) => spellOut(layer, target)) })),
  );
  return [
    ...declared,
    ...['~', '@'].map((name) => own(name, app.source, app.root)),
    ...['~~', '@@'].map((name) => own(name, app.root)),
    ...['shared', 'server'].map((name) => own(`#${name}`, joinPath(app.root, name))),
    ...all.map(({ root }) => own(`#layers/${nameOf(root)}`, root)),
    ...['assets', 'public'].map((name) => prefixAlias(name, [absolute(app.source, name), absolute(app.root, name)])),
    prefixAlias(`${IMPORTS}/`, all.flatMap(importedFolders)),
    prefixAlias(`${COMPONENTS}/`, all.flatMap(componentFolders)),
    // Each of Nuxt's modules may add a name of this form.
    { rewrite: (specifier) => (specifier.startsWith('#') ? [] : undefined) },
  ];
}

function readLayer(config: Config, { tree }: Surroundings): Layer {
  const root = folderOf(config.path);
  const [declared] = config.find('srcDir').flatMap(({ holder, value }) => (holder ? [] : textsIn(value)));
  const app = `${joinPath(root, 'app')}/`;
  const hasApp = tree.paths.some((path) => path.startsWith(app) && !NO_SOURCE.test(path.slice(app.length)));
  const isFlat = !hasApp || tree.has(joinPath(root, 'app.vue'));
  return { config, root, source: inRepository(absolute(root, declared ?? (isFlat ? '.' : 'app'))) };
}

/** The configs of the layers that one names, and of those in its folder `layers`. */
function extendedBy(layer: Layer, { tree, packages }: Surroundings): string[] {
  const named = layer.config
    .find('extends')
    .flatMap(({ value }) => listOf(value).flatMap((entry) => textsIn(listOf(entry)[0])))
    .map((name) => packages.named(name)?.folder ?? inRepository(absolute(layer.root, spellOut(layer, name))));
  const local = joinPath(layer.root, 'layers');
  return tree.paths.filter(
    (path) => NUXT_CONFIG.test(path) && (named.includes(folderOf(path)) || folderOf(folderOf(path)) === local),
  );
}

function spellOut({ root, source }: Layer, path: string): string {
  const [, sign, rest] = /^(~~|@@|~|@)\/(.*)/.exec(path) ?? [];
  return sign === undefined ? path : absolute(sign.length === 2 ? root : source, rest);
}

/** A listed folder may be a glob, which is cut back to its plain start. */
const listedFolders = (layer: Layer, paths: string[]): string[] =>
  paths.map((path) => absolute(layer.source, spellOut(layer, path).replace(/\/?[^/]*[*{].*/, '')));

function importedFolders(layer: Layer): string[] {
  const listed = layer.config.find('dirs').flatMap(({ holder, value }) => (holder === 'imports' ? textsIn(value) : []));
  return [
    ...listedFolders(layer, [...IMPORTED, ...listed]),
    ...IMPORTED_AT_ROOT.map((folder) => absolute(layer.root, folder)),
  ];
}

function componentFolders(layer: Layer): string[] {
  const listed = layer.config
    .find('components')
    .flatMap(({ value }) => listOf(fieldOf(value, 'dirs') ?? value))
    .flatMap((entry) => textsIn(fieldOf(entry, 'path') ?? entry));
  return listedFolders(layer, ['components', ...listed]);
}
