// Imports that a package's manifest no longer lets in.
import { whereLost } from '../../../change/causes';
import type { Breakage } from '../../../change/model';
import { code } from '../../../report/phrases';
import type { Diff } from '../model';
import { isManifestOf, subpathFor } from '../modules/subpaths';
import { isChecked, mustWork } from './lost-imports';

export function closedSubpaths(diff: Diff): Breakage[] {
  const { base, head } = diff;
  return diff.paths.flatMap((manifest) => {
    const [old, current] = [base.codebase.packages.of(manifest), head.codebase.packages.of(manifest)];
    const { name } = current;
    if (name === undefined || name !== old.name || !isManifestOf(current, manifest)) return [];
    const isClosed = (specifier: string): boolean =>
      `${specifier}/`.startsWith(`${name}/`) &&
      subpathFor(old, specifier) !== undefined &&
      subpathFor(current, specifier) === undefined;
    const importers = head.codebase.files.filter(
      (file) => head.codebase.hintsOf(file).some(({ specifier }) => isClosed(specifier)) && isChecked(head, file),
    );
    return importers.flatMap((file) => {
      const parsed = head.codebase.parse(file);
      const imports = parsed ? [...parsed.outline.imports, ...parsed.uses().imports] : [];
      return imports.filter(mustWork).flatMap(({ specifier, line }): Breakage | [] => {
        const was = isClosed(specifier) && base.codebase.project.resolve(diff.fileAtBase(file) ?? file, specifier);
        if (!was || was.kind !== 'file') return [];
        const subpath = subpathFor(old, specifier) ?? '';
        return {
          file,
          line,
          cause: was.path,
          // A bundler or an alias may let it in all the same.
          doubtful: true,
          causedBy: whereLost(diff, manifest, `"${subpath}"`),
          message: `${code(manifest)} no longer exports ${code(specifier)}, but this file still imports it.`,
          fix: `Export ${code(subpath)} from ${code(manifest)} again, or import from a path that it does export.`,
        };
      });
    });
  });
}
