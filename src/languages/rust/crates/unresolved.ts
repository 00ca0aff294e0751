// The paths that may be the repository's own and lead nowhere, going by text and the module tree alone.
import { lazy, memoize } from '../../../collections';
import type { Packages } from '../../../source/packages';
import { mentions } from '../../../source/word-index';
import type { Files } from '../../tree-sitter/semantics';
import type { CargoPackage } from './manifests';
import { type SeatOf, modulesIn } from './module-tree';

const GLOB = /[:{,]\s*\*\s*[;,}]/;

export function doubtFinder(
  { textOf, scanner }: Files,
  packages: Packages<CargoPackage>,
  seatOf: SeatOf,
): (from: string, names: string[]) => boolean {
  const declaredIn = scanner(modulesIn);
  const libraries = lazy(() => new Set(packages.all.map(({ name }) => name?.replaceAll('-', '_'))));
  const declares = (file: string, name: string): boolean => declaredIn(file).some((each) => each.name === name);
  const hasGlob = memoize((file: string) => GLOB.test(textOf(file)));

  function endsEarly(file: string | undefined, [name, ...rest]: string[]): boolean {
    if (file === undefined) return true;
    if (name === undefined || name === '*') return false;
    if (name === 'self' || name === 'super') return endsEarly(name === 'self' ? file : seatOf(file).parent?.file, rest);
    const child = seatOf(file).children.find(({ module }) => module.name === name);
    if (child) return endsEarly(child.file, rest);
    return declares(file, name) || !(hasGlob(file) || mentions(textOf(file), name));
  }

  return (from, names) => {
    const [first = '', ...rest] = names;
    if (first === 'crate') return endsEarly(seatOf(from).root?.file, rest);
    if (first === 'self' || first === 'super' || declares(from, first)) return endsEarly(from, names);
    const externs = packages.of(from).externs();
    if (!externs.has(first)) return libraries().has(first);
    const library = externs.get(first);
    return library !== undefined && endsEarly(library.roots[0]?.file, rest);
  };
}
