import { folderOf, nameOf } from '../../git/paths';
import type { Field, Losses, LostMember, Place } from '../../graph/losses';
import type { SymbolId } from '../../graph/symbol-id';
import type { ReferenceSite } from '../tree-sitter/dialect';
import { type FieldReading, fieldUses } from '../tree-sitter/losses';
import type { Node } from '../tree-sitter/node';
import type { Graph } from '../tree-sitter/semantics';
import type { GoLayout } from './layout';
import { callAround, countArguments } from './syntax/calls';
import { type GoFile, argumentsOf, slotsIn, typeNameIn } from './syntax/model';
import { literalKeyedBy } from './syntax/uses';
import { expectedAt, valueMadeAt } from './types/expected';
import { elementsOf } from './types/members';
import { NOTHING_GIVEN, type Type, isOwn } from './types/written';

/** The built-in functions and conversions, each of which gives one value. */
const GIVES_ONE = /^(?:len|cap|append|make|new|min|max|string|byte|rune|any|u?int\d*|float\d+)$/;

export function describeLosses(graph: Graph, { types, goPackages: packages }: GoLayout): Partial<Losses> {
  const { codebase } = graph;

  /** `undefined` for a type with a twin, as the two may differ. */
  function symbolOf(type: Type): SymbolId | undefined {
    if (!isOwn(type) || type.node.parent?.parent?.type !== 'source_file') return undefined;
    const [file, symbol] = [type.file.path, type.node.get('name')?.text ?? ''];
    return packages.find(packages.scopeOf(file), symbol).length === 1 ? { file, symbol } : undefined;
  }

  function readField(file: GoFile, name: Node): FieldReading | undefined {
    const selector = name.field === 'field' ? name.parent : undefined;
    const type = types.typeOf(selector ? selector.get('operand') : literalKeyedBy(name), file);
    const [symbol, shape] = [symbolOf(type), types.underlying(type)];
    if (!symbol || !isOwn(shape) || (!selector && shape.node.type !== 'struct_type')) return undefined;
    const { kind } = types.select(type, name.text);
    // In `Store.Load(store)` the first argument is the receiver.
    const isOnType = selector && types.written(file, selector.get('operand')) !== undefined;
    const call = selector && kind === 'promised' && !isOnType ? callAround(selector) : undefined;
    const argumentCount = call && (countArguments(call) ?? countResults(file, call));
    return { types: [symbol], isLacking: kind === 'absent', argumentCount };
  }

  /** A call that is the only argument passes all of its results. */
  function countResults(file: GoFile, call: Node): number | undefined {
    const [only, ...others] = argumentsOf(call);
    const callee = only?.type === 'call_expression' && others.length === 0 ? only.get('function') : undefined;
    if (!callee) return undefined;
    if (isOwn(types.written(file, callee))) return 1;
    const target = types.underlying(types.typeOf(callee, file));
    if (isOwn(target)) return slotsIn(target.node.get('result')).length || undefined;
    return GIVES_ONE.test(callee.text) ? 1 : undefined;
  }

  function demandsFor({ holder, name }: LostMember): Place[] {
    const [type] = packages.find(packages.scopeOf(holder.file), holder.symbol);
    const mentions = type ? graph.mentionsIn({ ...holder, file: type.file.path }, () => true) : [];
    return mentions.flatMap(({ file: path, reference }) => {
      const [file, value] = [codebase.parse(path), valueMadeAt((reference as ReferenceSite).node)];
      const isDemanded = file && types.select(expectedAt(types, file, value), name).kind === 'promised';
      const given = isDemanded ? types.typeOf(value, file) : undefined;
      const isLacking = symbolOf(given)?.symbol === holder.symbol && types.select(given, name).kind === 'absent';
      return isLacking ? { file: path, line: value.line } : [];
    });
  }

  return {
    // A script is built if a directive runs it, and a folder that `./...` passes over if the product imports it.
    isBuilt: (file) =>
      packages.isAlone(file)
        ? packages.inFolder(folderOf(file)).some((each) => generates(codebase.textOf(each), nameOf(file)))
        : !/(?:^|\/)[_.]/.test(file) || codebase.roleOf(file) === 'source',
    fieldsOf(type) {
      const [file, node] = [codebase.parse(type.file), graph.declaredAt(type)?.nodes[0]];
      const shape = node?.type === 'type_spec' ? node.get('type') : undefined;
      return file && shape ? elementsOf({ file, node: shape, given: NOTHING_GIVEN }).flatMap(fieldsIn) : [];
    },
    fieldUsesIn(path, name) {
      const file = codebase.parse(path);
      return fieldUses(file, name, (node) => file && readField(file, node));
    },
    demandsFor,
    isMissingBeside(file, meant, other) {
      const twins = packages.find(packages.scopeOf(other), meant.symbol).map((each) => each.file.path);
      return (
        twins.includes(meant.file) &&
        packages.shareBuild(file, other) &&
        !twins.some((twin) => packages.shareBuild(twin, other))
      );
    },
    countArguments(path, occurrence) {
      const [file, call] = [codebase.parse(path), 'node' in occurrence && callAround(occurrence.node as Node)];
      return file && call ? countResults(file, call) : undefined;
    },
  };
}

const generates = (text: string, script: string): boolean =>
  (text.match(/^\/\/go:generate .*/gm) ?? []).some((line) => line.includes(script));

function fieldsIn(element: Node): Field[] {
  const names = element.all('name');
  if (element.type === 'field_declaration')
    return (names.length > 0 ? names : [typeNameIn(element.get('type')) ?? []].flat()).map(({ text }) => ({
      name: text,
    }));
  const slots = slotsIn(element.get('parameters'));
  const isVariadic = slots.at(-1)?.declaration.type === 'variadic_parameter_declaration';
  const arity = { min: slots.length - Number(isVariadic), max: isVariadic ? Infinity : slots.length };
  return names.map(({ text }) => ({ name: text, arity }));
}
