// Configs wrap, merge and patch their settings in too many ways to follow, so a key is looked for wherever it stands.
import type { Setting, Value } from '../conventions/aliasing/values';
import ts from './compiler';
import { descend, isAssignment, namePath, propertyName } from './syntax';

type Read = (expression: ts.Expression) => Value;

const entry = (name: Value, value: Value): Value =>
  typeof name === 'string' ? { kind: 'table', fields: new Map([[name, value]]) } : undefined;

export function findSettings(source: ts.SourceFile, key: string, read: Read): Setting[] {
  const settings: Setting[] = [];
  descend(source, (node) => {
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      const value = ts.isPropertyAssignment(node) ? node.initializer : node.name;
      if (propertyName(node.name) === key) settings.push({ holder: holderOf(node.parent), value: read(value) });
    } else if (isAssignment(node)) settings.push(...assigned(node, key, read));
    else if (ts.isCallExpression(node)) settings.push(...added(node, key, read));
  });
  return settings;
}

function holderOf({ parent }: ts.Node): string | undefined {
  if (ts.isPropertyAssignment(parent)) return propertyName(parent.name);
  if (ts.isVariableDeclaration(parent)) return parent.name.getText();
  const name = isAssignment(parent) ? namePath(parent.left)?.at(-1) : undefined;
  return name === 'exports' ? undefined : name;
}

/** `config.resolve.alias = …` and `config.resolve.alias.name = …` */
function assigned({ left, right }: ts.BinaryExpression, key: string, read: Read): Setting[] {
  const path = namePath(left) ?? [];
  if (path.at(-1) === key) return [{ holder: path.at(-2), value: read(right) }];
  return path.at(-2) === key ? [{ holder: path.at(-3), value: entry(path.at(-1), read(right)) }] : [];
}

/** `modules.push(…)`, `Object.assign(alias, …)` and chains such as `alias.set(…).set(…)` */
function added(call: ts.CallExpression, key: string, read: Read): Setting[] {
  if (!ts.isPropertyAccessExpression(call.expression)) return [];
  const method = call.expression.name.text;
  let subject = method === 'assign' ? call.arguments[0] : call.expression.expression;
  while (subject && ts.isCallExpression(subject) && ts.isPropertyAccessExpression(subject.expression))
    subject = subject.expression.expression;
  const path = (subject && namePath(subject)) ?? [];
  if (path.at(-1) !== key) return [];
  const [holder, values] = [path.at(-2), call.arguments.map(read)];
  if (method === 'set') return [{ holder, value: entry(values[0], values[1]) }];
  if (method === 'assign' || method === 'merge') return values.map((value) => ({ holder, value }));
  return /^(?:add|concat|prepend|push|unshift)$/.test(method) ? [{ holder, value: values.flat() }] : [];
}
