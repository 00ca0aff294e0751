import { distinct } from '../../collections';
import { joinPath, pathBelow } from '../../git/paths';
import type { Graph } from '../../graph/graph';
import { DRAFTED, type Draft, type PlannedUse } from '../draft';
import { rust } from './language';

/** By the crate's public paths, and within it by each module on the way to the symbol's own. */
export function draftUses(graph: Graph, { file, target, asType }: PlannedUse): Draft[] {
  const { packages, project, tree } = graph.codebase;
  const owner = packages.of(target.file);
  const { member, kind } = graph.declarationOf(target) ?? {};
  const names = (member?.holder ?? target.symbol).split('.');
  const source = joinPath(owner.folder, packages.sourceRootOf(target.file) ?? '');
  const modules = [...rust.withoutExtension(pathBelow(source, target.file)).split('/'), ...names.slice(0, -1)];
  const inner = ['crate', ...modules].map((_, depth) => ['crate', ...modules.slice(0, depth)].join('::'));
  const asker = tree.has(file) ? file : (project.entryFiles(packages.of(file).folder)[0] ?? file);
  const name = names.at(-1) ?? '';
  const use = member ? `${name}::${member.name}` : name;
  const body =
    asType || kind === 'type' || kind === 'enum' ? `let _: ${name};` : `${use}${kind === 'function' ? '()' : ''};`;
  return distinct([...inner, ...graph.publicNamesOf(target)])
    .filter((module) => {
      const meaning = graph.meanings.of(asker, { path: [...module.split('::'), name] });
      return meaning.kind === 'symbol' && (member !== undefined || meaning.file === target.file);
    })
    .map((module) => `use ${module}::${name};`)
    .map((statement) => ({
      statement,
      text: `${graph.codebase.textOf(file)}\nfn ${DRAFTED}() {\n    ${statement}\n    ${body}\n}\n`,
    }));
}
