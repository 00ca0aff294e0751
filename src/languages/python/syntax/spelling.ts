// What formatters and documentation change, and a shape therefore leaves out.
import type { Node } from '../../tree-sitter/node';
import { isImport } from './imports';
import { FUNCTIONS, isDocstring } from './nodes';

export function spell(node: Node): string | true | undefined {
  switch (node.type) {
    case 'parenthesized_expression':
    case 'decorated_definition':
    case 'block':
    case 'concatenated_string':
      // Two blocks in a row must not read as one, so only a class's body, which its members may leave empty, has no mark.
      return node.type === 'block' && node.parent?.type !== 'class_definition' ? undefined : true;
    case 'expression_statement':
      return isDocstring(node) ? '' : undefined;
    case 'pass_statement':
      return node.parent?.parent?.type === 'class_definition' ? '' : undefined;
    case 'string':
      return node.child('interpolation')
        ? undefined
        : `${prefixOf(node.children[0])}"${contentOf(node.child('string_content'))}"`;
    case 'string_start':
      return `${prefixOf(node)}"`;
    case 'string_content':
      return `"${contentOf(node)}"`;
    case 'string_end':
      return '';
    case 'integer':
    case 'float':
      return node.text.toLowerCase().replaceAll('_', '');
    default:
      // A change to what a file imports is seen in the symbols that use it.
      return isImport(node) && !node.around(...FUNCTIONS) ? '' : undefined;
  }
}

const prefixOf = (start: Node | undefined): string => (start?.text ?? '').toLowerCase().replace(/[u'"]/g, '');

const contentOf = (content: Node | undefined): string =>
  (content?.text ?? '')
    .replaceAll('\r\n', '\n')
    .replace(/\\([^])/g, (escape, next: string) => (`'"`.includes(next) ? next : escape));
