// One more call along a layering that the code already has makes the design no worse.
import type { Diff } from '../change/diff';
import { distinct, memoize } from '../collections';
import { folderOf, foldersUpFrom, isWithin } from '../git/paths';
import type { Graph } from '../graph/graph';
import { moduleOf } from '../source/layout';
import { STRENGTH } from './balance';
import { type Coupling, pairKey } from './couplings';
import { isRouteFile } from './frameworks';
import type { Link } from './link';
import { findLinks } from './strength';

export interface Precedent {
  /** The folder whose files set it; none if pages and routes do. */
  from?: string;
  to: string;
  /** Enough of those files to establish it. */
  files: [string, ...string[]];
}

/** A folder, and the files that count as its own. */
interface Layer {
  folder: string;
  holds: (file: string) => boolean;
}

const FEWEST_FILES = 5;
/** Use runs mostly one way if more than this many couplings go with it for each that goes against it. */
const ONE_WAY = 1.5;
/** Entry points that this many files of a package go round are no boundary to that package. */
const DEEP_BY_HABIT = 10;

export function precedentFinder(diff: Diff): (coupling: Coupling) => Precedent | undefined {
  const { base, head } = diff;
  const linksOf = memoize((file: string) => findLinks(base, file));
  const couplingsTo =
    ({ holds }: Layer, counts: (link: Link) => boolean) =>
    (file: string) =>
      distinct(linksOf(file).flatMap((link) => (counts(link) && holds(link.to.file) ? link.to.file : []))).length;
  const isCall = ({ strength }: Link): boolean => strength === STRENGTH.functional;

  const layering = byLayers((upper, lower) => {
    const candidates = importersOf(base, lower, upper.holds);
    if (candidates.length < FEWEST_FILES) return undefined;
    const against = importersOf(base, upper, lower.holds)
      .map(couplingsTo(upper, isCall))
      .reduce((sum, each) => sum + each, 0);
    return gather(candidates, couplingsTo(lower, isCall), FEWEST_FILES, ONE_WAY * against);
  });

  const habit = byLayers((upper, lower) => {
    const goesRound = couplingsTo(lower, ({ intrusion }) => intrusion === 'entry-point');
    return gather(importersOf(base, lower, upper.holds), goesRound, DEEP_BY_HABIT, 0);
  });

  /** A page cannot be handed what it needs, so for it one other page is precedent enough. */
  const amongRoutes = memoize((folder: string): Precedent | undefined => {
    const { files, packages } = base.codebase;
    const page = files
      .filter((file) => folderOf(file) === folder)
      .flatMap((file) =>
        base.imports.importersOf(file).filter(({ from }) => moduleOf(packages, from) !== moduleOf(packages, file)),
      )
      .find((edge) => !base.imports.clauseOf(edge).typeOnly && isRouteFile(base, edge.from));
    return page && { to: folder, files: [page.from] };
  });

  /** A file is judged where it now stands, unless its whole module is new or renamed. */
  const placeAtBase = (file: string): string => {
    const { files, packages } = base.codebase;
    const [old = file, module] = [diff.fileAtBase(file), moduleOf(packages, file)];
    return old === file || files.some((each) => moduleOf(packages, each) === module) ? file : old;
  };
  const packageAround = (file: string): Layer => {
    const { packages } = base.codebase;
    return { folder: packages.of(file).folder || '.', holds: (each) => packages.of(each) === packages.of(file) };
  };
  return ({ from, to, links, score }) => {
    if (takesOnlyDataPastEntries(links)) return habit(packageAround(from), packageAround(to));
    if (score.strength !== STRENGTH.functional) return undefined;
    const layers = layersOf(base, placeAtBase(from), placeAtBase(to));
    return (layers && layering(...layers)) ?? (isRouteFile(head, from) ? amongRoutes(folderOf(to)) : undefined);
  };
}

const takesOnlyDataPastEntries = (links: Link[]): boolean =>
  links[0]?.intrusion === 'entry-point' &&
  links.every(({ strength, strengthWithin = strength }) => strengthWithin <= STRENGTH.model);

/** Searches each pair of layers once. */
function byLayers(find: (upper: Layer, lower: Layer) => Precedent['files'] | undefined) {
  const known = new Map<string, Precedent['files'] | undefined>();
  return (upper: Layer, lower: Layer): Precedent | undefined => {
    const key = pairKey(upper.folder, lower.folder);
    if (!known.has(key)) known.set(key, find(upper, lower));
    const files = known.get(key);
    return files && { from: upper.folder, to: lower.folder, files };
  };
}

/** The modules of two files or, within one module, the folders at which their paths part. */
function layersOf({ codebase: { packages } }: Graph, from: string, to: string): [Layer, Layer] | undefined {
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

/** Enough files that have couplings, with more than `toBeat` in all. Counting parses a file, so it stops when it can. */
function gather(candidates: string[], countIn: (file: string) => number, fewest: number, toBeat: number) {
  const files: string[] = [];
  let couplings = 0;
  for (const file of candidates) {
    const found = countIn(file);
    if (found > 0) files.push(file);
    couplings += found;
    if (files.length >= fewest && couplings > toBeat) return files as Precedent['files'];
  }
  return undefined;
}
