import { append } from '../../../collections';
import type { Target } from '../../../source/targets';
import type { Declared, Sites, SyntaxFile, Walk } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { INCLUDED, isIncluded } from '../conventions/django';
import { type Imported, readImport, targetThrough } from './imports';
import { findLocal, findTypeParameter, isCapture, nameOfParameter } from './locals';
import {
  FUNCTIONS,
  argumentsOf,
  callOf,
  classOf,
  isCaught,
  isDocstring,
  lastNameOf,
  pathOf,
  stringOf,
  wrapped,
} from './nodes';
import type { Outline } from './outline';
import { isInAnnotation, occurrenceAt } from './usage';

export type File = SyntaxFile<Outline>;

const DOTTED = /^[A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)+$/;
/** The last names of the callees that `readCall` looks for. */
const NOTABLE = /^(?:environ|get|getenv|import_module|__import__|getattr)$/;
const PARAMETERS = /^(?:(?:lambda_)?parameters|\w+_parameter|\w+_splat_pattern)$/;

/** What a path stands for where it is written; `undefined` if it starts at a local variable. */
export function targetOf({ own, declared }: File, path: string[], at: Node): Target | undefined {
  const name = path[0] ?? '';
  const locals = findLocal(name, at);
  if (!locals && findTypeParameter(name, at)) return undefined;
  if (!locals)
    return (declared.has(name) ? undefined : targetThrough(own.importsByName.get(name) ?? [], path)) ?? { path };
  const scope = locals[0] && classOf(locals[0].node);
  const holder = scope?.get('name')?.text;
  if (holder && declared.get(holder)?.names[0]?.parent === scope && declared.has(`${holder}.${name}`))
    return { path: [holder, ...path] };
  const imports: Imported[] = [];
  for (const { imported } of locals) if (imported) imports.push(imported);
  return targetThrough(imports, path);
}

export function findUses(file: File, declared: Declared, walk: Walk, found: Sites): void {
  const owner = declared.name;
  const refer = (node: Node, target: Target | undefined, isProbe = false): void => {
    if (!target) return;
    const annotated = node.around('type')?.parent;
    const reference = Object.assign(occurrenceAt(node, owner), {
      import: target.import,
      path: isIncluded(node) ? [...target.path, INCLUDED] : target.path,
      viaThis: false,
      probed: isProbe || isCaught(node, /Name|Attribute/),
      annotates: annotated?.type.endsWith('parameter') ? nameOfParameter(annotated)?.text : undefined,
    });
    found.references.push(reference);
  };

  walk((node) => {
    switch (node.type) {
      case 'identifier':
        if (isRead(node) && !declared.names.includes(node)) {
          const whole = chainFrom(node);
          refer(whole, targetOf(file, pathOf(whole) ?? [], node));
        }
        return false;
      case 'dotted_name':
        if (!isCapture(node.named[0] ?? node)) refer(node, targetOf(file, pathOf(node) ?? [], node));
        return false;
      case 'attribute': {
        const name = node.get('attribute')?.text ?? '';
        const receiver = lastNameOf(node.get('object')) || undefined;
        append(found.members, name, Object.assign(occurrenceAt(node, owner), { name, receiver }));
        return true;
      }
      case 'string':
        for (const target of targetsInString(file, node)) refer(node, target);
        refer(node, probedBy(file, node), true);
        return true;
      case 'call':
      case 'subscript':
        readCall(node, owner, found);
        return true;
      case 'match_statement':
        readMatch(node, owner, found);
        return true;
      case 'import_statement':
      case 'import_from_statement':
        if (node.around(...FUNCTIONS)) found.imports.push(...importsOf(node));
        return false;
      case 'expression_statement':
        return !isDocstring(node);
      default:
        return node.type !== 'global_statement' && node.type !== 'nonlocal_statement';
    }
  });
}

/** The very objects that the references of the scope hold. */
function importsOf(statement: Node) {
  return readImport(statement).map(
    (each) => findLocal(each.local, statement)?.find(({ node }) => node === each.node)?.imported?.import ?? each.import,
  );
}

/** Whether a name is looked up, rather than being a member's, a keyword's or a definition's. */
function isRead({ field, parent }: Node): boolean {
  if (field === 'attribute' || field === 'name' || parent?.type === 'keyword_pattern') return false;
  return field === 'value' || !PARAMETERS.test(parent?.type ?? '') || parent?.type === 'type_parameter';
}

function chainFrom(node: Node): Node {
  const { parent, field } = wrapped(node);
  return parent?.type === 'attribute' && field === 'object' ? chainFrom(parent) : node;
}

/** A quoted annotation names types, and a dotted path may name anything that can be imported. */
function targetsInString(file: File, node: Node): Target[] {
  const text = stringOf(node) ?? '';
  if (isInAnnotation(node) || (lastNameOf(node.parent?.parent) === 'cast' && node.parent?.named[0] === node)) {
    if (/Literal|Annotated/.test(lastNameOf(node.around('subscript', 'generic_type')))) return [];
    return (text.match(/[A-Za-z_][\w.]*/g) ?? []).flatMap((name) => targetOf(file, name.split('.'), node) ?? []);
  }
  if (!DOTTED.test(text)) return [];
  const [specifier = '', ...path] = text.split(/[.:]/);
  // It may be the key of a setting or the name of a logger, so it is never certain to break.
  return [{ import: { specifier, line: node.line, kind: 'lazy', guarded: true }, path }];
}

/** What a string asks for in `hasattr(a, "b")`, `getattr(a, "b", None)` or `"b" in dir(a)`. */
function probedBy(file: File, string: Node): Target | undefined {
  const owner = pathOf(askedBy(string));
  const name = owner && stringOf(string);
  return owner && name ? targetOf(file, [...owner, name], string) : undefined;
}

function askedBy(string: Node): Node | undefined {
  const { parent } = string;
  if (parent?.type === 'comparison_operator') {
    const list = parent.named[1];
    if (lastNameOf(list) === '__dict__') return list?.get('object');
    return /^(?:dir|vars)$/.test(lastNameOf(list)) ? argumentsOf(list)[0] : undefined;
  }
  if (parent?.type !== 'argument_list') return undefined;
  const [callee, [owner, name, fallback]] = [lastNameOf(parent.parent), parent.named];
  return name === string && (callee === 'hasattr' || (callee === 'getattr' && fallback)) ? owner : undefined;
}

function readCall(node: Node, owner: string, found: Sites): void {
  if (!NOTABLE.test(lastNameOf(node))) return;
  const callee = pathOf(node.named[0])?.join('.') ?? '';
  const [first, second] = node.type === 'call' ? argumentsOf(node) : node.all('subscript');
  const { line } = node;
  const name = /(?:^|\.)(?:environ(?:\.get)?|getenv)$/.test(callee) ? stringOf(first) : undefined;
  if (name !== undefined) found.environment.push({ name, owner, line });
  if (/(?:^|\.)(?:import_module|__import__)$/.test(callee) && stringOf(first) === undefined)
    found.computedImports.push({ owner, line });
  if (callee !== 'getattr' || stringOf(second) !== undefined) return;
  if (first?.text === 'self') found.dispatchers.add(owner);
  if (callOf(node)) found.computedCalls.push(occurrenceAt(node, owner));
}

/** A `match` with no catch-all, whose every case is a member of an enum or a string. */
function readMatch(node: Node, owner: string, found: Sites): void {
  const patterns = (node.get('body')?.all('alternative') ?? []).flatMap((clause) => {
    const pattern = clause.child('case_pattern')?.named[0];
    return pattern?.type === 'union_pattern' ? pattern.named : [pattern];
  });
  const cases = patterns.map(
    (each) => stringOf(each) ?? (each?.type === 'dotted_name' ? pathOf(each)?.slice(1).at(-1) : undefined),
  );
  const position = node.get('subject')?.end ?? node.start;
  if (!cases.includes(undefined)) found.switches.push({ owner, line: node.line, position, cases: cases as string[] });
}
