import { type Edits, type FieldUse, type Losses, NO_LOSSES } from '../../graph/losses';
import type { MemberSite, SyntaxFile } from './dialect';
import { type Node, nodeAt } from './node';
import type { Codebase, Graph } from './semantics';

export const openLosses = ({ codebase, semantics }: Graph): Losses => ({
  ...NO_LOSSES,
  // A top-level module that is gone looks like a package, and one of that name may be installed.
  leadsNowhere(file, specifier, formerPath, edits) {
    const now = codebase.project.resolve(file, specifier);
    if (now.kind !== 'package' || edits.fileAtHead(formerPath) === formerPath) return undefined;
    return mayBeInstalled(codebase, now.name, edits) ? undefined : 'doubtful';
  },
  lacksMember: (file, use) => use.usage !== 'write' && semantics.lacksMember(file, use as MemberSite),
  ...semantics.losses,
});

/** A dependency need not be named as its modules are, so any new one may supply the name. */
function mayBeInstalled({ packages, language }: Codebase, name: string, { base, paths }: Edits): boolean {
  const known = new Set(base.codebase.packages.all.flatMap(({ dependencies }) => dependencies));
  const isRead = (path: string): boolean =>
    packages.all.some(({ manifestPath, problem }) => manifestPath === path && problem === undefined);
  return (
    paths.some((path) => language.isManifest(path) && !isRead(path)) ||
    packages.all.some(({ dependencies }) =>
      dependencies.some((each) => !known.has(each) || each.replaceAll('-', '_') === name),
    )
  );
}

export type FieldReading = Omit<FieldUse, 'line' | 'owner'>;

/** Asks `read` about each place in a file's code where a word stands, with the innermost node there. */
export function fieldUses(
  file: SyntaxFile | undefined,
  word: string,
  read: (node: Node, position: number) => FieldReading | undefined,
): FieldUse[] {
  return (file?.holdersOf([word]) ?? []).flatMap(({ declared, places }) =>
    places.flatMap((position) => {
      const root = file?.tree.root as Node;
      const reading = read(nodeAt(root, position), position);
      return reading ? { ...reading, owner: declared.name, line: root.source.lineAt(position) } : [];
    }),
  );
}
