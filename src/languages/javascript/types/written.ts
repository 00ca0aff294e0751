import ts from '../syntax/compiler';
import { isWrapper, unwrap } from '../syntax/syntax';
import { usageOf } from '../syntax/usage';
import type { Access, Oracle } from './access';
import type { Names } from './inference';
import { Reader, indexSignatureOf, ownElements } from './reader';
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

  function typeOf(receiver: Access['receiver']): Written | undefined {
    reader.restart();
    if (ts.isObjectBindingPattern(receiver) || ts.isArrayBindingPattern(receiver))
      return reader.declared([receiver.parent], UNBOUND);
    if (ts.isIndexedAccessTypeNode(receiver.parent)) return reader.annotation(receiver as ts.TypeNode, UNBOUND);
    const type = reader.expression(receiver, UNBOUND);
    // `(store as any).save()` still calls the store.
    return type === ANY && isWrapper(receiver) ? reader.restart().expression(unwrap(receiver), UNBOUND) : type;
  }

  return {
    classesAt({ receiver }) {
      const type = mayBeNarrowed(receiver, true) ? undefined : typeOf(receiver);
      const parts = type?.kind === 'union' ? type.parts : [type];
      const classes = parts.map((part) => (part?.kind === 'object' ? part.nodes.find(ts.isClassLike) : undefined));
      return classes.every((node) => node !== undefined) ? classes : undefined;
    },
    lineageOf(container) {
      const lineage = new Set<ts.Node>();
      const types: (Written | undefined)[] = [{ kind: 'object', nodes: [container], bindings: UNBOUND }];
      for (const type of types) {
        if (type === ANY || type?.kind === 'standard') continue;
        if (type?.kind !== 'object') return undefined;
        if (type.nodes.some((node) => lineage.has(node))) continue;
        for (const node of type.nodes) lineage.add(node);
        types.push(...reader.restart().basesOf(type, true));
      }
      return [...lineage];
    },
    declarationsAt({ name, receiver }) {
      const type = typeOf(receiver);
      const found = reader.find(type, name);
      if (!found) return undefined;
      const isSingle = Array.isArray(found) && found.length === 1;
      if (mayBeNarrowed(receiver, !isSingle)) return undefined;
      if (!Array.isArray(found)) return 'unknown';
      if (found.length === 0 && isWrapper(receiver) && reader.expression(receiver, UNBOUND) === ANY) return 'unknown';
      // An instance may be cast to a dictionary so that a method can be called.
      const isEntry = type?.kind === 'object' && indexSignatureOf(type) && usageOf(receiver.parent).usage !== 'call';
      return found.length > 0 || isEntry || isStandard(type) ? found.flatMap(({ nodes }) => nodes) : undefined;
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

/** A standard type has members that we do not list. Where another type lacks one, it was misread. */
function isStandard(type: Written | undefined): boolean {
  if (type?.kind === 'union') return type.parts.length > 0 && type.parts.every(isStandard);
  return type?.kind === 'intersection' ? type.parts.some(isStandard) : type?.kind === 'standard';
}

/** Whether the function around an expression tests it with `instanceof` or, if `byGuards`, with a type guard. */
function mayBeNarrowed(node: ts.Node, byGuards: boolean): boolean {
  const receiver = isWrapper(node) ? unwrap(node) : node;
  if (!ts.isIdentifier(receiver) && !ts.isPropertyAccessExpression(receiver)) return false;
  const owner =
    ts.findAncestor(receiver, (node) => ts.isClassElement(node) || ts.isSourceFile(node.parent)) ?? receiver;
  const before = receiver.getSourceFile().text.slice(owner.pos, receiver.pos);
  const text = receiver.getText();
  // The last name alone, as the test may spell the path with `?.` or `!`.
  if (before.includes(`${(ts.isIdentifier(receiver) ? receiver : receiver.name).text} instanceof `)) return true;
  const escaped = text.replaceAll(/[^\w]/g, '\\$&');
  return (
    byGuards &&
    before.includes(`(${text}`) &&
    new RegExp(`\\b(?:is|assert)(?!Array\\b)[A-Z]\\w*(?:<[^()]*>)?\\(${escaped}[,)]`).test(before)
  );
}
