import { append, distinct, lazy } from '../../../collections';
import type { Node } from '../../tree-sitter/node';
import { hasAttribute } from '../syntax/attributes';
import type { Modules } from './modules';

/** Returns a search for the `macro_rules!` of a name in the crate of a node. */
export function macroFinder(modules: Modules) {
  const macroFiles = lazy(() => {
    const files = new Map<string, string[]>();
    for (const file of modules.files)
      for (const [, name = ''] of modules.textOf(file).matchAll(/macro_rules!\s*(?:r#)?(\w+)/g))
        append(files, name, file);
    return files;
  });

  /** A macro is seen by all that follows it in its crate's text, which is taken to be the whole crate. */
  return (at: Node, name: string, isExported: boolean): Node[] => {
    const crate = modules.crateOf(at);
    const all = distinct(macroFiles().get(name) ?? [])
      .filter((file) => modules.packages.of(file) === modules.packageOf(at))
      .flatMap((file) => modules.parse(file)?.own.declared ?? [])
      .flatMap(({ nodes }) =>
        nodes.filter((node) => node.type === 'macro_definition' && node.get('name')?.text === name),
      )
      .filter((item) => !isExported || hasAttribute(item, /^#\[macro_export/));
    const nearest = [
      all.filter((item) => item.source === at.source),
      all.filter((item) => modules.crateOf(item) === crate),
    ];
    return nearest.find(({ length }) => length > 0) ?? (isExported ? [] : all);
  };
}
