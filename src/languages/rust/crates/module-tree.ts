import { groupBy, memoize, sortBy } from '../../../collections';
import { folderOf, joinPath, nameOf, stemOf } from '../../../git/paths';
import type { Packages } from '../../../source/packages';
import type { Files } from '../../tree-sitter/semantics';
import type { CargoPackage, CrateRoot } from './manifests';
import { type FileModule, scanModules } from './scan';

/** A file's place among the modules of its crate. One that several crates hold has its place in the first. */
export interface Seat {
  file: string;
  /** `undefined` for a file that no crate is seen to hold, which a macro may yet declare. */
  root?: CrateRoot;
  parent?: { file: string; module: FileModule };
  children: { file: string; module: FileModule }[];
  isTest: boolean;
}

export type SeatOf = (file: string) => Seat;

const MAY_DECLARE = /\bmod\s+[\w#\x80-\uffff]+\s*;|\binclude!(?:\s*.\s*"[^"]*")?/g;
const WHOLE_FOLDER = /^[ \t]*automod::dir!\s*\([^"]*"([^"]*)"/m;

/** Modules are declared at the top as a rule, and what follows the last need not be read. */
export function modulesIn(text: string): FileModule[] {
  let end = 0;
  while (MAY_DECLARE.test(text)) end = MAY_DECLARE.lastIndex;
  return end === 0 ? [] : scanModules(text.slice(0, end));
}

const isFrontFile = (file: string): boolean => /^(?:lib|main|mod)\.rs$/.test(nameOf(file));

/** Each package's tree is read when one of its files is first asked about. */
export function readModuleTree({ tree, files, scanner, textOf }: Files, packages: Packages<CargoPackage>): SeatOf {
  const filesOf = groupBy(files, (file) => packages.of(file));
  const modulesOf = scanner(modulesIn);
  const seatsOf = memoize((owner: CargoPackage) => {
    const seats = new Map<string, Seat>();

    /** `automod::dir!` declares a module for each file of a folder, which it names from the manifest's. */
    function folderModulesOf(file: string): FileModule[] {
      const match = textOf(file).includes('automod::') ? WHOLE_FOLDER.exec(textOf(file)) : null;
      if (!match) return [];
      const folder = joinPath(owner.folder, match[1] ?? '');
      const toTop = '../'.repeat(file.split('/').length - 1);
      return (filesOf.get(owner) ?? [])
        .filter((each) => folderOf(each) === folder && !isFrontFile(each))
        .map((each) => {
          const name = stemOf(each).replaceAll('-', '_');
          return { name, within: [], paths: [toTop + each], isTest: false, position: match.index };
        });
    }

    function place(start: Omit<Seat, 'children'>, ownsFolder: boolean): void {
      const queue = [{ ...start, ownsFolder }];
      for (const { ownsFolder: isFront, ...own } of queue) {
        const { file, root } = own;
        if (seats.has(file) || packages.of(file) !== owner) continue;
        const seat: Seat = { ...own, children: [] };
        seats.set(file, seat);
        for (const module of [...modulesOf(file), ...folderModulesOf(file)])
          for (const { path, isStated } of candidatesFor(file, isFront, module).filter((each) => tree.has(each.path))) {
            seat.children.push({ file: path, module });
            const isTest = seat.isTest || module.isTest;
            queue.push({
              file: path,
              root,
              parent: { file, module },
              isTest,
              ownsFolder: isStated || nameOf(path) === 'mod.rs',
            });
          }
      }
    }

    for (const root of owner.roots) place({ file: root.file, root, isTest: root.kind === 'test' }, true);
    for (const file of sortBy(
      filesOf.get(owner) ?? [],
      (each) => each.split('/').length,
      (each) => Number(!isFrontFile(each)),
    ))
      place({ file, isTest: false }, isFrontFile(file));
    return seats;
  });
  return (file) => seatsOf(packages.of(file)).get(file) ?? { file, children: [], isTest: false };
}

function candidatesFor(file: string, ownsFolder: boolean, { name, within, paths, folder: moved }: FileModule) {
  const steps =
    moved === undefined
      ? [ownsFolder ? folderOf(file) : file.replace(/\.rs$/, ''), ...within]
      : [folderOf(file), moved];
  const folder = steps.reduce(joinPath);
  const stated = paths.map((path) => joinPath(name && within.length > 0 ? folder : folderOf(file), path));
  const usual = name === undefined || paths.length > 0 ? [] : [`${name}.rs`, `${name}/mod.rs`];
  return [
    ...stated.map((path) => ({ path, isStated: true })),
    ...usual.map((path) => ({ path: joinPath(folder, path), isStated: false })),
  ];
}

/** The files above one, the nearest first. */
export function ancestorsOf(seatOf: SeatOf, file: string): string[] {
  const above: string[] = [];
  for (let { parent } = seatOf(file); parent; { parent } = seatOf(parent.file)) above.push(parent.file);
  return above;
}
