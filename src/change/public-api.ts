// Public names that are gone, or whose declaration no longer allows all that it did.
import { memoizeWeakly } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { Meaning } from '../source/meanings';
import { whereLost } from './causes';
import { keepsInterface } from './compatibility';
import { decoratorWord, differsInDecorators } from './decorators';
import type { Diff, RewiredExport, SymbolChange } from './model';
import { isCallable } from './summary';
import { type Version, versionsOf } from './versions';

export interface ApiChange {
  specifier: string;
  name: string;
  removed: boolean;
  /** What changed of one that stays. */
  part?: string;
  file: string;
  line: number;
  cause?: SymbolChange;
}

export const findApiChanges = memoizeWeakly((diff: Diff): ApiChange[] => [
  ...diff.changes.flatMap((each) => ofSymbol(diff, each) ?? []),
  ...diff.rewiredExports.flatMap((each) => ofExport(diff, each) ?? []),
]);

function ofSymbol(diff: Diff, change: SymbolChange): ApiChange | undefined {
  const { base, head } = diff;
  const { kind, before } = change;
  if (!before || (kind !== 'removed' && kind !== 'signature') || base.codebase.roleOf(before.file) !== 'source')
    return undefined;
  const [specifier] = base.publicNamesOf(before);
  if (specifier === undefined) return undefined;
  const member = base.declarationOf(before)?.member;
  if (livesOnBehindAlias(diff, before)) return undefined;
  const heir = member || change.after ? undefined : heirOf(diff, before);
  const after =
    heir?.kind === 'symbol'
      ? { file: heir.file, symbol: heir.declaration.name }
      : (change.after ?? successorOf(diff, before, specifier));
  if ((heir || (after && !change.after)) && (!after || signatureOf(base, before) === signatureOf(head, after)))
    return undefined;
  const holder = member && diff.atHead({ file: before.file, symbol: member.holder });
  const isInherited =
    !after &&
    holder &&
    head
      .ancestorsOf(holder)
      .some(({ file, symbol }) => head.declarationOf({ file, symbol: `${symbol}.${member.name}` }));
  if (!after && holder && head.declarationOf(holder)?.mayBeGiven?.(member.name)) return undefined;
  const isStillPublic = after ? head.publicNamesOf(after).length > 0 : member?.name === 'constructor';
  const versions = versionsOf(diff, change);
  if (
    isInherited ||
    (isStillPublic &&
      versions &&
      keepsInterface({ diff, then: asPublished(versions.then), now: asPublished(versions.now) }))
  )
    return undefined;
  const place = after ?? holder;
  const file = place?.file ?? diff.fileAtHead(before.file) ?? base.codebase.packages.of(before.file).manifestPath;
  const gap =
    !after && holder ? whereLost(diff, before.file, member.name, base.declarationOf(before)?.line) : undefined;
  return {
    specifier,
    name: before.symbol,
    cause: change,
    removed: !isStillPublic,
    part:
      versions && differsInDecorators(versions, 'signature')
        ? `${decoratorWord(versions)}s`
        : isCallable(base.declarationOf(before)?.kind)
          ? 'signature'
          : 'declaration',
    file,
    line: gap?.file === file ? gap.line : ((place && head.declarationOf(place)?.line) ?? 1),
  };
}

/** Whether a type has moved and left an alias, behind which it or its member is as it was. */
function livesOnBehindAlias(diff: Diff, before: SymbolId): boolean {
  const { base, head } = diff;
  const member = base.declarationOf(before)?.member;
  const alias = diff.atHead({ file: before.file, symbol: member?.holder ?? before.symbol });
  const [target] = (alias && head.codebase.parse(alias.file)?.aliasedBy(alias.symbol, [])) ?? [];
  const meaning = alias && target && head.meanings.of(alias.file, target);
  if (!alias || meaning?.kind !== 'symbol' || meaning.member || meaning.rest.length > 0) return false;
  const heir = { file: meaning.file, symbol: [meaning.declaration.name, member?.name ?? []].flat().join('.') };
  return (
    head.declarationOf(heir) !== undefined &&
    head.publicNamesOf(alias).length > 0 &&
    signatureOf(base, before) === signatureOf(head, heir)
  );
}

/** Without the members that only its own package can name. */
export function asPublished(version: Version): Version {
  const { form } = version;
  if (!form?.members) return version;
  const own = form.members.own.filter(({ hidden }) => !hidden);
  return { ...version, form: { ...form, members: { ...form.members, own } } };
}

const signatureOf = ({ codebase }: Graph, { file, symbol }: SymbolId): string | undefined =>
  codebase.parse(file)?.shapeOf(symbol).signature;

/** What the public names of a removed symbol stand for now, if none is gone: `export { levy as rate }` keeps `rate`. */
function heirOf(diff: Diff, removed: SymbolId): Meaning | undefined {
  const heirs = diff.base
    .exposuresOf(removed)
    .filter(({ file, path }) => path.length === 1 && diff.base.codebase.project.entriesOf(file).length > 0)
    .map(({ file, path }) => {
      const entry = diff.fileAtHead(file);
      return entry === undefined ? undefined : diff.head.meanings.ofExport(entry, path);
    });
  return heirs.every((heir) => heir && heir.kind !== 'absent') ? heirs[0] : undefined;
}

/** A new symbol that the same import offers under the same name, wherever it is declared. */
function successorOf({ base, head, changes }: Diff, removed: SymbolId, specifier: string): SymbolId | undefined {
  const nameIn = (graph: Graph, id: SymbolId): string =>
    id.symbol
      .split('.')
      .slice(graph.declarationOf(id)?.member ? -2 : -1)
      .join('.');
  const name = nameIn(base, removed);
  return changes
    .flatMap(({ kind, after }) => (kind === 'added' && after) || [])
    .find((added) => nameIn(head, added) === name && head.publicNamesOf(added).includes(specifier));
}

function ofExport({ base, head }: Diff, { file, name, after }: RewiredExport): ApiChange | undefined {
  const { packages, project } = head.codebase;
  const owner = packages.of(file);
  if (after.kind !== 'absent' || head.codebase.roleOf(file) !== 'source' || owner.name === undefined) return undefined;
  const entry = project
    .entryFiles(owner.folder)
    .find(
      (each) =>
        base.meanings.ofExport(each, [name]).kind === 'symbol' &&
        head.meanings.ofExport(each, [name]).kind === 'absent',
    );
  const specifier =
    entry === undefined ? undefined : project.entriesOf(entry).find(({ kind }) => kind === 'export')?.name;
  return specifier === undefined ? undefined : { specifier, name, removed: true, file, line: 1 };
}
