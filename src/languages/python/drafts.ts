import { distinct } from '../../collections';
import { folderOf, foldersUpFrom, isWithin, joinPath } from '../../git/paths';
import type { Graph } from '../../graph/graph';
import { DRAFTED, type Draft, type PlannedUse } from '../draft';
import { readPackages } from './modules/packages';
import { createResolver } from './modules/resolver';

/** The file may have a name of its own that is the symbol's. */
const LOCAL = 'drafted_import';

/** From outside a package, by the outermost `__init__.py` that hands the symbol on; else from its own module. */
export function draftUses(graph: Graph, { file, target, asType }: PlannedUse): Draft[] {
  const { codebase } = graph;
  const resolver = createResolver(codebase, readPackages(codebase.tree));
  const { member, kind } = graph.declarationOf(target) ?? {};
  const name = member?.holder ?? target.symbol;
  const fronts = foldersUpFrom(folderOf(target.file))
    .filter((folder) => !isWithin(folder, file))
    .map((folder) => joinPath(folder, '__init__.py'))
    .filter((front) => {
      const meaning = codebase.tree.has(front) ? graph.meanings.ofExport(front, [name]) : undefined;
      return meaning?.kind === 'symbol' && meaning.file === target.file;
    });
  const call = kind === 'function' || kind === 'class' ? '()' : '';
  const [parameter, body] =
    member && kind !== 'constructor'
      ? [`value: ${LOCAL}`, `value.${member.name}${call}`]
      : asType
        ? [`value: ${LOCAL}`, 'value']
        : ['', `${LOCAL}${member ? '()' : call}`];
  return distinct([...fronts.toReversed(), target.file]).map((home) => {
    const statement = `from ${resolver.dottedNameOf(home)} import ${name}`;
    return {
      statement,
      text: `${codebase.textOf(file)}\n${statement} as ${LOCAL}\n\ndef ${DRAFTED}(${parameter}):\n    return ${body}\n`,
    };
  });
}
