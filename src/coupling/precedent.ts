// One more call along a layering that the code already has makes the design no worse.
import type { Diff } from '../change/model';
import { distinct, memoize } from '../collections';
import { folderOf, foldersUpFrom, isWithin, nameOf, pathBelow } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { Link } from '../graph/link';
import { code } from '../report/phrases';
import { moduleOf } from '../source/layout';
import { STRENGTH } from './balance';
import { type Coupling, pairKey } from './couplings';
import { linksOf } from './links';

/** What stood at base, as a phrase: "this file already extends `Driver`". */
export type Precedent = string;

/** A folder, and the files that count as its own. */
interface Layer {
  folder: string;
  /** A package has the same folder as the module of the files at its root. */
  isPackage?: true;
  holds: (file: string) => boolean;
}

const FEWEST_FILES = 5;
/** Use runs mostly one way if more than this many couplings go with it for each that goes against it. */
const ONE_WAY = 1.5;
/** A module may be too small for five users. A file that calls this many files of a layer is its own precedent. */
const FEWEST_OWN = 3;
/** Entry points that this many files of a package go round are no boundary to that package. */
const DEEP_BY_HABIT = 10;

const isCall = ({ strength }: Link): boolean => strength === STRENGTH.functional;

export function precedentFinder(diff: Diff): (coupling: Coupling) => Precedent | undefined {
  const { base, head } = diff;
  const couplings = (file: string, { holds }: Layer, counts = isCall): number =>
    distinct(linksOf(base, file).flatMap((link) => (counts(link) && holds(link.to.file) ? link.to.file : []))).length;
  const against = byLayers((upper, lower) =>
    importersOf(base, upper, lower.holds).reduce((sum, file) => sum + couplings(file, upper), 0),
  );

  /** Counting parses a file, so it stops as soon as it has enough. */
  function gather(upper: Layer, lower: Layer, fewest: number, counts: typeof isCall): Precedent | undefined {
    const candidates = importersOf(base, lower, upper.holds);
    const files: string[] = [];
    let along = 0;
    for (const file of candidates.length < fewest ? [] : candidates) {
      const found = couplings(file, lower, counts);
      if (found > 0) files.push(file);
      along += found;
      if (files.length >= fewest && along > ONE_WAY * against(upper, lower))
        return `${files.length} or more files of ${code(upper.folder)}, such as ${code(files[0] ?? file)}, already use ${code(lower.folder)}`;
    }
    return undefined;
  }
  const layering = byLayers((upper, lower) => gather(upper, lower, FEWEST_FILES, isCall));
  const habit = byLayers((upper, lower) =>
    gather(upper, lower, DEEP_BY_HABIT, ({ intrusion }) => intrusion === 'entry-point'),
  );

  function ownLayering(file: string, upper: Layer, lower: Layer): Precedent | undefined {
    const called = couplings(file, lower);
    return called >= FEWEST_OWN && gather(upper, lower, 1, isCall) !== undefined
      ? `this file already calls ${called} files of ${code(lower.folder)}`
      : undefined;
  }

  /** A subclass runs its base's code already, so a helper that stands beside the base binds it no tighter. */
  function inheritance({ from, to, links }: Coupling): Precedent | undefined {
    const parent = linksOf(base, diff.fileAtBase(from) ?? from).find(
      (link) =>
        link.to.file === diff.fileAtBase(to) &&
        link.reference?.usage === 'extend' &&
        base.declarationOf(link.to)?.kind === 'class',
    );
    const callsHelpers = links.filter(isCall).every((link) => head.declarationOf(link.to)?.kind === 'function');
    return parent && callsHelpers ? `this file already extends ${code(parent.to.symbol)}` : undefined;
  }

  /** Where modules are laid out alike, one that plugs into a shared part does as the others have done. */
  function counterpart({ from, to }: Coupling): Precedent | undefined {
    const { packages } = base.codebase;
    const placeIn = (file: string): string => pathBelow(moduleOf(packages, file), file);
    const target = placeIn(from).includes('/') ? diff.fileAtBase(to) : undefined;
    const twin = (target === undefined ? [] : base.codebase.files).find(
      (file) =>
        nameOf(file) === nameOf(from) &&
        placeIn(file) === placeIn(from) &&
        ![from, to].some((each) => moduleOf(packages, each) === moduleOf(packages, file)) &&
        linksOf(base, file).some((link) => isCall(link) && link.to.file === target),
    );
    return twin && `its counterpart ${code(twin)} already does the same`;
  }

  /** A page cannot be handed what it needs, so for it one other page is precedent enough. */
  const amongRoutes = memoize((folder: string): Precedent | undefined => {
    const { files, packages } = base.codebase;
    const page = files
      .filter((file) => folderOf(file) === folder)
      .flatMap((file) =>
        base.imports.importersOf(file).filter(({ from }) => moduleOf(packages, from) !== moduleOf(packages, file)),
      )
      .find((edge) => !base.imports.clauseOf(edge).typeOnly && base.isRouteFile(edge.from));
    return page && `a router also loads ${code(page.from)}, which already uses ${code(folder)}`;
  });

  /** A file is judged where it now stands, unless its whole module is new or renamed. */
  const placeAtBase = (file: string): string => {
    const { files, packages } = base.codebase;
    const [old = file, module] = [diff.fileAtBase(file), moduleOf(packages, file)];
    return old === file || files.some((each) => moduleOf(packages, each) === module) ? file : old;
  };
  return (coupling) => {
    const { from, to, links, score } = coupling;
    if (takesOnlyDataPastEntries(links)) return habit(packageAround(base, from), packageAround(base, to));
    if (score.strength !== STRENGTH.functional) return undefined;
    const layers = layersOf(base, placeAtBase(from), placeAtBase(to));
    return (
      (layers && (layering(...layers) ?? ownLayering(placeAtBase(from), ...layers))) ??
      inheritance(coupling) ??
      counterpart(coupling) ??
      (head.isRouteFile(from) ? amongRoutes(folderOf(to)) : undefined)
    );
  };
}

const takesOnlyDataPastEntries = (links: Link[]): boolean =>
  links[0]?.intrusion === 'entry-point' &&
  links.every(({ strength, strengthWithin = strength }) => strengthWithin <= STRENGTH.model);

/** Searches each pair of layers once. */
function byLayers<Value>(find: (upper: Layer, lower: Layer) => Value): typeof find {
  const known = new Map<string, Value>();
  return (upper, lower) => {
    const key = `${upper.isPackage} ${pairKey(upper.folder, lower.folder)}`;
    if (!known.has(key)) known.set(key, find(upper, lower));
    return known.get(key) as Value;
  };
}

function packageAround({ codebase: { packages } }: Graph, file: string): Layer {
  return {
    folder: packages.of(file).folder || '.',
    isPackage: true,
    holds: (each) => packages.of(each) === packages.of(file),
  };
}

/** The packages, modules or folders at which two paths part. */
function layersOf(graph: Graph, from: string, to: string): [Layer, Layer] | undefined {
  const { packages } = graph.codebase;
  if (packages.of(from) !== packages.of(to)) return [packageAround(graph, from), packageAround(graph, to)];
  const module = (folder: string): Layer => ({ folder, holds: (file) => moduleOf(packages, file) === folder });
  const [ours, theirs] = [moduleOf(packages, from), moduleOf(packages, to)];
  if (ours !== theirs) return [module(ours), module(theirs)];
  const branch = (own: string, other: string): Layer | undefined => {
    const folder = foldersUpFrom(folderOf(own)).findLast((each) => !isWithin(each, other));
    return folder === undefined ? undefined : { folder, holds: (file) => isWithin(folder, file) };
  };
  const [upper, lower] = [branch(from, to), branch(to, from)];
  return upper && lower && [upper, lower];
}

/** By the text scan, the files that may take more than types from a layer: directly, or through a barrel outside it. */
function importersOf({ codebase, imports }: Graph, { holds }: Layer, includes: (file: string) => boolean): string[] {
  const handsOn = memoize((file: string) =>
    imports.importsOf(file).some(({ to, edge }) => holds(to) && imports.clauseOf(edge).names === undefined),
  );
  return codebase.files.filter(
    (file) =>
      includes(file) &&
      codebase.roleOf(file) === 'source' &&
      imports.importsOf(file).some(({ to, edge }) => (holds(to) || handsOn(to)) && !imports.clauseOf(edge).typeOnly),
  );
}
