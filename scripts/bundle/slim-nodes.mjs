// The compiler's factory readies each node for the binder and the emitters. Most of our trees meet neither, and the
// binder adds what it needs. So the parser's own copy of the factory makes bare nodes.
import ts from 'typescript';
import { edit, functionNamed } from './edit.mjs';

const MAY_AWAIT = ts.TransformFlags.ContainsPossibleTopLevelAwait;
const UNSET_FIELD = [/\n *(?:node|this)\.(?!parent\b)\w+ = void 0;/g, () => ''];

const FACTORY_EDITS = [
  UNSET_FIELD,
  // The parser reads one of these flags, which starts at a name `await` and passes up to the nodes around it.
  [/node\.transformFlags \|?= .*;/g, (write) => `hasAwait && (${write.slice(0, -1)});`],
  [new RegExp(String.raw`hasAwait && (?=\(node\.transformFlags \|= ${MAY_AWAIT} )`), () => 'hasAwait = true, '],
  [/array\.transformFlags = 0 .*;/, () => ''],
  [/aggregateChildrenFlags\(\w+\);/g, (call) => `if (hasAwait) ${call}`],
  // The parser's rules put nothing in parentheses.
  [/parenthesizerRules\(\)\.parenthesize(?:LeftSideOfAccess|Expression\w+Comma\w*)\(/g, () => 'identity('],
];

const constructorOf = (name) => new RegExp(String.raw`\b${name} = /\* @__PURE__ \*/ \(\(\) => \(class \{[^}]*\}`);

const EDITS = [
  [functionNamed('createNodeFactory'), (factory) => `\nvar hasAwait = false;${edit(factory, FACTORY_EDITS)}`],
  [/\n {2}function initializeState\(.*\) \{/, (start) => `${start} hasAwait = false;`],
  ...['NodeObject', 'TokenOrIdentifierObject'].map((name) => [
    constructorOf(name),
    (code) => edit(code, [UNSET_FIELD, [/this\.(?:id|modifierFlagsCache) = .*;/g, () => '']]),
  ]),
];

export const slimNodes = (code) => edit(code, EDITS);
