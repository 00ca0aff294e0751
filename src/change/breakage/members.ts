// Members that are gone and still named, where the types leave no doubt.
import type { LostMember } from '../../graph/losses';
import { idOf } from '../../graph/symbol-id';
import type { MemberUse } from '../../source/parsed-file';
import { mentions } from '../../source/word-index';
import type { Diff, SymbolChange } from '../model';
import { isNarrowed } from '../narrowing';
import { type Breakage, type Loss, isExcused, judgedFile, namedUsesOf, usesWith } from './breakage';

type MemberLoss = Extract<Loss, { kind: 'member' }>;

export const findLostMembers = (diff: Diff): Breakage[] =>
  diff.changes.flatMap((change) => [...ofRemovedMember(diff, change), ...ofRemovedVariants(diff, change)]);

function ofRemovedMember(diff: Diff, { before }: SymbolChange): Breakage[] {
  const { base, head } = diff;
  const { member, kind } = (before && base.declarationOf(before)) ?? {};
  if (!before || !member || kind === 'constructor') return [];
  if (diff.atHead(before)?.symbol === before.symbol && !isNarrowed(diff, before)) return [];
  if (head.codebase.allMentioning(member.name).length + base.usersOf(before).length === 0) return [];
  const formerHolder = { file: before.file, symbol: member.holder };
  // A method may stand in another file than its type.
  const holder = diff.atHead(formerHolder) ?? { ...formerHolder, file: diff.fileAtHead(before.file) ?? before.file };
  const lost: LostMember = { holder, formerHolder: member.holder, name: member.name };
  const loss: MemberLoss = { kind: 'member', former: before, ...lost };
  const inCode = namedUsesOf(base, before).flatMap(({ file: old, occurrence }) => {
    const file = diff.fileAtHead(old);
    const parsed = file === undefined ? undefined : judgedFile(head, file);
    if (file === undefined || !parsed) return [];
    const isLost = (use: MemberUse): boolean =>
      (!('receiver' in occurrence) || use.receiver === occurrence.receiver) &&
      !isExcused(parsed, use) &&
      head.losses.lacksMember(file, use, lost, diff);
    const uses = parsed.usesIn(occurrence.owner).members.get(member.name) ?? [];
    return uses.filter(isLost).map(({ line }) => ({ file, line, loss }));
  });
  const inTemplates = member.style === 'instance' ? head.losses.templatesUsing(lost) : [];
  const demands = head.losses.demandsFor(lost).filter(({ file }) => judgedFile(head, file));
  return [
    ...inCode,
    ...demands.map((place) => ({ ...place, loss })),
    ...inTemplates.map((place) => ({ ...place, loss: { ...loss, isInTemplate: true } })),
  ];
}

/** The members of an enum are no symbols, and are named by a path through it. */
function ofRemovedVariants({ base, head }: Diff, { before, after }: SymbolChange): Breakage[] {
  if (!before || !after || !base.declarationOf(before) || head.declarationOf(after)?.kind !== 'enum') return [];
  const text = head.codebase.parse(after.file)?.textOf(after.symbol) ?? '';
  const names = (base.codebase.parse(before.file)?.variantsOf(before.symbol) ?? []).filter(
    (name) => !mentions(text, name) && !head.declarationOf({ ...after, symbol: `${after.symbol}.${name}` }),
  );
  return names.flatMap((name) =>
    head.codebase.allMentioning(name).flatMap((file) => {
      const parsed = judgedFile(head, file);
      const references = parsed ? usesWith(parsed, [name]).references : [];
      return references.flatMap((use): Breakage | [] => {
        const now = head.meanings.of(file, use);
        const isOfEnum =
          now.kind === 'symbol' &&
          now.rest[0] === name &&
          idOf({ file: now.file, symbol: now.declaration.name }) === idOf(after);
        const isBroken =
          isOfEnum &&
          !use.forced &&
          !use.probed &&
          !use.speculative &&
          use.usage !== 'write' &&
          parsed &&
          !isExcused(parsed, use);
        const loss: MemberLoss = { kind: 'member', former: before, holder: after, formerHolder: before.symbol, name };
        return isBroken ? { file, line: use.line, loss } : [];
      });
    }),
  );
}
