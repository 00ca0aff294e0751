import { memoize } from '../../../collections';
import type { Meaning, Meanings } from '../../../source/meanings';
import type { Import, Target } from '../../../source/targets';
import { mentions } from '../../../source/word-index';
import type { Codebase } from '../model';

const UNKNOWN: Meaning = { kind: 'unknown' };

export function createMeanings(codebase: Pick<Codebase, 'tree' | 'project' | 'roleOf' | 'textOf' | 'parse'>): Meanings {
  const { project } = codebase;
  const handsOnAll = memoize((file: string) =>
    /\bexport\s+(?:type\s+)?\*\s*from|\bexports\b/.test(codebase.textOf(file)),
  );

  function follow(file: string, target: Target, seen: Set<string>): Meaning {
    if (!target.import) return local(file, target.path);
    const resolution = project.resolve(file, target.import.specifier);
    if (resolution.kind !== 'file') return resolution.kind === 'package' ? resolution : UNKNOWN;
    const meaning = exported(resolution.path, target.path, seen);
    const isFound = meaning.kind !== 'absent' && meaning.kind !== 'unknown';
    const described =
      isFound || resolution.types === undefined ? undefined : exported(resolution.types, target.path, seen);
    return described && described.kind !== 'absent' ? described : meaning;
  }

  function local(file: string, [name = '', ...rest]: string[]): Meaning {
    const declarations = codebase.parse(file)?.outline.declarations;
    const declaration = declarations?.get(name);
    if (!declaration) return UNKNOWN;
    const skipped = rest[0] === 'prototype' ? 1 : 0;
    const member = declarations?.get(`${name}.${rest[skipped]}`);
    return { kind: 'symbol', file, declaration, member, rest: member ? rest.slice(skipped + 1) : rest };
  }

  function exported(file: string, path: string[], seen: Set<string>): Meaning {
    const outline = codebase.parse(file)?.outline;
    const [name, ...rest] = path;
    if (!outline) return codebase.roleOf(file) === 'asset' ? { kind: 'module', file } : UNKNOWN;
    const key = `${file}\0${name}`;
    if (seen.has(key)) return { kind: 'absent', file, name: name ?? '' };
    seen.add(key);
    const through = (target: Target, tail: string[]): Meaning =>
      follow(file, { import: target.import, path: [...target.path, ...tail] }, seen);
    const own = name === undefined ? undefined : outline.exports.get(name);
    const value = outline.exportStyle === 'assigned' ? outline.exports.get('default') : undefined;
    if (own) return through(own, rest);
    if (value) return through(value, path);
    if (name === undefined) return { kind: 'module', file };
    if (name === 'default' && outline.exportStyle === 'object') return exported(file, rest, seen);
    let otherwise: Meaning = outline.openExports ? UNKNOWN : { kind: 'absent', file, name };
    const likely = starExporters(file).get(name);
    const found = likely && through({ import: likely, path: [] }, path);
    if (found?.kind === 'symbol') return found;
    for (const from of name === 'default' ? [] : outline.exportsAllOf) {
      const meaning =
        from === likely
          ? found
          : cannotExport(file, from, name)
            ? undefined
            : through({ import: from, path: [] }, path);
      if (meaning?.kind === 'symbol' || meaning?.kind === 'module') return meaning;
      if (meaning && meaning.kind !== 'absent') otherwise = meaning;
    }
    return otherwise;
  }

  /** For a barrel, which of its modules seems to declare each name. Trying that one first spares searching the rest. */
  const starExporters = memoize((file: string) => {
    const exporters = new Map<string, Import>();
    for (const from of codebase.parse(file)?.outline.exportsAllOf.toReversed() ?? []) {
      const resolution = project.resolve(file, from.specifier);
      const text = resolution.kind === 'file' ? codebase.textOf(resolution.path) : '';
      for (const [, name = ''] of text.matchAll(/\nexport (?!default)(?:[a-z]+ )+([\w$]+)/g)) exporters.set(name, from);
    }
    return exporters;
  });

  /** Spares parsing all that a barrel hands on. */
  function cannotExport(file: string, { specifier }: Import, name: string): boolean {
    const resolution = project.resolve(file, specifier);
    if (resolution.kind !== 'file' || resolution.types !== undefined || codebase.tree.problemWith(resolution.path))
      return false;
    return !handsOnAll(resolution.path) && !mentions(codebase.textOf(resolution.path), name);
  }

  const known = new Map<string, Meaning>();
  return {
    of(file, target) {
      if (!target.import) return local(file, target.path);
      const key = `${file}\0${target.import.specifier}\0${target.path.join('\0')}`;
      let meaning = known.get(key);
      if (!meaning) known.set(key, (meaning = follow(file, target, new Set())));
      return meaning;
    },
    ofExport: (file, path) => exported(file, path, new Set()),
    exportedNames: memoize((start: string) => {
      const names = new Set<string>();
      const files = new Set([start]);
      for (const file of files) {
        const outline = codebase.parse(file)?.outline;
        for (const name of outline?.exports.keys() ?? []) if (file === start || name !== 'default') names.add(name);
        for (const { specifier } of outline?.exportsAllOf ?? []) {
          const resolution = project.resolve(file, specifier);
          if (resolution.kind === 'file') files.add(resolution.path);
        }
      }
      return [...names];
    }),
  };
}
