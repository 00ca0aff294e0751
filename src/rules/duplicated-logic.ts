import { whereGained } from '../change/causes';
import { groupBy } from '../collections';
import { pairKey } from '../coupling/couplings';
import { remedyForCopy } from '../coupling/remedy-boundaries';
import { limitsOf } from '../coupling/remedy-limits';
import { code, count } from '../report/phrases';
import { moduleOf } from '../source/layout';
import type { Rule } from './rule';

export const duplicatedLogic: Rule = (evidence) => {
  const { diff, balance } = evidence;
  const { head } = diff;
  const limits = limitsOf(head, evidence);
  const moduleAt = (file: string): string => moduleOf(head.codebase.packages, file);
  const copies = balance.copies.filter(
    ({ kind, symbol, twin }) => kind === 'diverged' || moduleAt(symbol.file) !== moduleAt(twin.file),
  );
  return [...groupBy(copies, ({ symbol, twin }) => pairKey(symbol.file, twin.file))].flatMap(([cause, group]) =>
    group.slice(0, 1).map(({ kind, symbol, line, twin }) => {
      const other = `${code(twin.symbol)} in ${code(twin.file)}`;
      const more =
        group.length > 1 ? ` The same goes for ${count(group.length - 1, 'more function')} of the two files.` : '';
      const causedBy = whereGained(diff, symbol.file, '', line);
      const place = { file: symbol.file, line, cause, causedBy, acceptLines: group.map((copy) => copy.line) };
      if (kind === 'diverged')
        return {
          ...place,
          message: `${code(symbol.symbol)} had the same logic as ${other}, and only this copy is edited.${more}`,
          fix: `Make the same edit to ${code(twin.symbol)} at ${code(`${twin.file}:${twin.line}`)} if it applies there, or have one call the other.`,
        };
      const likeness =
        twin.likeness === 1 ? 'repeats the logic of' : `is ${Math.floor(twin.likeness * 100)}% the same as`;
      return {
        ...place,
        message: `${code(symbol.symbol)} ${likeness} ${other}, so a fix to one will miss the other.${more}`,
        fix: remedyForCopy(limits, symbol, twin, twin.likeness === 1),
      };
    }),
  );
};
