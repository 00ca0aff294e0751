// Which member an access means, and which others it may run in that one's place.
import { distinctBy, memoize } from '../../../collections';
import { type SymbolId, idOf } from '../../../graph/symbol-id';
import type { Mention, User } from '../../../graph/users';
import { mentions } from '../../../source/word-index';
import type { MemberSite } from '../../tree-sitter/dialect';
import type { Graph, Semantics } from '../../tree-sitter/semantics';
import { isProtocol, isRegistered } from '../syntax/kinds';
import { definitionIn, isCaught, keywordIn } from '../syntax/nodes';
import type { Outline } from '../syntax/outline';
import type { Attribute, Lineage } from './classes';
import { heirFinder } from './heirs';
import { createInference } from './infer';
import { type Place, type Type, isExact } from './values';

export interface Members extends Required<
  Pick<
    Semantics,
    | 'membersAt'
    | 'answersFor'
    | 'mayDispatch'
    | 'receiverNameAt'
    | 'isAbstract'
    | 'isProbable'
    | 'lacksMember'
    | 'ancestorsOf'
    | 'unnamedUsersOf'
  >
> {
  lineageOf(holder: SymbolId): Lineage;
  /** The repository's classes that the receiver of an access may be of. */
  classesAt(file: string, site: MemberSite): SymbolId[];
}

/** Files, strings, collections and the usual libraries have these too. */
export const EVERYDAY =
  /^(?:get|set|add|pop|popitem|setdefault|discard|keys|values|items|update|copy|clear|append|extend|insert|remove|index|count|sort|join|split|strip|(?:starts|ends)with|lower|upper|format|replace|encode|decode|a?(?:read|write|close)\w*|seek|tell|flush|open|send|dumps?|loads?|save|delete|filter|all|first|render|run|start|name|path|url|data|value|type|id)$/;

const FEW_NAMESAKES = 5;

const isCall = ({ reference, rest }: Mention): boolean => reference.usage === 'call' && rest.length === 0;

export function createMembers(graph: Graph<Outline>): Members {
  const { codebase } = graph;
  const inference = createInference((path) => codebase.parse(path), codebase.meanings);
  const { classes } = inference;

  const placeOf = ({ file, symbol }: SymbolId): Place | undefined => {
    const node = codebase
      .parse(file)
      ?.declared.get(symbol)
      ?.nodes.map(definitionIn)
      .find(({ type }) => type === 'class_definition');
    return node && { file, node };
  };
  const idAt = ({ file, node }: Place): SymbolId | undefined => {
    const name = node.get('name');
    const declared = name && codebase.parse(file)?.ownerOf(name);
    return name && declared?.names.includes(name) ? { file, symbol: declared.name } : undefined;
  };
  const memberOf = (attribute: Attribute | undefined, name: string): SymbolId | undefined => {
    const holder = attribute?.isInBody ? idAt(attribute.holder) : undefined;
    return holder && { file: holder.file, symbol: `${holder.symbol}.${name}` };
  };
  const holderOf = (member: SymbolId): SymbolId => ({
    file: member.file,
    symbol: graph.declarationOf(member)?.member?.holder ?? '',
  });
  const lineageOf = (holder: SymbolId): Lineage => {
    const place = placeOf(holder);
    return place ? classes.lineageOf(place) : { order: [], isOpen: true };
  };
  const receiverOf = (file: string, { node }: MemberSite): Type =>
    inference.typeOf({ file, node: node.get('object') ?? node });

  const heirsOf = heirFinder(graph);
  /** The classes that may inherit from both, as where one is a mixin. */
  const mixturesOf = (holder: SymbolId, other: Place): SymbolId[] => {
    const name = other.node.get('name')?.text ?? '';
    return [...heirsOf(holder.symbol)].filter((heir) => heirsOf(name).has(heir));
  };
  const timesDeclared = memoize((name: string): number => {
    const declares = new RegExp(String.raw`\bdef ${name}\b|^[ \t]+(?:self\.)?${name} *[:=][^=]`, 'gm');
    return codebase
      .mentioning(name)
      .filter(graph.isReported)
      .flatMap((file) => codebase.textOf(file).match(declares) ?? []).length;
  });

  return {
    lineageOf,
    classesAt: (file, site) => receiverOf(file, site).flatMap((value) => ('of' in value && idAt(value.of)) || []),
    ancestorsOf: (holder) =>
      lineageOf(holder)
        .order.slice(1)
        .flatMap((each) => idAt(each) ?? []),

    membersAt(file, site) {
      const receiver = receiverOf(file, site);
      const ours = receiver.filter((value) => 'of' in value && value.kind !== 'function');
      const attributes = ours.map((value) => inference.attributeOf(value, site.name));
      // A mixin uses members that only its subclasses bring.
      if (receiver.length === 0 || (ours.length > 0 && !attributes.some(Boolean))) return undefined;
      return distinctBy(
        attributes.flatMap((each) => memberOf(each, site.name) ?? []),
        idOf,
      );
    },

    answersFor(member, called, file, site) {
      const holder = holderOf(member);
      return receiverOf(file, site).some((value) => {
        if (!('of' in value) || isExact(value)) return false;
        const runs = (heir: SymbolId): boolean => runsOn(heir, value, site.name, member);
        const fits = (): boolean => satisfies(holder, holderOf(called)) && !needsMoreArguments(member, called);
        return runs(holder) || fits() || mixturesOf(holder, value.of).some(runs);
      });
    },

    mayDispatch(called) {
      const [holder, place] = [holderOf(called), placeOf(holderOf(called))];
      return !place || heirsOf(holder.symbol).size > 0 || isProtocol(place.node);
    },
    receiverNameAt(file, site) {
      const names = new Set(
        receiverOf(file, site).flatMap((value) => ('of' in value ? (idAt(value.of)?.symbol ?? []) : [])),
      );
      return names.size === 1 ? [...names][0] : undefined;
    },

    isAbstract(member) {
      const place = placeOf(holderOf(member));
      const { contract, bodies = [] } = graph.declaredAt(member) ?? {};
      const isStub = bodies.some((body) => /^raise NotImplemented/.test(body.named.at(-1)?.text ?? ''));
      return contract === true || isStub || (place !== undefined && isProtocol(place.node));
    },
    isProbable(file, site, member) {
      const holder = holderOf(member);
      const receiver = receiverOf(file, site);
      if (receiver.length > 0)
        return receiver.some(
          (value) =>
            (value.kind === 'instance' || value.kind === 'class') &&
            [holder, ...mixturesOf(holder, value.of)].some((heir) => runsOn(heir, value, site.name, member)),
        );
      const [word, own] = [(site.receiver ?? '').replaceAll('_', '').toLowerCase(), holder.symbol.toLowerCase()];
      const { order, isOpen } = lineageOf(holder);
      // Of many overrides, any one is unlikely to be meant.
      if (word !== own && classes.find(order.slice(1), site.name)) return false;
      const isNamedSo = word.length > 2 && own.endsWith(word);
      // `action` says little of which of twenty `…Action` classes is meant.
      const isCommon = EVERYDAY.test(site.name) || (word !== own && timesDeclared(site.name) > FEW_NAMESAKES);
      if (isCommon) return isNamedSo && mentions(codebase.textOf(file), holder.symbol);
      return isNamedSo || (!isOpen && timesDeclared(site.name) === 1);
    },

    lacksMember(file, site) {
      const receiver = receiverOf(file, site);
      const isClosed = (place: Place): boolean => {
        const { order, isOpen } = classes.lineageOf(place);
        const isDynamic = ({ node }: Place): boolean =>
          isRegistered(node) ||
          keywordIn(node, 'metaclass') !== undefined ||
          /__getattr|setattr\(|__dict__/.test(node.text);
        return !isOpen && !order.some(isDynamic);
      };
      const asked = new RegExp(String.raw`['"]${site.name}['"]|\.${site.name} *=[^=]|\bdef ${site.name}\b`);
      const heirLacks = (heir: SymbolId): boolean => {
        const place = placeOf(heir);
        return !place || (isClosed(place) && !classes.find(classes.lineageOf(place).order, site.name));
      };
      const probes = new RegExp(String.raw`\b(?:has|get)attr\([^()]*['"]${site.name}['"]`);
      return (
        receiver.length > 0 &&
        !isCaught(site.node, /Attribute/) &&
        !probes.test(codebase.textOf(file)) &&
        receiver.every(
          (value) =>
            'of' in value &&
            value.kind !== 'function' &&
            value.kind !== 'super' &&
            isClosed(value.of) &&
            !inference.attributeOf(value, site.name) &&
            (isExact(value) || [...heirsOf(value.of.node.get('name')?.text ?? '')].every(heirLacks)),
        ) &&
        // A subclass may still have it, or other code may set it or ask for it first.
        !codebase
          .mentioning(site.name)
          .some(
            (each) =>
              asked.test(codebase.textOf(each)) &&
              (each === file || !receiver.every(isExact)) &&
              mayGive(each, receiver),
          )
      );
    },

    /** To call a class is to call the constructor that it has or inherits. */
    unnamedUsersOf(symbol, includes, whichTests) {
      if (graph.declarationOf(symbol)?.kind !== 'constructor') return [];
      const inherits = (heir: SymbolId): boolean =>
        idOf(memberOf(classes.find(lineageOf(heir).order, '__init__'), '__init__') ?? heir) === idOf(symbol);
      const holder = holderOf(symbol);
      const heirs = [...heirsOf(holder.symbol)];
      return [holder, ...heirs.filter((heir) => includes(heir.file) && inherits(heir))]
        .flatMap((heir) => graph.mentionsIn(heir, includes, whichTests ? isCall : undefined))
        .filter(isCall)
        .map(({ file, reference }): User => ({ file, occurrence: reference, certainty: 'named' }));
    },
  };

  /** Whether an object of the class `heir` can be the receiver, and would then run `member`. */
  function runsOn(heir: SymbolId, receiver: { kind: string; of: Place }, name: string, member: SymbolId): boolean {
    const { order } = lineageOf(heir);
    const at = order.findIndex(({ node }) => node === receiver.of.node);
    const found = at >= 0 && memberOf(classes.find(order.slice(receiver.kind === 'super' ? at + 1 : 0), name), name);
    return found ? idOf(found) === idOf(member) : false;
  }

  function mayGive(file: string, receiver: Type): boolean {
    return receiver.some(
      (value) => 'of' in value && mentions(codebase.textOf(file), value.of.node.get('name')?.text ?? ''),
    );
  }

  function needsMoreArguments(member: SymbolId, promised: SymbolId): boolean {
    const [own, given] = [member, promised].map(
      ({ file, symbol }) => codebase.parse(file)?.behaviourOf(symbol).signature?.parameters,
    );
    if (!own || !given || given.some(({ variadic }) => variadic)) return false;
    return own.filter(({ optional, variadic }) => !optional && !variadic).length > given.length;
  }

  /** A protocol needs no base class: whatever has its members will do. */
  function satisfies(holder: SymbolId, protocol: SymbolId): boolean {
    const place = placeOf(protocol);
    if (!place || !isProtocol(place.node)) return false;
    const needed = [...(codebase.parse(protocol.file)?.declared.values() ?? [])].flatMap(({ member }) =>
      member?.holder === protocol.symbol ? member.name : [],
    );
    return needed.every((name) => classes.find(lineageOf(holder).order, name));
  }
}
