// Where a change may have broken an import, and whether one certainly leads nowhere.
import { isBuiltin } from 'node:module';
import type { RewiredExport } from '../../../change/model';
import { findRewiredExports } from '../../../change/rewiring';
import { joinPath } from '../../../git/paths';
import type { Import } from '../../../source/targets';
import { mentions } from '../../../source/word-index';
import { ignoredFinder } from '../../../source/ignored';
import type { Graph, Codebase, Diff } from '../model';
import { dependenciesOf } from '../modules/packages';

/** The files in which an import may have stopped working. */
export function suspectsOf(diff: Diff): string[] {
  const { base, head } = diff;
  const suspects = new Set(
    diff.pairs.flatMap(({ before, after }) => (after !== undefined && before !== after ? after : [])),
  );
  for (const path of diff.paths) {
    if (head.codebase.tree.has(path)) {
      if (diff.fileAtBase(path) !== undefined && diff.fileAtBase(path) !== path) suspects.add(path);
      continue;
    }
    for (const { from, hint } of head.imports.mayName(path)) {
      const was = base.codebase.project.resolve(from, hint.specifier);
      if (was.kind === 'file' && was.path === path) suspects.add(from);
    }
  }
  for (const name of lostPackageNames(diff))
    for (const file of head.codebase.files)
      if (head.codebase.hintsOf(file).some(({ specifier }) => `${specifier}/`.startsWith(`${name}/`)))
        suspects.add(file);
  for (const { file, name, after } of [...diff.rewiredExports, ...rewiredInExempt(diff)]) {
    if (name === 'default' && after.kind === 'module')
      for (const { from } of head.imports.importersOf(file)) suspects.add(from);
    if (after.kind !== 'absent') continue;
    const barrels = new Set([file]);
    for (const barrel of barrels)
      for (const edge of head.imports.importersOf(barrel)) {
        const { names, wholesale } = head.imports.clauseOf(edge);
        if (
          names && barrel === file
            ? names.has(name)
            : mentions(head.codebase.textOf(edge.from), name) || name === 'default'
        )
          suspects.add(edge.from);
        if (wholesale && handsOnModules(head.codebase, edge.from)) barrels.add(edge.from);
      }
  }
  return [...suspects].filter((file) => isChecked(head, file));
}

/** A declaration file never runs, so with the compiler's checks off nothing in it can fail. */
export const isChecked = ({ codebase }: Graph, file: string): boolean =>
  ['source', 'peripheral', 'test', 'support'].includes(codebase.roleOf(file)) &&
  !/fixtures?_*\//.test(file) &&
  !(codebase.language.isStub(file) && /^\/\/\s*@ts-nocheck\b/m.test(codebase.textOf(file)));

export const mustWork = ({ guarded, kind }: Import): boolean => !guarded && kind !== 'mock';

/** A file that is not reported on can still break those that are. */
function rewiredInExempt(diff: Diff): RewiredExport[] {
  const { codebase, imports } = diff.head;
  const pairs = diff.paths
    .filter((path) => codebase.tree.has(path) && codebase.roleOf(path) === 'generated')
    .map((after) => ({ before: diff.fileAtBase(after), after }))
    .filter(({ before, after }) => before !== undefined && imports.importersOf(after).length > 0);
  return findRewiredExports(diff, diff, pairs);
}

const lostPackageNames = ({ base, head }: Diff): string[] =>
  base.codebase.packages.all.flatMap(({ name, workspace }) =>
    workspace && name !== undefined && !head.codebase.packages.named(name) ? name : [],
  );

function handsOnModules(codebase: Codebase, file: string): boolean {
  const outline = /\bexports\b|\*\s*(?:as|from)\b/.test(codebase.textOf(file))
    ? codebase.parse(file)?.outline
    : undefined;
  if (!outline) return false;
  return outline.exportsAllOf.length > 0 || [...outline.exports.values()].some(({ path }) => path.length === 0);
}

/** For a specifier that led to `oldPath` at base, and leads to no file now. */
export function leadsNowhere(diff: Diff, file: string, specifier: string, oldPath: string): boolean {
  const { project, packages, tree } = diff.head.codebase;
  const now = project.resolve(file, specifier);
  // Under `baseUrl`, or once its workspace is gone, a specifier looks like a package's name. One must supply it.
  const isSupplied =
    now.kind === 'package' &&
    (isBuiltin(specifier) ||
      (diff.fileAtHead(oldPath) === oldPath && !lostPackageNames(diff).includes(now.name)) ||
      packages.all.some(({ manifest }) =>
        dependenciesOf(manifest).some(
          ([name, version]) => name === now.name && !String(version).startsWith('workspace:'),
        ),
      ));
  // A file that leaves git and that a `.gitignore` names is made by a build from now on.
  const isBuilt = !tree.has(oldPath) && ignoredFinder(tree)(oldPath);
  return !isSupplied && !isBuilt && !mayBeRedirected(diff, specifier, oldPath);
}

const TOOL_CONFIG = /(?:^|\/)(?:[\w.-]+\.config|[\w.-]*alias\w*)\.[cm]?[jt]s$/i;

/** An alias or a built entry may have followed a moved file, in a config that cannot be read without running it. */
function mayBeRedirected(diff: Diff, specifier: string, oldPath: string): boolean {
  const newPath = diff.fileAtHead(oldPath);
  if (specifier.startsWith('.') || newPath === undefined) return false;
  const built = diff.head.codebase.packages.named(specifier);
  return diff.paths.some(
    (path) => TOOL_CONFIG.test(path) || (built !== undefined && path === joinPath(built.folder, 'package.json')),
  );
}
