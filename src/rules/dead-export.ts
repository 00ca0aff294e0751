import { whereLost } from '../change/causes';
import type { Diff } from '../change/model';
import { distinctBy } from '../collections';
import { unseenNamersOf } from '../graph/sight';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { code } from '../report/phrases';
import type { Rule } from './rule';

export const deadExport: Rule = ({ diff, balance }) => {
  const stillUsed = new Set(balance.after.flatMap(({ links }) => links.map(({ to, alias = to }) => idOf(alias))));
  const dropped = balance.before
    .flatMap(({ links }) => links)
    .filter(({ to }) => diff.base.declarationOf(to))
    .flatMap(({ from, line, ...link }) => {
      const to = link.alias ?? link.to;
      const target = diff.atHead({ file: to.file, symbol: diff.base.declarationOf(to)?.member?.holder ?? to.symbol });
      return target && !stillUsed.has(idOf(diff.atHead(to) ?? to)) ? { target, user: from.file, line } : [];
    });
  return distinctBy(dropped, ({ target }) => idOf(target))
    .filter(({ target }) => diff.head.isDeadExport(target) && unseenNamersOf(diff.head, target).length === 0)
    .filter(({ target, user }) => !stillImports(diff, user, target.symbol))
    .map(({ target, user, line }) => ({
      file: target.file,
      line: diff.head.declarationOf(target)?.line ?? 1,
      message: `The last use of ${nameOf(target)}, in ${code(user)}, is gone.`,
      fix: `Delete ${nameOf(target)}.`,
      causedBy: whereLost(diff, user, target.symbol, line),
    }));
};

const nameOf = ({ file, symbol }: SymbolId): string =>
  symbol === 'default' ? `the default export of ${code(file)}` : code(symbol);

/** An import that is broken or unresolved hides a use; it does not remove it. */
function stillImports(diff: Diff, user: string, name: string): boolean {
  const file = diff.fileAtHead(user) ?? '';
  const bindings = diff.head.codebase.parse(file)?.outline.bindings ?? [];
  return bindings.some((binding) => binding.path[0] === name && diff.head.meanings.of(file, binding).kind !== 'symbol');
}
