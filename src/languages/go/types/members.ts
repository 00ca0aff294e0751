// What `x.name` selects: the shallowest field or method of that name, through any embedded types.
import type { Declared } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { PREDECLARED } from '../names/names';
import type { GoPackages } from '../names/packages';
import { typeParametersOf } from '../syntax/locals';
import { isExported, typeNameIn } from '../syntax/model';
import { standardMethodsOf } from './standard';
import { type Foreign, type Own, type Type, type WrittenTypes, instantiate, isOwn } from './written';

export type Selected =
  | { kind: 'field'; type: Type }
  | { kind: 'method'; type: Own; declared: Declared }
  /** It is called through `contract`, an interface of this repository. One that it embeds may declare it elsewhere. */
  | { kind: 'promised'; type?: Own; contract: Own }
  | { kind: 'foreign'; of: Foreign }
  | { kind: 'unknown' }
  | { kind: 'absent' };

export type Select = (type: Type, name: string) => Selected;

export const elementsOf = ({ node }: Own): Node[] =>
  (node.type === 'interface_type' ? node : node.child('field_declaration_list'))?.named ?? [];

const mayHave = ({ foreign }: Foreign, name: string): boolean =>
  standardMethodsOf(foreign)?.includes(name) ?? (!PREDECLARED.has(foreign) && isExported(name));

export function memberFinder({ underlying, partOf }: WrittenTypes, packages: GoPackages): Select {
  function methodOf(type: Own, name: string): Selected | undefined {
    const { file, node, given } = type;
    if (node.type !== 'type_spec' || node.parent?.parent?.type !== 'source_file') return undefined;
    const [found] = packages.find(packages.methodScopeOf(file.path), `${node.get('name')?.text}.${name}`);
    const method = found?.declared.nodes[0];
    if (!found || !method) return undefined;
    const passed = typeParametersOf(node).map(({ text }) => given.get(text));
    return {
      kind: 'method',
      declared: found.declared,
      type: instantiate({ file: found.file, node: method, given }, passed) as Own,
    };
  }

  return (start, name) => {
    const seen = new Set<Node>();
    let fallback: Selected = { kind: 'absent' };
    const queue: { type: Type; contract?: Own }[] = [{ type: start }];
    for (const { type, contract: outer } of queue) {
      const method = isOwn(type) ? methodOf(type, name) : undefined;
      if (method) return method;
      const shape = underlying(type);
      if (!shape) fallback = { kind: 'unknown' };
      else if (!isOwn(shape)) {
        if (fallback.kind === 'absent' && mayHave(shape, name))
          fallback = outer ? { kind: 'promised', contract: outer } : { kind: 'foreign', of: shape };
      } else if (!seen.has(shape.node)) {
        seen.add(shape.node);
        const contract = shape.node.type === 'interface_type' ? (outer ?? shape) : undefined;
        for (const element of elementsOf(shape)) {
          const [names, written] = [element.all('name'), element.get('type')];
          const isIt = names.length > 0 ? names.some(({ text }) => text === name) : typeNameIn(written)?.text === name;
          if (isIt && contract) return { kind: 'promised', type: { ...shape, node: element }, contract };
          if (isIt) return { kind: 'field', type: partOf(shape, written) };
          if (names.length === 0) queue.push({ type: partOf(shape, written ?? element), contract });
        }
      }
    }
    return fallback;
  };
}
