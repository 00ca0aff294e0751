// Members that are gone and that the template of a class still takes, where the types leave no doubt.
import { whereLost } from '../../../change/causes';
import type { Breakage } from '../../../change/model';
import { distinctBy } from '../../../collections';
import { idOf } from '../../../graph/symbol-id';
import { code } from '../../../report/phrases';
import type { Diff } from '../model';
import { type TemplateSite, findTemplateSites } from '../search/template-users';
import ts from '../syntax/compiler';
import { asTypeScript } from '../syntax/parse';
import { isChecked } from './lost-imports';

export function lostInTemplates(diff: Diff): Breakage[] {
  const { base, head } = diff;
  return diff.changes.flatMap(({ before, after }) => {
    const old = before && !after ? base.declarationOf(before) : undefined;
    const holder = before && old?.member && diff.atHead({ file: before.file, symbol: old.member.holder });
    if (!holder || old.member?.style !== 'instance' || old.kind === 'constructor') return [];
    const { name } = old.member;
    const parsed = asTypeScript(head.codebase.parse(holder.file));
    const container = parsed?.declared.get(holder.symbol)?.container;
    // A merged interface or an index signature may supply any member.
    if (!container || parsed.declared.get(holder.symbol)?.nodes.some(suppliesMembers)) return [];
    const inheritsFromHolder = ({ use, component }: TemplateSite): boolean =>
      use.receiver === 'this' && head.ancestorsOf(component).some((each) => idOf(each) === idOf(holder));
    const isLost = (site: TemplateSite): boolean => {
      const found = isChecked(head, site.component.file) ? site.lookUp() : undefined;
      return found?.declarations.length === 0 && (found.receivers.includes(container) || inheritsFromHolder(site));
    };
    const places = findTemplateSites(head, holder, name)
      .filter(isLost)
      .map(({ place }) => place);
    return distinctBy(places, ({ file, line }) => `${file}:${line}`).map((place) => ({
      ...place,
      cause: `${holder.file}#${holder.symbol}.${name}`,
      message: `${code(holder.symbol)} no longer has ${code(name)}, but this template still uses it.`,
      fix: `Restore ${code(name)} in ${code(holder.file)}, or update the use.`,
      causedBy: whereLost(diff, before.file, name, old.line),
    }));
  });
}

const suppliesMembers = (node: ts.Node): boolean =>
  ts.isInterfaceDeclaration(node) || ts.isIndexSignatureDeclaration(node);
