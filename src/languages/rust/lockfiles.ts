import { isDeepStrictEqual } from 'node:util';
import { distinct, groupBy, lazy, memoize } from '../../collections';
import { folderOf, foldersUpFrom, joinPath, nameOf } from '../../git/paths';
import type { Codebase } from '../../source/codebase';
import {
  type Ecosystem,
  type Importing,
  type Lock,
  type Locked,
  isTable,
  tableOf,
  textOf,
} from '../../source/lockfile';
import { mentions } from '../../source/word-index';
import { commitIn, readPackageList, readToml } from '../locked-toml';

type Table = Record<string, unknown>;

interface Dependency {
  key: string;
  /** The name that it is published under. */
  name: string;
  stated: unknown;
}

const DEPENDENCIES = /^(?:(?:dev|build)[-_])?dependencies$/;
/** What the lockfile shows the outcome of, and what only describes a package. */
const NO_SETTING = new Set(['version', 'git', 'rev', 'tag', 'branch', 'patch', 'metadata', 'description', 'keywords']);

export const ecosystem: Ecosystem = {
  manifest: 'Cargo.toml',
  read: readCargo,
  respecified(path, before, after) {
    const [then, now] = [before, after].map(readToml);
    if (nameOf(path) !== 'Cargo.toml' || !then || !now) return undefined;
    if (!isDeepStrictEqual(settingsIn(then), settingsIn(now))) return undefined;
    const [old, current] = [dependenciesIn(then), dependenciesIn(now)];
    const changed = [...old, ...current].filter(([place]) => !isDeepStrictEqual(old.get(place), current.get(place)));
    // A feature is switched on for all who use the crate, which no version shows.
    const isRefeatured = ([place]: [string, unknown]): boolean =>
      old.has(place) &&
      current.has(place) &&
      !isDeepStrictEqual(settingsIn(old.get(place)?.stated), settingsIn(current.get(place)?.stated));
    return changed.some(isRefeatured) ? undefined : distinct(changed.map(([, { name }]) => name));
  },
  // An allocator is named once, and serves every line.
  isTool: (name) => /malloc|alloc(?:ator)?$/.test(name),
  importsOf: (name, { codebase, manifest }) => importsOf(name, codebase, manifest),
};

/** An entry with no source is a crate of the repository. A need gives its version only where there are several. */
function readCargo(path: string, text: string, { packages }: Codebase): Lock {
  const entries = readPackageList(text).map((entry) => {
    const [source, checksum] = [textOf(entry.source), textOf(entry.checksum)];
    const content = source.startsWith('git+') ? `commit ${commitIn(source)}` : checksum && `checksum ${checksum}`;
    const locked: Locked = { name: textOf(entry.name), version: textOf(entry.version), content, needs: [] };
    return { locked, source, needs: Array.isArray(entry.dependencies) ? entry.dependencies.map(textOf) : [] };
  });
  const byName = groupBy(entries, ({ locked }) => locked.name);
  for (const { locked, needs } of entries)
    for (const [name = '', version, source] of needs.map((need) => need.split(' ')))
      for (const each of byName.get(name) ?? []) {
        const isMeant = (version ?? each.locked.version) === each.locked.version;
        if (isMeant && each.source !== '' && each.source.startsWith(source?.slice(1, -1) ?? ''))
          locked.needs.push(each.locked);
      }
  const crates = packages.all.filter(({ manifestPath }) => nameOf(manifestPath) === 'Cargo.toml');
  const workspaces = entries.flatMap(({ locked, source }) => {
    const namesakes = source === '' ? crates.filter(({ name }) => name === locked.name) : [];
    const inside = namesakes.filter(({ folder }) => foldersUpFrom(folder).includes(folderOf(path)));
    return (inside.length > 0 ? inside : namesakes).map(({ folder }) => [folder, locked.needs] as const);
  });
  return {
    packages: entries.flatMap(({ locked, source }) => (source === '' ? [] : locked)),
    workspaces: new Map(workspaces),
  };
}

/** By their places in the manifest. */
function dependenciesIn(table: Table, place = ''): Map<string, Dependency> {
  return new Map(
    Object.entries(table).flatMap(([section, value]): [string, Dependency][] =>
      DEPENDENCIES.test(section)
        ? Object.entries(tableOf(value)).map(([key, stated]) => [
            `${place} ${section} ${key}`,
            { key, name: textOf(tableOf(stated).package) || key, stated },
          ])
        : [...dependenciesIn(tableOf(value), `${place} ${section}`)],
    ),
  );
}

/** Tables that this leaves empty are dropped. */
function settingsIn(value: unknown): unknown[] {
  return Object.entries(tableOf(value))
    .filter(([key]) => !DEPENDENCIES.test(key) && !NO_SETTING.has(key))
    .map(([key, each]) => [key, isTable(each) && key !== 'features' ? settingsIn(each) : [each]] as const)
    .filter(([, each]) => each.length > 0);
}

function importsOf(name: string, codebase: Codebase, manifest: string): Importing {
  const keys = foldersUpFrom(folderOf(manifest))
    .flatMap((folder) => [
      ...dependenciesIn(readToml(codebase.tree.read(joinPath(folder, 'Cargo.toml')) ?? '') ?? {}).values(),
    ])
    .flatMap((each) => (each.name === name ? each.key : []));
  const words = distinct([...keys, name].map((key) => key.replace(/\W/g, '_')));
  const any = `(?:${words.join('|')})`;
  const [inPath, inAttribute] = [
    new RegExp(String.raw`(?<![\w:]|\w::)(?:::)?${any}::|\b(?:use|crate)\s+${any}\b`),
    new RegExp(String.raw`#\[[^\]]*(?:\b${any}::|\b(?:with|crate)\s*=\s*"(?:::)?${any}")`),
  ];
  const lendsMacros = lazy(() => {
    const lending = new RegExp(String.raw`#\[macro_use[^\]]*\]\s*extern\s+crate\s+${any}\b`);
    const lenders = words
      .flatMap((word) => codebase.mentioning(word))
      .filter((file) => lending.test(codebase.textOf(file)));
    return new Set(lenders.map((file) => codebase.packages.of(file)));
  });
  const isAsked = keys.length > 0;
  const isOfCrate = memoize((specifier: string) => words.includes(specifier.split('::', 1)[0] ?? ''));
  return {
    // A crate can name only what its own manifest asks for.
    mayUse: (file) =>
      isAsked && words.some((word) => mentions(codebase.textOf(file), word)) && inPath.test(codebase.textOf(file)),
    nameIn(_, { import: from, path }) {
      if (!from || !isOfCrate(from.specifier)) return undefined;
      const names = [...from.specifier.split('::').slice(1), ...path];
      return names.find((each) => /^[A-Z]/.test(each)) ?? names.join('::');
    },
    wordsIn: ({ bindings }) => [
      ...words,
      ...bindings.flatMap((each) => (isOfCrate(each.import.specifier) && each.local) || []),
    ],
    isImplicitIn: (file) =>
      isAsked && (inAttribute.test(codebase.textOf(file)) || lendsMacros().has(codebase.packages.of(file))),
  };
}
