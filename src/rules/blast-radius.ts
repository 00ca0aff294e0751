import { sortBy } from '../collections';
import { idOf } from '../graph/symbol-id';
import { code } from '../report/phrases';
import type { Rule } from './rule';

export const blastRadius: Rule = ({ changes, config: { maxAffected } }) => {
  const affected = new Set(changes.flatMap(({ callers }) => callers.filter(({ inDiff }) => !inDiff).map(idOf))).size;
  const [widest] = sortBy(changes, ({ callers }) => -callers.length);
  if (!widest || affected <= maxAffected) return [];
  return [
    {
      file: widest.file,
      line: widest.line,
      message: `The change affects ${affected} symbols outside the diff; the limit is ${maxAffected}.`,
      fix: `${code(widest.symbol)} alone reaches ${widest.callers.length}: change it in a pull request of its own.`,
    },
  ];
};
