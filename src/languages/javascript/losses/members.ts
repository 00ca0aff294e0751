// Whether a member is certainly gone. No types are asked: it is enough that nothing in sight could supply it.
import { distinctBy } from '../../../collections';
import type { Edits, LostMember, Place } from '../../../graph/losses';
import { type SymbolId, idOf } from '../../../graph/symbol-id';
import { mentions } from '../../../source/word-index';
import { isUntypedPath } from '../files';
import type { Codebase, Graph } from '../model';
import { type TemplateSite, findTemplateSites } from '../search/template-users';
import ts from '../syntax/compiler';
import { asTypeScript } from '../syntax/parse';

export const lacksMember = (graph: Graph, { holder, formerHolder, name }: LostMember, edits: Edits): boolean =>
  !isUntypedPath(holder.file) &&
  !mayStillHave(graph, holder, name) &&
  !isUsedLess(graph.codebase, edits, formerHolder, holder.symbol) &&
  !mayBeElsewhere(graph.codebase, edits, name);

/** From the language itself, or through a base, a spread, an index signature or a merged declaration. */
function mayStillHave(head: Graph, holder: SymbolId, name: string): boolean {
  const { codebase } = head;
  const { kind, derived } = head.declarationOf(holder) ?? {};
  const own = codebase.parse(holder.file)?.textOf(holder.symbol) ?? '';
  if ((kind !== 'class' && kind !== 'object') || derived || mentions(own, name)) return true;
  return /\.\.\.|\binterface\b|\]\s*[:(]/.test(own) || name in (kind === 'class' ? Function.prototype : {});
}

/** A changed file that does more than access the name may give it to a subclass or a type guard, and so may an augmentation. */
function mayBeElsewhere(codebase: Codebase, { pairs }: Edits, name: string): boolean {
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
function isUsedLess(codebase: Codebase, { base, pairs }: Edits, was: string, is: string): boolean {
  const times = (text: string, word: string): number => text.split(/[^\w$]+/).filter((each) => each === word).length;
  return pairs.some(
    ({ before = '', after = '' }) => times(codebase.textOf(after), is) < times(base.codebase.textOf(before), was),
  );
}

export function templatesUsing(
  graph: Graph,
  { holder, name }: LostMember,
  isBuilt: (file: string) => boolean,
): Place[] {
  const { container, nodes = [] } = asTypeScript(graph.codebase.parse(holder.file))?.declared.get(holder.symbol) ?? {};
  // A merged interface or an index signature may supply any member.
  if (!container || nodes.some((node) => ts.isInterfaceDeclaration(node) || ts.isIndexSignatureDeclaration(node)))
    return [];
  const inheritsFromHolder = ({ use, component }: TemplateSite): boolean =>
    use.receiver === 'this' && graph.ancestorsOf(component).some((each) => idOf(each) === idOf(holder));
  const isLost = (site: TemplateSite): boolean => {
    const found = isBuilt(site.component.file) ? site.lookUp() : undefined;
    return found?.declarations.length === 0 && (found.receivers.includes(container) || inheritsFromHolder(site));
  };
  const places = findTemplateSites(graph, holder, name)
    .filter(isLost)
    .map(({ place }) => place);
  return distinctBy(places, ({ file, line }) => `${file}:${line}`);
}
