// What the expressions of a config most likely come to. A guess will do for a path, which counts only if it leads to a file.
import { folderOf } from '../../../git/paths';
import { type Value, absolute, fieldOf, fieldsOf, isAbsolute } from '../conventions/aliasing/values';
import ts from './compiler';
import { type Guess, exportOf, valueReader } from './config-values';
import { accessedName, descend, isFunctionValue, namePath, pickedName, unwrap } from './syntax';

export interface Place {
  /** The script's own path. */
  path: string;
  /** The folder in which the tool runs. */
  home: string;
  /** What another script exports under a name. */
  imported(specifier: string, name: string): Value;
  /** Counts a step, and says whether there was one left. This ends loops, and values that double at each turn. */
  step(): boolean;
}

export interface Guesser {
  read(expression: ts.Expression): Value;
  exported(name: string): Value;
}

type Binding =
  ts.VariableDeclaration | ts.BindingElement | ts.FunctionDeclaration | ts.ImportClause | ts.ImportSpecifier;

const Kind = ts.SyntaxKind;
const KEEPS_ARGUMENT = /^(?:fileURLToPath|freeze|normalize|normalizePath|realpathSync|slash|toString)$/;
/** Far past any path or list of aliases. A helper that doubles its argument would soon fill the memory. */
const LONGEST_ARGUMENT = 2000;
const isText = (value: Value): value is string => typeof value === 'string';
const concatenate = (parts: Value[]): Value => (parts.every(isText) ? parts.join('') : undefined);
const isBinding = (node: ts.Node): node is Binding =>
  ts.isVariableDeclaration(node) ||
  ts.isBindingElement(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isImportClause(node) ||
  ts.isImportSpecifier(node);

export function guesser(source: ts.SourceFile, place: Place): Guesser {
  const [file, folder, home] = [absolute('', place.path), absolute('', `${place.path}/..`), absolute(place.home)];
  const known: Record<string, string> = { __dirname: folder, __filename: file };
  const meta: Record<string, string> = { dirname: folder, dir: folder, filename: file, url: file };
  const bindings = new Map<string, Binding>();
  descend(source, (node) => {
    if (isBinding(node) && node.name && ts.isIdentifier(node.name) && !bindings.has(node.name.text))
      bindings.set(node.name.text, node);
  });
  let parameters = new Map<string, Value>();
  const pending = new Set<string>();

  const guess: Guess = (node, readPlainly) => {
    if (!place.step()) return undefined;
    if (ts.isIdentifier(node)) return readName(node.text);
    if (ts.isTemplateExpression(node))
      return concatenate([
        node.head.text,
        ...node.templateSpans.flatMap(({ expression, literal }) => [read(expression), literal.text]),
      ]);
    if (ts.isConditionalExpression(node)) return read(node.whenTrue) ?? read(node.whenFalse);
    if (ts.isBinaryExpression(node))
      return node.operatorToken.kind === Kind.PlusToken
        ? concatenate([read(node.left), read(node.right)])
        : (read(node.right) ?? read(node.left));
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return readAccess(node.expression, accessedName(node) ?? '');
    return ts.isCallExpression(node) || ts.isNewExpression(node) ? readCall(node) : readPlainly(node);
  };
  const read = valueReader(source, guess);

  function readName(name: string): Value {
    if (parameters.has(name)) return parameters.get(name);
    if (Object.hasOwn(known, name)) return known[name];
    const binding = bindings.get(name);
    if (!binding || pending.has(name)) return undefined;
    pending.add(name);
    const value = readBinding(binding);
    pending.delete(name);
    return value;
  }

  function readBinding(binding: Binding): Value {
    if (ts.isFunctionDeclaration(binding)) return undefined;
    if (ts.isVariableDeclaration(binding)) return read(binding.initializer);
    if (ts.isBindingElement(binding)) {
      const whole = binding.parent.parent;
      const from = ts.isVariableDeclaration(whole) ? whole.initializer : undefined;
      return from && readAccess(from, pickedName(binding) ?? '');
    }
    const isDefault = ts.isImportClause(binding);
    const { moduleSpecifier } = isDefault ? binding.parent : binding.parent.parent.parent;
    const specifier = read(moduleSpecifier);
    const name = isDefault ? 'default' : (binding.propertyName ?? binding.name).text;
    return isText(specifier) ? place.imported(specifier, name) : undefined;
  }

  function readAccess(holder: ts.Expression, name: string): Value {
    if (holder.kind === Kind.MetaProperty) return Object.hasOwn(meta, name) ? meta[name] : undefined;
    const value = read(holder);
    return isText(value) && (name === 'pathname' || name === 'href') ? value : fieldOf(value, name);
  }

  function readCall(call: ts.CallExpression | ts.NewExpression): Value {
    const path = namePath(call.expression) ?? [];
    const callee = path.at(-1) ?? '';
    const values = (call.arguments ?? []).flatMap((each) =>
      ts.isSpreadElement(each) ? read(each.expression) : [read(each)],
    );
    const [first, second] = values;
    const local = path.length === 1 ? functionOf(bindings.get(callee)) : undefined;
    const result = local && apply(local, values);
    if (result !== undefined) return result;
    if (callee === 'cwd') return home;
    if (callee === 'assign') return { kind: 'table', fields: new Map(values.flatMap(fieldsOf)) };
    if (KEEPS_ARGUMENT.test(callee) || callee.startsWith('define')) return first;
    if (!isText(first)) return values.length > 1 ? joinParts(values.slice(1)) : undefined;
    if (callee === 'RegExp') return { kind: 'pattern', source: first };
    if (callee === 'require') return place.imported(first, 'default');
    if (callee === 'dirname') return isAbsolute(first) ? `${first}/..` : folderOf(first);
    if (callee === 'URL') return isText(second) ? `${second}${second.endsWith('/') ? '' : '/../'}${first}` : undefined;
    if (path[0] === 'require') return first.startsWith('.') ? `${folder}/${first}` : first;
    // Any other call that is given text is taken to make a path of it, as `join` does.
    return joinParts(values);
  }

  function joinParts(parts: Value[]): Value {
    if (!parts.every(isText)) return undefined;
    return absolute(place.home, parts.slice(Math.max(parts.findLastIndex(isAbsolute), 0)).join('/'));
  }

  function apply({ parameters: declared, body }: ts.FunctionLikeDeclaration, values: Value[]): Value {
    const returned = body && ts.isBlock(body) ? body.statements.find(ts.isReturnStatement)?.expression : body;
    if (values.some((value) => (isText(value) || Array.isArray(value)) && value.length > LONGEST_ARGUMENT))
      return undefined;
    const outer = parameters;
    parameters = new Map(
      declared.map(({ name, dotDotDotToken }, at) => [name.getText(), dotDotDotToken ? values.slice(at) : values[at]]),
    );
    const value = read(returned);
    parameters = outer;
    return value;
  }

  /** A script with no default export gives all that it declares. */
  function exported(name: string): Value {
    const whole = read(exportOf(source));
    if (name !== 'default') return fieldOf(whole, name) ?? readName(name);
    return whole ?? { kind: 'table', fields: new Map([...bindings.keys()].map((each) => [each, readName(each)])) };
  }

  return { read, exported };
}

function functionOf(binding: Binding | undefined): ts.FunctionLikeDeclaration | undefined {
  if (!binding || ts.isFunctionDeclaration(binding)) return binding;
  const value = ts.isVariableDeclaration(binding) && binding.initializer ? unwrap(binding.initializer) : undefined;
  return value && isFunctionValue(value) ? value : undefined;
}
