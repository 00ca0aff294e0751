import { distinctBy } from '../collections';
import { idOf } from '../graph/symbol-id';
import { isDeadExport } from '../impact/dead-exports';
import { code } from '../report/phrases';
import type { Rule } from './rule';

export const deadExport: Rule = ({ diff, balance }) => {
  const stillUsed = new Set(balance.after.flatMap(({ links }) => links.map(({ to }) => idOf(to))));
  const dropped = balance.before
    .flatMap(({ links }) => links)
    .flatMap(({ from, to }) => {
      const target = diff.atHead({ file: to.file, symbol: diff.base.declarationOf(to)?.member?.holder ?? to.symbol });
      return target && !stillUsed.has(idOf(diff.atHead(to) ?? to)) ? { target, user: from.file } : [];
    });
  return distinctBy(dropped, ({ target }) => idOf(target))
    .filter(({ target }) => isDeadExport(diff.head, target))
    .map(({ target, user }) => ({
      file: target.file,
      line: diff.head.declarationOf(target)?.line ?? 1,
      message: `The last use of ${code(target.symbol)}, in ${code(user)}, is gone.`,
      fix: `Delete ${code(target.symbol)}.`,
    }));
};
