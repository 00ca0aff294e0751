// Fixes for couplings that have a proper way in already, or should get one.
import { isWithin } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import { code } from '../report/phrases';
import type { Problem } from './problem';

const INTERNAL_FOLDER = /\/_?internals?\/.*/;

export function remedyForIntrusion({ graph, from, to, links: [link], targets, names, it }: Problem): string {
  const owner = graph.codebase.packages.of(to);
  const terms = graph.codebase.language.termsOf(to);
  switch (link.intrusion) {
    case 'patch':
      return `Give ${names} an option or a hook for this in ${code(to)}, instead of changing it from outside.`;
    case 'hidden-member':
      return graph.declarationOf(link.to)?.member
        ? `Use a public member of ${names}, or add one in ${code(to)} that does what ${code(link.to.symbol)} is needed for.`
        : `Use something public from ${code(to)}, or ${terms.unhide(names)}.`;
    case 'entry-point': {
      const [specifier] = targets
        .map((target) =>
          graph
            .exposuresOf(target)
            .flatMap(({ file }) => graph.codebase.project.entriesOf(file))
            .filter(({ kind }) => kind === 'export')
            .map(({ name }) => name)
            .toSorted((a, b) => a.length - b.length),
        )
        .reduce((shared, each) => shared.filter((name) => each.includes(name)));
      const [entry = ''] = graph.codebase.project.entryFiles(owner.folder);
      if (specifier !== undefined) return `${code(specifier)} already exports ${names}: import ${it} from there.`;
      return `${terms.expose(names, code(entry))} and import ${it} from ${code(owner.name ?? owner.folder)}.`;
    }
    default: {
      const module = to.replace(INTERNAL_FOLDER, '');
      const front = targets
        .flatMap((target) => graph.exposuresOf(target))
        .find(({ file }) => file !== from && isWithin(module, file) && !INTERNAL_FOLDER.test(file));
      if (front) return `${code(front.file)} already exports ${names}: import ${it} from there.`;
      return `${terms.expose(names, `a file directly in ${code(`${module}/`)}`)}, and import ${it} from there.`;
    }
  }
}

export function remedyForCopy(graph: Graph, copy: SymbolId, original: SymbolId): string {
  const [ours, theirs] = [copy, original].map(({ file }) => graph.codebase.packages.of(file));
  const name = code(original.symbol);
  if (ours && theirs && ours !== theirs) {
    const [specifier] = graph.declarationOf(original)?.member ? [] : graph.publicNamesOf(original);
    if (specifier !== undefined && ours.dependencies.includes(theirs.name ?? ''))
      return `${code(specifier)} already exports ${name}: use it and drop the copy.`;
    return `Move the logic into a package that ${code(ours.name ?? ours.folder)} and ${code(theirs.name ?? theirs.folder)} both depend on, and call it from both.`;
  }
  if (graph.declarationOf(original)?.member)
    return `Move the logic of ${name} into a function beside it in ${code(original.file)}, and call that from both.`;
  if (graph.exposuresOf(original).length > 0)
    return `${code(original.file)} already exports ${name}: use it and drop the copy.`;
  const place = `${code(original.file)}, or from a file that both can import`;
  return `${graph.codebase.language.termsOf(original.file).expose(name, place)}, and drop the copy.`;
}
