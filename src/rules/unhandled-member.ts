import { whereGained } from '../change/causes';
import type { Diff, SymbolChange } from '../change/model';
import { distinctBy } from '../collections';
import { idOf } from '../graph/symbol-id';
import { code, listOf } from '../report/phrases';
import type { Switch } from '../source/parsed-file';
import { mentions } from '../source/word-index';
import { isHandledBefore } from './handled-before';
import type { Observation, Rule } from './rule';

/** A type also gains a member when a new constant is declared to be of it. */
function editedTypesIn(diff: Diff): Pick<SymbolChange, 'before' | 'after'>[] {
  const edited = diff.changes.map(({ before, after }) => {
    const symbol = after && diff.head.declarationOf(after)?.variantOf;
    const type = after && symbol !== undefined ? { file: after.file, symbol } : undefined;
    return type ? { before: diff.atBase(type), after: type } : { before, after };
  });
  return distinctBy(edited, ({ after }) => after && idOf(after));
}

export const unhandledMember: Rule = ({ diff }) =>
  editedTypesIn(diff).flatMap(({ before, after }) => {
    const { base, head } = diff;
    if (!before || !after || !head.isReported(after.file) || !base.declarationOf(before) || !head.declarationOf(after))
      return [];
    const { codebase } = head;
    const [old, current = []] = [
      base.codebase.parse(before.file)?.variantsOf(before.symbol),
      codebase.parse(after.file)?.variantsOf(after.symbol),
    ];
    const kept = old?.filter((name) => current.includes(name)) ?? [];
    const added = current.filter((name) => !old?.includes(name));
    if (kept.length === 0 || added.length === 0) return [];
    const lost = base.declarationOf(before)?.kind === 'enum' ? (old ?? []).filter((name) => !kept.includes(name)) : [];
    const known = new Set([...current, ...(old ?? []), 'undefined', 'null']);

    const isComplete = ({ cases }: Switch): boolean => kept.every((name) => cases.includes(name));
    const { keyword, branch } = codebase.language.termsOf(after.file).choice;
    const files = codebase
      .mentioning(keyword)
      .filter((file) => head.isReported(file) && kept.every((name) => codebase.textOf(file).includes(name)));
    return files.flatMap((file) =>
      (codebase.parse(file)?.uses().switches ?? []).flatMap((choice): Observation | [] => {
        const { owner, line, position, cases } = choice;
        if (!isComplete(choice)) return [];
        const missing = added.filter(
          (name) => !cases.includes(name) && !isHandledBefore(codebase, file, choice, name, isComplete),
        );
        if (missing.length === 0) return [];
        // One that still names a member that is gone is broken, which says more.
        if (lost.some((name) => cases.includes(name))) return [];
        const possible = codebase.project.variantsAt({ file, position });
        // A case that names a constant may stand for the new member.
        if (cases.some((name) => !known.has(name) && !possible?.includes(name))) return [];
        // A union may take further members from another one.
        if (possible?.some((name) => !cases.includes(name) && !added.includes(name))) return [];
        const usesType = (): boolean => mentions(codebase.parse(file)?.textOf(owner) ?? '', after.symbol);
        const unhandled = possible ? missing.filter((name) => possible.includes(name)) : usesType() ? missing : [];
        if (unhandled.length === 0) return [];
        const names = listOf(unhandled.map(code));
        return {
          file,
          line,
          message: `${code(after.symbol)} gains ${names}. This ${code(keyword)} names every other member, but not ${unhandled.length > 1 ? 'those' : 'that one'}.`,
          fix: `Add ${branch} for ${names}${owner.startsWith('<') ? '' : ` in ${code(owner)}`}.`,
          causedBy: whereGained(diff, after.file, unhandled[0] ?? '', head.declarationOf(after)?.line),
        };
      }),
    );
  });
