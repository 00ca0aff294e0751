// Functions that a manifest still names.
import type { Diff } from '../model';
import type { Breakage } from './breakage';

export function findLostScripts(diff: Diff): Breakage[] {
  const { base, head } = diff;
  const losesNames = diff.changes.some(({ before, after }) => before && before.file !== after?.file);
  if (!losesNames && diff.rewiredExports.length === 0) return [];
  const lost = head.losses.scripts().filter(({ meaning }) => meaning.kind === 'absent' || meaning.kind === 'package');
  const old = lost.length > 0 ? base.losses.scripts() : [];
  return lost.flatMap(({ file, line, written, meaning: now }): Breakage | [] => {
    const former = old.find((each) => each.file === diff.fileAtBase(file) && each.written === written)?.meaning;
    if (former?.kind !== 'symbol') return [];
    if (now.kind === 'absent') return { file, line, loss: { kind: 'name', former, name: now.name, lacking: now.file } };
    // A dependency may now bring the module.
    return diff.fileAtHead(former.file) === former.file
      ? []
      : { file, line, doubtful: true, loss: { kind: 'file', former: former.file, specifier: written } };
  });
}
