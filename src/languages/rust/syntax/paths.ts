import type { Node } from '../../tree-sitter/node';
import { plain } from './tokens';

/** The names of a path, without its generic arguments. One that starts at a type, as `<T as U>::f` does, has none. */
export function namesOf(node: Node | undefined): string[] | undefined {
  switch (node?.type) {
    case 'identifier':
    case 'type_identifier':
    case 'primitive_type':
    case 'metavariable':
    case 'self':
    case 'super':
    case 'crate':
      return [node.text === '$crate' ? 'crate' : plain(node.text)];
    case 'scoped_identifier':
    case 'scoped_type_identifier': {
      const [path, name] = [node.get('path'), namesOf(node.get('name'))];
      // `::name` starts at the other crates.
      const start = path ? namesOf(path) : [''];
      return start && name && [...start, ...name];
    }
    case 'generic_type':
    case 'generic_type_with_turbofish':
      return namesOf(node.get('type'));
    case 'generic_function':
      return namesOf(node.get('function'));
    default:
      return undefined;
  }
}

export const nameOf = (item: Node): string => plain(item.get('name')?.text ?? '');
export const isCapitalised = (name = ''): boolean => /^\p{Lu}/u.test(name);

/** One name that a `use` or an `extern crate` binds. A glob's is `*`. */
export interface UseLeaf {
  name: string;
  path: string[];
  node: Node;
  declaration: Node;
}

export function leavesOf(declaration: Node): UseLeaf[] {
  if (declaration.type === 'extern_crate_declaration') {
    const name = nameOf(declaration);
    const path = name === 'self' ? ['crate'] : ['', name];
    return [{ name: declaration.get('alias')?.text ?? name, path, node: declaration, declaration }];
  }
  const leaves = (node: Node | undefined, prefix: string[]): UseLeaf[] => {
    if (!node) return [];
    const below = (part: Node | undefined): string[] => [...prefix, ...(namesOf(part) ?? [])];
    if (node.type === 'use_list') return node.named.flatMap((each) => leaves(each, prefix));
    if (node.type === 'scoped_use_list') return leaves(node.get('list'), below(node.get('path')));
    if (node.type === 'use_wildcard') return [{ name: '*', path: below(node.named[0]), node, declaration }];
    const names = below(node.type === 'use_as_clause' ? node.get('path') : node);
    const path = names.length > 1 && names.at(-1) === 'self' ? names.slice(0, -1) : names;
    return [{ name: plain(node.get('alias')?.text ?? path.at(-1) ?? ''), path, node, declaration }];
  };
  return leaves(declaration.get('argument'), []);
}
