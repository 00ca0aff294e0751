import { distinctBy, groupBy } from '../collections';
import { publicNamesOf } from '../impact/entry-points';
import { code, listOf } from '../report/phrases';
import type { Observation, Rule } from './rule';

interface ApiChange {
  specifier: string;
  name: string;
  removed: boolean;
  file: string;
  line: number;
}

export const publicApiChange: Rule = ({ diff }) => {
  const { base, head } = diff;
  const ofSymbols = diff.changes.flatMap(({ kind, before, after }): ApiChange | [] => {
    if (!before || (kind !== 'removed' && kind !== 'signature') || base.codebase.roleOf(before.file) !== 'source')
      return [];
    const [specifier] = publicNamesOf(base, before);
    if (specifier === undefined) return [];
    const isStillPublic = after !== undefined && publicNamesOf(head, after).length > 0;
    const file = after?.file ?? diff.fileAtHead(before.file) ?? before.file;
    return {
      specifier,
      name: before.symbol,
      removed: !isStillPublic,
      file,
      line: (after && head.declarationOf(after)?.line) ?? 1,
    };
  });
  const ofExports = diff.rewiredExports.flatMap(({ file, name, after }): ApiChange | [] => {
    if (after.kind !== 'absent' || head.codebase.roleOf(file) !== 'source') return [];
    const { folder, name: packageName } = head.codebase.packages.of(file);
    const entry = [file, ...head.codebase.project.entryFiles(folder)].find(
      (each) =>
        head.codebase.project.entriesOf(each).length > 0 &&
        base.meanings.ofExport(each, [name]).kind === 'symbol' &&
        head.meanings.ofExport(each, [name]).kind === 'absent',
    );
    const specifier =
      entry === undefined || packageName === undefined
        ? undefined
        : head.codebase.project.entriesOf(entry).find(({ kind }) => kind === 'export')?.name;
    return specifier === undefined ? [] : { specifier, name, removed: true, file, line: 1 };
  });

  const changes = distinctBy([...ofSymbols, ...ofExports], ({ specifier, name }) => `${specifier} ${name}`);
  return [...groupBy(changes, ({ file }) => head.codebase.packages.of(file)).values()].flatMap(
    (group): Observation[] => {
      const [removed = [], resigned = []] = [true, false].map((wanted) =>
        group.filter((each) => each.removed === wanted),
      );
      const names = (list: ApiChange[]): string => listOf(list.map(({ name }) => code(name)));
      const what = [
        ...(removed.length > 0 ? [`no longer offers ${names(removed)}`] : []),
        ...(resigned.length > 0 ? [`changes the signature of ${names(resigned)}`] : []),
      ];
      return [...removed, ...resigned].slice(0, 1).map(({ file, line, specifier }) => ({
        file,
        line,
        message: `${code(group.every((each) => each.specifier === specifier) ? specifier : (head.codebase.packages.of(file).name ?? specifier))} ${what.join(', and ')}.`,
        fix:
          removed.length > 0
            ? `Keep ${names(removed)} as deprecated, or release this as a breaking change.`
            : `Check that existing uses of ${names(resigned)} still compile, and note it in the release.`,
      }));
    },
  );
};
