import { append } from '../../../collections';
import { type Declaration, MODULE } from '../../../source/parsed-file';
import type { Declared, Outlined } from '../../tree-sitter/dialect';
import type { Node, SyntaxTree } from '../../tree-sitter/node';
import { type Imported, isForChecker, isForScript, isImport, readImport } from './imports';
import { hasBase, isAbstract, isDunder, isEnum, isPrivate, isRecord, isRegistered, kindOfValue } from './kinds';
import { bindingsIn, namesIn } from './locals';
import { definitionIn, findInScope, isDecorated, isDocstring, positionalIn, stringOf } from './nodes';

export interface Outline extends Outlined {
  /** By the name that they bind. */
  importsByName: Map<string, Imported[]>;
  /** `__all__`, where it is written out. */
  listed?: string[];
  /** Names that the module may have with no declaration: those of loops, and those that a function makes global. */
  undeclared: Set<string>;
}

const BRANCHING = /^(?:if_statement|try_statement|block|\w+_clause)$/;
const MAKES_NAMES =
  /\b(?:globals|vars|locals)\(\)|\bsys\.modules\[[^\]]*\b__name__|\bexec\(|^def __getattr__\(|^__getattr__\b/m;
const LIST_OF_NAMES = /^__all__\b/;

export function outline({ root }: SyntaxTree, path: string): Outline {
  const { text } = root.source;
  const own: Outline = {
    declared: [],
    imports: [],
    bindings: [],
    exports: new Map(),
    exportsAllOf: [],
    exportStyle: 'named',
    openExports: MAKES_NAMES.test(text),
    keepsImports: true,
    imported: new Map(),
    importsByName: new Map(),
    undeclared: new Set(
      [...text.matchAll(/^[ \t]+global[ \t]+([^#\n]+)/gm)].flatMap(([, list = '']) => list.trim().split(/[\s,]+/)),
    ),
  };
  const lists: Node[] = [];

  /** Whether the statement does more than declare and import. */
  const read = (node: Node): boolean => {
    if (isImport(node)) for (const each of readImport(node)) addImport(own, each, path);
    else if (node.type === 'expression_statement' && LIST_OF_NAMES.test(node.text)) lists.push(node);
    else if (isForScript(node)) {
      node.get('consequence')?.children.filter(isImport).forEach(read);
      return true;
    } else if (BRANCHING.test(node.type)) {
      const parts = node.children.filter(({ type }) => node.type === 'block' || BRANCHING.test(type));
      return parts.map(read).includes(true) || (node.type === 'if_statement' && !isForChecker(node));
    } else if (!isDocstring(node) && node.type !== 'pass_statement' && node.type !== 'future_import_statement') {
      const found = declare(node);
      own.declared.push(...found);
      return found.length === 0;
    }
    return false;
  };
  const statements = root.children.filter(read);
  for (const { name, member } of own.declared) if (!member) own.exports.set(name, { path: [name] });
  for (const { name } of statements.flatMap((statement) => bindingsIn(statement).locals))
    if (!own.exports.has(name)) own.undeclared.add(name);
  if (statements.length > 0)
    own.declared.push({
      ...plain(MODULE, 'module', statements[0] as Node),
      runsOnLoad: true,
      nodes: statements,
      bodies: statements,
    });
  return { ...own, listed: listedBy(lists) };
}

function addImport(own: Outline, each: Imported, path: string): void {
  const { local, target, node } = each;
  own.imports.push(each.import);
  if (local === '*') return void own.exportsAllOf.push(each.import);
  // A linter is told to leave an unused import alone where it is there to be run.
  const { text } = node.source;
  const isExcused = /^[^\n]*#\s*noqa/.test(text.slice(node.end, node.end + 200));
  if (isExcused && each.import.kind === 'static' && !path.includes('__init__.') && !text.includes(local, node.end))
    each.import.kind = 'effect';
  own.bindings.push({ import: each.import, path: target.path, line: node.line, typeOnly: each.import.kind === 'type' });
  append(own.importsByName, local, each);
  if (own.imported.has(local)) return;
  own.imported.set(local, target);
  own.exports.set(local, target);
}

/** `undefined` if there is no list, or some of it is computed. */
function listedBy(statements: Node[]): string[] | undefined {
  const names = statements.flatMap(({ named: [expression] }) => {
    const value = expression?.get('right') ?? positionalIn(expression)[0];
    return value && /^(?:list|tuple)$/.test(value.type) ? value.named.map(stringOf) : [stringOf(value)];
  });
  return statements.length === 0 || names.includes(undefined) ? undefined : (names as string[]);
}

const plain = (name: string, kind: Declaration['kind'], node: Node, line = node.line): Declared => ({
  name,
  member: undefined,
  kind,
  line,
  contract: false,
  visibility: isPrivate(name) ? 'private' : 'public',
  implicit: isDunder(name),
  runsOnLoad: false,
  derived: false,
  nodes: [node],
  names: [],
  bodies: [],
});

/** What a statement declares. For a class, its members follow. */
function declare(statement: Node, holder?: string): Declared[] {
  const node = definitionIn(statement);
  const declared = (name: Node, kind: Declaration['kind'], details: Partial<Declared>): Declared => {
    const own = plain(name.text, kind, statement, name.line);
    if (holder !== undefined) {
      own.member = {
        holder,
        name: own.name,
        style: kind === 'function' || kind === 'constructor' ? 'instance' : 'static',
      };
      own.name = `${holder}.${own.name}`;
    }
    own.implicit ||= isRegistered(node);
    own.names = [name];
    return Object.assign(own, details);
  };
  const name = node.get('name');
  const body = node.get('body');
  if (name && body && node.type === 'function_definition') {
    const kind = holder !== undefined && name.text === '__init__' ? 'constructor' : 'function';
    return [declared(name, kind, { bodies: [body], contract: isDecorated(node, /^abstract/) })];
  }
  if (name && body && node.type === 'class_definition') {
    const kind = isEnum(node) ? 'enum' : hasBase(node, /^TypedDict$/) ? 'type' : 'class';
    const self = declared(name, kind, { contract: isAbstract(node), derived: positionalIn(node).length > 0 });
    if (holder !== undefined) return [{ ...self, bodies: [body] }];
    const isField = (each: Node): boolean =>
      kind === 'enum' || (isRecord(node) && each.named[0]?.get('type') !== undefined);
    const members = (each: Node): Declared[] => {
      if (BRANCHING.test(each.type)) return each.children.flatMap(members);
      return each.type === 'expression_statement' && isField(each) ? [] : declare(each, name.text);
    };
    return [self, ...members(body)];
  }
  if (node.type === 'type_alias_statement') {
    const [alias] = findInScope(node.get('left'), 'identifier');
    return alias ? [declared(alias, 'type', {})] : [];
  }
  const assignment = node.type === 'expression_statement' ? node.named[0] : undefined;
  if (assignment?.type !== 'assignment' && assignment?.type !== 'augmented_assignment') return [];
  const chain = [assignment];
  for (const link of chain) if (link.get('right')?.type === 'assignment') chain.push(link.get('right') as Node);
  const [kind, value] = [kindOfValue(assignment), chain.at(-1)?.get('right')];
  const details = {
    bodies: value && kind !== 'type' ? [value] : [],
    runsOnLoad: kind !== 'type' && findInScope(value, 'call').length > 0,
  };
  return chain.flatMap((link) => namesIn(link.get('left'))).map((each) => declared(each, kind, details));
}
