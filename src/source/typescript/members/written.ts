import ts from '../compiler';
import { isWrapper, unwrap } from '../syntax';
import type { Oracle } from './access';
import { type Names, Reader, ownElements } from './reader';
import { ANY, UNBOUND, type Written } from './written-type';

/** Answers from the types that the source spells out. */
export function writtenOracle(names: Names): Oracle {
  const reader = new Reader(names);

  function namesakes(type: Written | undefined, name: string, seen: Set<ts.Node | undefined>): ts.Node[] | undefined {
    if (!type) return undefined;
    if (type.kind === 'object' && seen.has(type.nodes[0])) return [];
    if (type.kind === 'object') seen.add(type.nodes[0]);
    const parts =
      type.kind === 'object'
        ? reader.basesOf(type, true)
        : type.kind === 'union' || type.kind === 'intersection'
          ? type.parts
          : [];
    const found = parts.map((part) => namesakes(part, name, seen));
    return found.includes(undefined)
      ? undefined
      : [...(type.kind === 'object' ? ownElements(type, name) : []), ...found.flatMap((each) => each ?? [])];
  }

  return {
    declarationsAt({ name, receiver }) {
      const isPattern = ts.isObjectBindingPattern(receiver) || ts.isArrayBindingPattern(receiver);
      let type = isPattern
        ? reader.restart().declared([receiver.parent], UNBOUND)
        : reader.restart().expression(receiver, UNBOUND);
      // `(store as any).save()` still calls the store.
      if (type === ANY && isWrapper(receiver)) type = reader.restart().expression(unwrap(receiver), UNBOUND);
      const found = reader.find(type, name);
      if (!found) return undefined;
      const isSingle = Array.isArray(found) && found.length === 1;
      if (!isPattern && mayBeNarrowed(unwrap(receiver), !isSingle)) return undefined;
      if (!Array.isArray(found)) return 'unknown';
      const isStandard = (part: Written | undefined): boolean =>
        part?.kind === 'standard' || (part?.kind === 'union' && part.parts.length > 0 && part.parts.every(isStandard));
      return found.length > 0 || isStandard(type) ? found.flatMap(({ nodes }) => nodes) : undefined;
    },
    inherited(container, { member }) {
      const name = member?.name ?? '';
      reader.restart();
      if (ts.isClassLike(container)) {
        const own = {
          kind: 'object',
          nodes: [container],
          bindings: UNBOUND,
          static: member?.style === 'static',
        } satisfies Written;
        return namesakes(own, name, new Set())?.filter((node) => !ownElements(own, name).includes(node));
      }
      const types: ts.TypeNode[] = [];
      for (let node: ts.Node = container.parent; !ts.isStatement(node); node = node.parent)
        types.push(...[(node as ts.AsExpression).type ?? []].flat());
      const found = types
        .filter((type) => !ts.isConstTypeReference(type))
        .map((type) => namesakes(reader.annotation(type, UNBOUND), name, new Set()));
      return found.includes(undefined) ? undefined : found.flatMap((each) => each ?? []);
    },
  };
}

/** Whether the function around an expression tests it with `instanceof` or, if `byGuards`, with a type guard. */
function mayBeNarrowed(receiver: ts.Expression, byGuards: boolean): boolean {
  if (!ts.isIdentifier(receiver) && !ts.isPropertyAccessExpression(receiver)) return false;
  const owner =
    ts.findAncestor(receiver, (node) => ts.isClassElement(node) || ts.isSourceFile(node.parent)) ?? receiver;
  const before = receiver.getSourceFile().text.slice(owner.pos, receiver.pos);
  const text = receiver.getText();
  if (before.includes(`${text} instanceof `)) return true;
  const escaped = text.replaceAll(/[^\w]/g, '\\$&');
  return (
    byGuards &&
    before.includes(`(${text}`) &&
    new RegExp(`\\b(?:is|assert)(?!Array\\b)[A-Z]\\w*(?:<[^()]*>)?\\(${escaped}[,)]`).test(before)
  );
}
