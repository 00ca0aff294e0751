import { folderOf, isWithin, nameOf } from '../../git/paths';
import type { Graph } from '../../graph/graph';
import { DRAFTED, type Draft, type PlannedUse } from '../draft';
import { scanHeader } from './names/header';
import { findModules } from './names/modules';
import { isExported } from './syntax/model';

/** The file may have a name of its own that is the package's. */
const LOCAL = 'draftedImport';

export function draftUses(graph: Graph, { file, target, asType }: PlannedUse): Draft[] {
  const { tree, files } = graph.codebase;
  const textOf = (path = ''): string => tree.read(path) ?? '';
  const { kind, member } = graph.declarationOf(target) ?? {};
  const [folder, home] = [folderOf(file), folderOf(target.file)];
  const importPath = folder === home ? '' : findModules(tree).importPathOf(home);
  // Only the tree that holds an `internal` folder may import from it.
  const guard = /^(?:(.*)\/)?internal(?:\/|$)/.exec(home);
  const isOffered =
    target.symbol.split('.').every(isExported) &&
    scanHeader(textOf(target.file)).packageName !== 'main' &&
    (!guard || isWithin(guard[1] ?? '', folder));
  if (!kind || importPath === undefined || (importPath && !isOffered)) return [];

  const sibling = files.find((each) => folderOf(each) === folder && !graph.codebase.language.isAmongTests(each));
  const packageName = scanHeader(textOf(sibling)).packageName || nameOf(folder).replace(/\W/g, '') || 'main';
  const text = tree.has(file) ? textOf(file) : `package ${packageName}\n`;
  const name = `${importPath && `${LOCAL}.`}${member?.holder ?? target.symbol}`;
  const isType = kind === 'class' || kind === 'type';
  const use = member
    ? `(value ${name}) { ${asType ? '' : `value.${member.name}()`} }`
    : isType
      ? `(value ${name}) {}`
      : `() { _ = ${name}${kind === 'function' ? '()' : ''} }`;
  // On the line of the package clause, the import moves no other line.
  const { start } = scanHeader(text);
  const rest = text
    .slice(start)
    .replace(/^[\p{L}\p{N}_]+/u, (own) => (importPath ? `${own}; import ${LOCAL} "${importPath}"` : own));
  return [
    {
      statement: importPath && `import "${importPath}"`,
      text: `${text.slice(0, start)}${rest}\nfunc ${DRAFTED}${use}\n`,
    },
  ];
}
