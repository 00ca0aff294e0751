// Members that are gone and still named, where the types leave no doubt.
import { whereLost } from '../../../change/causes';
import type { SymbolChange, Breakage } from '../../../change/model';
import { memoize } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import { findLeftoverUsers } from '../../../impact/leftover-users';
import { code } from '../../../report/phrases';
import type { Occurrence } from '../../../source/parsed-file';
import { mentions } from '../../../source/word-index';
import { isUntypedPath } from '../files';
import type { Codebase, Diff } from '../model';
import { uncheckedLines } from '../syntax/directives';

interface Loss {
  /** At base: the member, or the enum that had it. */
  old: SymbolId;
  holder: SymbolId;
  name: string;
  uses: { file: string; occurrence: Occurrence & { forced?: boolean } }[];
}

export function lostMembers(diff: Diff): Breakage[] {
  const { codebase } = diff.head;
  const uncheckedIn = memoize((file: string) => uncheckedLines(codebase.textOf(file)));
  const isExcused = (file: string, line: number): boolean =>
    codebase.textOf(file).includes('@ts-nocheck') || uncheckedIn(file).has(line);
  return diff.changes
    .flatMap((change) => [...removedMember(diff, change), ...removedVariants(diff, change)])
    .filter(({ holder, name, uses }) => uses.length > 0 && !isUntypedPath(holder.file) && !mayBeElsewhere(diff, name))
    .flatMap(({ old, holder, name, uses }) =>
      uses
        .filter(
          ({ file, occurrence }) => !isUntypedPath(file) && !occurrence.forced && !isExcused(file, occurrence.line),
        )
        .map(({ file, occurrence: { line } }) => ({
          file,
          line,
          cause: `${holder.file}#${holder.symbol}.${name}`,
          message: `${code(holder.symbol)} no longer has ${code(name)}, but this file still uses it.`,
          fix: `Restore ${code(name)} in ${code(holder.file)}, or update the use.`,
          causedBy: whereLost(diff, old.file, name, diff.base.declarationOf(old)?.line),
        })),
    );
}

function removedMember(diff: Diff, { before, after }: SymbolChange): Loss[] {
  const member = before && !after ? diff.base.declarationOf(before)?.member : undefined;
  const holder = before && member && diff.atHead({ file: before.file, symbol: member.holder });
  if (!holder || member.name === 'constructor') return [];
  const uses = findLeftoverUsers(diff, before).filter(({ certainty }) => certainty === 'named');
  return uses.length > 0 && !mayStillHave(diff, holder, member.name) && !isUsedLess(diff, member.holder, holder.symbol)
    ? [{ old: before, holder, name: member.name, uses }]
    : [];
}

/** From the language itself, or through a base, a spread, an index signature or a merged declaration. */
function mayStillHave({ head }: Diff, holder: SymbolId, name: string): boolean {
  const { codebase } = head;
  const { kind, derived } = head.declarationOf(holder) ?? {};
  const own = codebase.parse(holder.file)?.textOf(holder.symbol) ?? '';
  if ((kind !== 'class' && kind !== 'object') || derived || mentions(own, name)) return true;
  return /\.\.\.|\binterface\b|\]\s*[:(]/.test(own) || name in (kind === 'class' ? Function.prototype : {});
}

/** A changed file that does more than access the name may give it to a subclass or a type guard, and so may an augmentation. */
function mayBeElsewhere({ head: { codebase }, pairs }: Diff, name: string): boolean {
  const changed = new Set(pairs.map(({ after }) => after));
  return codebase
    .mentioning(name)
    .some(
      (file) =>
        mayAugment(codebase, file) ||
        (changed.has(file) && mentions(codebase.textOf(file).replaceAll(`.${name}`, ''), name)),
    );
}

/** Documentation often shows an augmentation, in a comment. */
function mayAugment(codebase: Codebase, file: string): boolean {
  if (!/\bdeclare\s+module\b/.test(codebase.textOf(file))) return false;
  const outline = codebase.parse(file)?.outline;
  return !outline || [...outline.declarations.keys()].some((name) => name.startsWith("module '"));
}

/** Where a file names the holder less often than it did, a value may have been given another type. */
function isUsedLess({ base, head, pairs }: Diff, was: string, is: string): boolean {
  const times = (text: string, word: string): number => text.split(/[^\w$]+/).filter((each) => each === word).length;
  return pairs.some(
    ({ before = '', after = '' }) => times(head.codebase.textOf(after), is) < times(base.codebase.textOf(before), was),
  );
}

function removedVariants({ base, head }: Diff, { before, after }: SymbolChange): Loss[] {
  if (!before || !after || !base.declarationOf(before) || head.declarationOf(after)?.kind !== 'enum') return [];
  const text = head.codebase.parse(after.file)?.textOf(after.symbol) ?? '';
  const lost = (base.codebase.parse(before.file)?.variantsOf(before.symbol) ?? []).filter(
    (name) => !mentions(text, name) && !head.declarationOf({ ...after, symbol: `${after.symbol}.${name}` }),
  );
  return lost.map((name) => ({
    old: before,
    holder: after,
    name,
    uses: head
      .mentionsIn(after, () => true)
      .filter(({ rest, enclosing }) => rest[0] === name && !enclosing)
      .map(({ file, reference }) => ({ file, occurrence: reference })),
  }));
}
