import type ts from '../syntax/compiler';
import type { TemplateAccess } from '../syntax/embedded/class-templates';
import { withinStack } from '../syntax/syntax';
import type { Names } from './inference';
import { Reader } from './reader';
import { UNBOUND, type Written } from './written-type';

export interface Lookup {
  /** The class or interface that the receiver is, if it is just one. */
  receivers: ts.Node[];
  /** Its declarations of the member. */
  declarations: ts.Node[];
}

/** Follows an access in a class's template through the written types; `undefined` if they do not settle it. */
export function lookUp(
  names: Names,
  container: ts.ClassLikeDeclaration,
  { via, name }: TemplateAccess,
): Lookup | undefined {
  if (!via) return undefined;
  return withinStack(() => {
    const reader = new Reader(names);
    let type: Written | undefined = { kind: 'object', nodes: [container], bindings: UNBOUND };
    for (const step of via) {
      type = reader.restart().property(type, step.name);
      if (step.called) type = reader.result(type);
    }
    const found = reader.restart().find(type, name);
    if (!Array.isArray(found)) return undefined;
    return { receivers: type?.kind === 'object' ? type.nodes : [], declarations: found.flatMap(({ nodes }) => nodes) };
  });
}
