// Old debt that a change only brings to light.
import { stemOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { Reference } from '../source/parsed-file';
import type { Import } from '../source/targets';
import type { Diff } from './model';

/**
 * Whether a use stood at base already, where it was not judged: its import led nowhere, or one of the two files was
 * no product code.
 */
export function wasUnjudged(diff: Diff, file: string, use: Reference): boolean {
  const { base, head } = diff;
  const owner = diff.atBase({ file, symbol: use.owner });
  const oldFile = owner?.file ?? diff.fileAtBase(file);
  const now = head.meanings.of(file, use);
  if (oldFile === undefined || !use.import || (now.kind !== 'symbol' && now.kind !== 'module')) return false;
  const imported = head.codebase.project.resolve(file, use.import.specifier);
  const references = base.codebase.parse(oldFile)?.usesIn(owner?.symbol ?? use.owner).references ?? [];
  return references.some((old) => {
    if (!old.import || !use.import || old.usage !== use.usage) return false;
    const was = base.meanings.of(oldFile, old);
    const isNamesake = old.path.join('.') === use.path.join('.');
    if (was.kind === 'absent')
      return isNamesake || (imported.kind === 'file' && diff.fileAtHead(was.file) === imported.path);
    if (!isNamesake) return false;
    if (was.kind === 'unknown') return true;
    if (was.kind === 'package') return isMistaken(base, was.name, old.import, use.import);
    const wasJudged = [oldFile, was.file].every((each) => base.codebase.roleOf(each) === 'source');
    return !wasJudged && diff.fileAtHead(was.file) === now.file;
  });
}

/** Whether an import serves only uses that stood at base and were not judged. */
export function isOnlyMended(diff: Diff, file: string, from: Import): boolean {
  const uses = (diff.head.codebase.parse(file)?.uses().references ?? []).filter((each) => each.import === from);
  return uses.length > 0 && uses.every((use) => wasUnjudged(diff, file, use));
}

/** A mistyped or unknown alias looks like a package, but like one that nothing installs. */
function isMistaken({ codebase }: Graph, name: string, old: Import, current: Import): boolean {
  return (
    (old.specifier === current.specifier ||
      (old.specifier.includes('/') && stemOf(old.specifier) === stemOf(current.specifier))) &&
    !codebase.packages.all.some(({ dependencies }) => dependencies.includes(name))
  );
}
