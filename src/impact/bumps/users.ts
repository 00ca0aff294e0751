import { distinct, groupBy } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { Importing } from '../../source/lockfile';
import { MODULE, type Outline, type ParsedFile, type Uses } from '../../source/parsed-file';
import type { Target } from '../../source/targets';
import { joinUses } from '../../source/uses';
import { mentions } from '../../source/word-index';

/** A symbol that uses a package. `<module>` also stands for a test, and for an import whose use cannot be seen. */
export interface PackageUser {
  file: string;
  symbol: string;
  line: number;
  names: string[];
  /** Loading the file runs the use. */
  eager: boolean;
}

type NameIn = (target: Target) => string | undefined;

/** Who uses a package in the files that may import it, and in those to which one of them hands it on. */
export function findPackageUsers(graph: Graph, importing: Importing, importers: string[]): PackageUser[] {
  const { codebase, imports, meanings } = graph;
  const queue = new Set(importers);
  const handers = new Set<string>();
  const isHanded = (file: string, { import: from }: Target): boolean => {
    const resolution = from && handers.size > 0 ? codebase.project.resolve(file, from.specifier) : undefined;
    return resolution?.kind === 'file' && handers.has(resolution.path);
  };
  const nameFinder =
    (file: string): NameIn =>
    (target) => {
      if (!target.import || !isHanded(file, target)) return importing.nameIn(file, target);
      const meaning = meanings.of(file, target);
      if (meaning.kind !== 'package') return undefined;
      return importing.nameIn(file, { import: { ...target.import, specifier: meaning.name }, path: target.path });
    };
  // A test is selected whole, so there is no need to parse it.
  const parse = (file: string) => (codebase.roleOf(file) === 'test' ? undefined : codebase.parse(file));

  for (const file of queue) {
    const { exports = new Map<string, Target>(), exportsAllOf = [] } = parse(file)?.outline ?? {};
    const nameIn = nameFinder(file);
    const names = [...exports].flatMap(([name, target]) => (target.import && nameIn(target) !== undefined ? name : []));
    const isOpen = exportsAllOf
      .map((each) => ({ import: each, path: [] }))
      .some((target) => isHanded(file, target) || nameIn(target) !== undefined);
    if (names.length === 0 && !isOpen) continue;
    handers.add(file);
    for (const edge of imports.importersOf(file)) {
      const isNamed = names.some((name) => name === 'default' || mentions(codebase.textOf(edge.from), name));
      if (isOpen || isNamed || imports.clauseOf(edge).wholesale) queue.add(edge.from);
    }
  }
  return [...queue].flatMap((file) => {
    const parsed = parse(file);
    // What is handed on is not spelt as the package's.
    const words = parsed && handers.size === 0 ? importing.wordsIn?.(parsed.outline) : undefined;
    if (parsed) return usersIn(file, parsed.outline, words ? usesWith(parsed, words) : parsed.uses(), nameFinder(file));
    return importers.includes(file) ? { file, symbol: MODULE, line: 1, names: [], eager: true } : [];
  });
}

function usesWith(parsed: ParsedFile, words: string[]): Uses {
  const names = [...parsed.outline.declarations.keys()];
  return joinUses(names.filter((name) => words.some((word) => parsed.textOf(name).includes(word))).map(parsed.usesIn));
}

function usersIn(file: string, outline: Outline, { references, imports: inline }: Uses, nameIn: NameIn): PackageUser[] {
  const imports = [...outline.imports, ...inline];
  const named = <Use extends Target>(uses: Use[]) =>
    uses.filter((use) => use.import && nameIn(use) !== undefined).map((use) => ({ ...use, name: nameIn(use) }));
  const uses = named(references);
  const isUsed = ({ import: from, path }: Target): boolean =>
    uses.some((use) => use.import?.specifier === from?.specifier && path.every((name, at) => use.path[at] === name));
  // An import may work with no name of it in sight, as a polyfill's or a trait's does.
  const unseen = [
    ...named(outline.bindings).filter((binding) => imports.includes(binding.import)),
    ...named(imports.map((each) => ({ import: each, line: each.line, path: [] }))),
  ]
    .filter((target) => !isUsed(target))
    .map((target) => ({ ...target, owner: MODULE, eager: true }));
  return [...groupBy([...uses, ...unseen], ({ owner }) => owner)].map(([symbol, group]) => ({
    file,
    symbol,
    line: group.reduce((first, { line }) => Math.min(first, line), Infinity),
    names: distinct(group.flatMap(({ name }) => name || [])).sort(),
    eager: group.some(({ eager }) => eager),
  }));
}
