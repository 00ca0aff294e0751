// Fixes for couplings that have a proper way in already, or should get one.
import { folderOf, joinPath } from '../git/paths';
import type { Link } from '../graph/link';
import type { SymbolId } from '../graph/symbol-id';
import { code } from '../report/phrases';
import { MODULE } from '../source/parsed-file';
import { STRENGTH } from './balance';
import type { Problem } from './problem';
import { type Limits, privatePlaceOf } from './remedy-limits';
import { adviseWay, describeFolder, existingWay, isBehindFront, newWay } from './remedy-ways';

/** A pull request is judged by the config of its base, so to list the file there too would not let it pass. */
export const listAsGeneric = (file: string): string =>
  `list ${file} under ${code('subdomains.generic')} in the config, in a pull request of its own`;

/** A new file is taken to change as often as those beside it. */
export const quietPlace = (limits: Limits, from: string, beside: string): string =>
  limits.isLoose(from, joinPath(folderOf(beside), '<new>'), STRENGTH.functional)
    ? 'a quiet file'
    : 'a file in a folder that seldom changes';

/** To come in by the front leaves the coupling, which may be too tight all the same. */
export function remedyForIntrusion(problem: Problem): string {
  const { graph, limits, from, to, links, userName } = problem;
  const isFunctional = ({ to: target, reference, intrusion }: Link): boolean =>
    intrusion === 'patch' ||
    (reference?.usage !== 'type' && /^(?:function|class|constructor)$/.test(graph.declarationOf(target)?.kind ?? ''));
  const fix = comeInByFront(problem);
  if (limits.isLoose(from, to, links.some(isFunctional) ? STRENGTH.functional : STRENGTH.model)) return fix;
  const declare = limits.churn.subdomainOf(to) ? '' : `, or, if it can be relied on, ${listAsGeneric('it')}`;
  return `${fix} The coupling to the busy ${code(to)} is still too tight then: have code near that file hand ${userName} what it needs${declare}.`;
}

function comeInByFront({ graph, limits, from, to, links: [link], targets, names }: Problem): string {
  const { packages, language } = graph.codebase;
  const terms = language.termsOf(to);
  if (link.intrusion === 'patch')
    return `Give ${names} an option or a hook for this in ${code(to)}, instead of changing it from outside.`;
  if (link.intrusion === 'hidden-member' && graph.declarationOf(link.to)?.member)
    return `Use a public member of ${names}, or add one in ${code(to)} that does what ${code(link.to.symbol)} is needed for.`;
  if (link.to.symbol === MODULE) {
    const owner = packages.of(to);
    return `Depend on ${code(owner.name ?? owner.manifestPath)} and have it offer what is needed, instead of compiling in its file.`;
  }
  const byFront = adviseWay(limits, from, to, targets, names);
  // A private name can be changed as it is handed on, while a mark stays with the symbol.
  if (link.intrusion !== 'hidden-member' || terms.privateName) return byFront;
  const unhide = `Do without ${names}, or ${terms.unhide(names, code(to))}.`;
  return isBehindFront(graph, from, to) ? `${unhide} ${byFront}` : unhide;
}

/** `isExact` is false for a near copy, which cannot simply be dropped. */
export function remedyForCopy(limits: Limits, copy: SymbolId, original: SymbolId, isExact = true): string {
  const fix = shareOriginal(limits, copy.file, original);
  return isExact ? fix : `${fix} What differs between them becomes a parameter.`;
}

function shareOriginal(limits: Limits, from: string, original: SymbolId): string {
  const { graph } = limits;
  const { packages, language } = graph.codebase;
  const to = original.file;
  const [ours, theirs] = [packages.of(from), packages.of(to)];
  const name = code(original.symbol);
  const isMember = graph.declarationOf(original)?.member !== undefined;
  if (from === to) return `Keep the logic of ${name} in one function, and call that from both.`;
  if (ours !== theirs) {
    const isDependency = !isMember && ours.dependencies.includes(theirs.name ?? '');
    const [specifier] = isDependency && limits.mayImport(from, to) ? graph.publicNamesOf(original) : [];
    if (specifier !== undefined) return `${code(specifier)} already exports ${name}: use it and drop the copy.`;
    const [one, other] = [ours, theirs].map(({ name, folder }) => (name ? code(name) : describeFolder(folder)));
    return `Move the logic into a package that ${one} and ${other} both depend on, and call it from both.`;
  }
  const isHidden = privatePlaceOf(graph, from, to) !== undefined;
  if (!limits.isLoose(from, to, STRENGTH.functional) || !limits.mayImport(from, to) || (isMember && isHidden))
    return `Move the logic of ${name} into ${quietPlace(limits, from, to)} that both may import, and call it from both.`;
  if (isMember) return `Move the logic of ${name} into a function beside it in ${code(to)}, and call that from both.`;
  const way = existingWay(limits, from, [original], name);
  if (way) return `${way}: use it and drop the copy.`;
  if (language.termsOf(to).importsFolders && folderOf(from) === folderOf(to)) return `Use ${name}, and drop the copy.`;
  return `${language.termsOf(to).expose(name, newWay(limits, from, to).place)}, use it from there, and drop the copy.`;
}
