import type { Losses } from '../../graph/losses';
import type { MemberSite } from './dialect';
import type { Graph } from './semantics';

export const openLosses = ({ codebase, semantics }: Graph): Losses => ({
  isBuilt: () => true,
  isLenient: () => semantics.isLenient === true,
  // A top-level module that is gone looks like a package, and one of that name may be installed.
  leadsNowhere(file, specifier, formerPath, edits) {
    const now = codebase.project.resolve(file, specifier);
    if (now.kind !== 'package' || edits.fileAtHead(formerPath) === formerPath) return undefined;
    const mayBeInstalled =
      edits.paths.some(codebase.language.isManifest) ||
      codebase.packages.all.some(({ dependencies }) =>
        dependencies.some((each) => each.replaceAll('-', '_') === now.name),
      );
    return mayBeInstalled ? undefined : 'doubtful';
  },
  lacksMember: (file, use) => use.usage !== 'write' && semantics.lacksMember(file, use as MemberSite),
  furtherBindingsIn: () => [],
  templatesUsing: () => [],
  closedBy: () => undefined,
});
