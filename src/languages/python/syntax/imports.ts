import type { Import, Target } from '../../../source/targets';
import type { Node } from '../../tree-sitter/node';
import { FUNCTIONS, isCaught, lastNameOf, pathOf } from './nodes';

export interface Imported {
  /** The name that it binds, or `*`. */
  local: string;
  import: Import;
  /** What that name stands for. `import a.b` binds `a`, and so has a target of its own. */
  target: Target;
  node: Node;
}

export const isImport = ({ type }: Node): boolean => type === 'import_statement' || type === 'import_from_statement';

export const isForChecker = (node: Node): boolean =>
  node.type === 'if_statement' && lastNameOf(node.get('condition')) === 'TYPE_CHECKING';

function kindOf(statement: Node): Import['kind'] {
  for (let node = statement; node.parent; node = node.parent) {
    if (node.field === 'consequence' && isForChecker(node.parent)) return 'type';
    if (FUNCTIONS.includes(node.parent.type) || isForScript(node.parent)) return 'lazy';
  }
  return statement.text.startsWith('lazy') ? 'lazy' : 'static';
}

export const isForScript = (node: Node): boolean =>
  node.type === 'if_statement' && /^\(?__name__ *==/.test(node.get('condition')?.text ?? '');

export function readImport(statement: Node): Imported[] {
  const module = statement.get('module_name')?.text.replace(/[\s\\]/g, '');
  const guarded =
    isCaught(statement, /Import|ModuleNotFound|Exception/) || statement.around('except_clause') !== undefined;
  const importOf = (specifier: string): Import => ({
    specifier,
    line: statement.line,
    kind: kindOf(statement),
    guarded,
  });
  const star = statement.child('wildcard_import');
  if (star) return [{ local: '*', import: importOf(module ?? ''), target: { path: [] }, node: star }];
  return statement.all('name').map((node) => {
    const [path = [], alias] = [pathOf(node.get('name') ?? node), node.get('alias')?.text];
    const from = importOf(module === undefined ? path.join('.') : `${module}:${path.join('.')}`);
    const isPrefix = module === undefined && alias === undefined && path.length > 1;
    const target = { import: isPrefix ? importOf(path[0] ?? '') : from, path: module === undefined ? [] : path };
    return { local: alias ?? path[0] ?? '', import: from, target, node };
  });
}

/** What a path stands for, if its first name is bound by these imports. `a.b.c` goes through `import a.b`. */
export function targetThrough(imports: Imported[], path: string[]): Target | undefined {
  if (imports.length === 0) return undefined;
  let longest: Import | undefined;
  for (const { import: each, target } of imports) {
    const isLonger = each !== target.import && each.specifier.length > (longest?.specifier.length ?? -1);
    if (isLonger && `${path.join('.')}.`.startsWith(`${each.specifier}.`)) longest = each;
  }
  if (longest) return { import: longest, path: path.slice(longest.specifier.split('.').length) };
  const target = imports[0]?.target;
  return target && { import: target.import, path: target.path.concat(path.slice(1)) };
}
