import { append } from '../../../collections';
import type { Usage } from '../../../source/parsed-file';
import type { Declared, MemberSite, Sites, SyntaxFile, Walk } from '../../tree-sitter/dialect';
import { Node } from '../../tree-sitter/node';
import { STANDARD_MACRO } from '../names/prelude';
import { isConditional } from './attributes';
import { type Namespace, argumentsOf, moduleAround, scopeOf, subjectOf } from './items';
import { binderOf, isBinder } from './locals';
import { codeIn, macroNameOf } from './macros';
import { isCapitalised, leavesOf, namesOf } from './paths';
import { targetOf, targetOfLeaf } from './targets';
import { plain } from './tokens';

const DECLARING = /^(?:lifetime|label|visibility_modifier|token_tree_pattern|inner_attribute_item)$/;
/** As in `#[serde(default = "path")]` and `#[arg(value_parser = path)]`. */
const NAMED_IN_ATTRIBUTE = /(?:(?:with|default|_if|getter|function|custom)\s*=\s*"|=\s*)([A-Za-z_][\w:]*)/g;
const FORMATTED = /(?<!\{)\{([A-Z][A-Z\d_]+)(?=[:}])/g;

export function findUses(_: SyntaxFile, declared: Declared, walk: Walk, found: Sites): void {
  const occurrence = (node: Node, usage = usageOf(node)): Omit<MemberSite, 'name'> => {
    const call = callOf(node);
    const { line } = node.get('field') ?? node;
    const argumentCount = call && !argumentsOf(call).some(isConditional) ? argumentsOf(call).length : undefined;
    return {
      owner: declared.name,
      line,
      usage,
      argumentCount,
      eager: false,
      position: node.end,
      node,
      forced: false,
    };
  };

  function addPath(node: Node, names: string[], namespace = namespaceOf(node)): void {
    const target = targetOf(node, names, namespace);
    if (target) {
      const annotates = node.around('parameter', 'let_declaration')?.get('pattern')?.text;
      found.references.push(
        Object.assign(occurrence(node), target, { annotates, speculative: isUncertain(node, names), viaThis: false }),
      );
      if (target.import?.line === node.line) found.imports.push(target.import);
    }
    // The type before the last name may be an alias or a parameter, so only types can tell whose member it is.
    if (names.length > 1 && isCapitalised(names.at(-2))) addMember(node, names.at(-1) ?? '', names.at(-2));
  }

  function addMember(node: Node, name: string, receiver?: string): void {
    append(found.members, name, Object.assign(occurrence(node), { name, receiver }));
  }

  /** The grammar has no node for a path inside a string or an attribute. */
  function addWritten(host: Node, pattern: RegExp): void {
    for (const { 0: whole, 1: path = '', index } of host.text.matchAll(pattern)) {
      const end = host.start + index + whole.length;
      const node = new Node('written_path', undefined, true, end - path.length, end, host, host.source);
      addPath(node, path.split('::'), 'value');
    }
  }

  function visit(node: Node): boolean {
    switch (node.type) {
      case 'token_tree':
        for (const token of node.children) if (token.type.endsWith('string_literal')) addWritten(token, FORMATTED);
        for (const piece of codeIn(node)) piece.walk(visit);
        return false;
      case 'attribute_item':
        addWritten(node, NAMED_IN_ATTRIBUTE);
        return false;
      case 'use_declaration':
        for (const leaf of leavesOf(node)) found.imports.push(targetOfLeaf(leaf).import);
        return false;
      case 'field_expression':
        addMember(
          node,
          plain(node.get('field')?.text ?? ''),
          /\w+$/.exec(node.get('value')?.text.slice(-80) ?? '')?.[0],
        );
        return true;
      case 'match_expression':
        addMatch(node, declared, found);
        return true;
      case 'call_expression':
        addEnvironment(node, declared, found);
        return true;
      case 'scoped_identifier':
      case 'scoped_type_identifier': {
        const names = namesOf(node);
        if (names) addPath(node, names);
        else addMember(node, plain(node.get('name')?.text ?? ''));
        for (const types of typesWithin(node)) types.walk(visit);
        return false;
      }
      case 'identifier':
      case 'type_identifier':
        if (isFree(node, declared)) addPath(node, [plain(node.text)]);
        return false;
      default:
        return !DECLARING.test(node.type);
    }
  }
  walk(visit);
}

const typesWithin = (path: Node): Node[] =>
  path.children.flatMap((part) => (/^(?:type_arguments|bracketed_type)$/.test(part.type) ? part : typesWithin(part)));

function isFree(name: Node, declared: Declared): boolean {
  if (name.field === 'name' && name.parent?.type !== 'struct_expression') return false;
  // To be a type's member is not to use the type, unless that comes from elsewhere.
  const impl = declared.names.includes(name) ? name.around('impl_item') : undefined;
  if (impl && subjectOf(impl) === name) return !scopeOf(moduleAround(impl)).named.has(name.text);
  if (name.type === 'type_identifier' || name.field === 'macro') return name.text !== '_';
  // As `size` in `format!("{size}", size = 1)`.
  if (
    name.field === 'left' &&
    name.parent?.parent?.parent?.type === 'token_tree' &&
    name.parent.type === 'assignment_expression'
  )
    return false;
  return !(isInPattern(name) && isBinder(name)) && !binderOf(name);
}

const isInPattern = (node: Node): boolean =>
  node.field !== 'condition' &&
  (node.field === 'pattern' || /_pattern$|^closure_parameters$/.test(node.parent?.type ?? ''));

/**
 * A macro's body is read where the macro is used, but for the paths that start at its crate. And a lone word among a
 * macro's arguments may be a word of the macro's own.
 */
const isUncertain = (node: Node, names: string[]): boolean =>
  (names[0] !== 'crate' && node.around('macro_definition') !== undefined) ||
  (names.length === 1 && node.field !== 'macro' && !callOf(node) && isInUnknownMacro(node));

function isInUnknownMacro(node: Node): boolean {
  const invocation = node.around('macro_invocation');
  return invocation !== undefined && !STANDARD_MACRO.test(macroNameOf(invocation));
}

function namespaceOf({ type, field }: Node): Namespace {
  return field === 'macro' ? 'macro' : type.endsWith('type_identifier') || field === 'type' ? 'type' : 'value';
}

const outerOf = (node: Node): Node =>
  node.parent?.type.startsWith('generic_') && node.parent.children[0] === node ? node.parent : node;

/** The call of which a path or an access is the callee. */
export function callOf(node: Node): Node | undefined {
  const { field, parent } = outerOf(node);
  return field === 'function' && parent?.type === 'call_expression' ? parent : undefined;
}

function usageOf(node: Node): Usage {
  const outer = outerOf(node);
  const { field, parent } = outer;
  if (field === 'macro') return 'call';
  if (callOf(node)) return isCapitalised((node.get('name') ?? node.get('field') ?? node).text) ? 'construct' : 'call';
  if (parent?.type === 'struct_expression') return 'construct';
  if (field === 'trait' && parent?.type === 'impl_item') return 'extend';
  if (isInPattern(outer)) return 'compare';
  if (field === 'left' && parent?.type.includes('assignment')) return 'write';
  return node.type.endsWith('type_identifier') ? 'type' : 'value';
}

/** A `match` with an arm for all else needs no arm for a new variant. */
function addMatch(node: Node, { name: owner }: Declared, found: Sites): void {
  const alternatives = (pattern: Node | undefined): (string | undefined)[] =>
    pattern?.type === 'or_pattern' || pattern?.type === 'reference_pattern'
      ? pattern.named.flatMap(alternatives)
      : [namesOf(pattern?.get('type') ?? pattern)?.at(-1)];
  const arms = node.get('body')?.children.filter(({ type }) => type === 'match_arm') ?? [];
  const cases = arms.flatMap((arm) => alternatives(arm.get('pattern')?.children[0]));
  if (cases.every(isCapitalised))
    found.switches.push({ owner, line: node.line, position: node.start, cases: cases as string[] });
}

function addEnvironment(call: Node, { name: owner }: Declared, found: Sites): void {
  const [callee, name] = [call.get('function'), argumentsOf(call)[0]];
  if (
    name?.type === 'string_literal' &&
    callee?.type === 'scoped_identifier' &&
    /\benv::var(?:_os)?$/.test(callee.text)
  )
    found.environment.push({ name: name.text.slice(1, -1), owner, line: call.line });
}
