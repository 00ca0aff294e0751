// A name that one platform loses, while its twin for another still answers for it.
import type { Diff } from '../model';
import { type Breakage, isExcused, judgedFile, usesWith } from './breakage';

export function findLostTwins(diff: Diff): Breakage[] {
  const { base, head } = diff;
  return diff.changes.flatMap(({ before, after }) => {
    const declaration = before && !after ? base.declarationOf(before) : undefined;
    // To remove the whole file is to give its platform up.
    const lacking = before && diff.fileAtHead(before.file);
    if (!before || !declaration || declaration.member || lacking === undefined) return [];
    const { name } = declaration;
    const former = { kind: 'symbol' as const, file: before.file, declaration, rest: [] };
    if (head.meanings.of(lacking, { path: [name] }).kind !== 'absent') return [];
    return base.filesNaming(before).flatMap((old) => {
      const file = diff.fileAtHead(old);
      const parsed = file === undefined ? undefined : judgedFile(head, file);
      if (file === undefined || !parsed) return [];
      return usesWith(parsed, [name]).references.flatMap((use): Breakage | [] => {
        const now = head.meanings.of(file, use);
        const isLost =
          now.kind === 'symbol' &&
          now.declaration.name === name &&
          head.losses.isMissingBeside(file, { file: now.file, symbol: name }, lacking);
        return isLost && !isExcused(parsed, use)
          ? { file, line: use.line, loss: { kind: 'name', former, name, lacking } }
          : [];
      });
    });
  });
}
