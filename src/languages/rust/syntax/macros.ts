// The grammar reads a macro's arguments as flat tokens. Most are ordinary code, so they are parsed again as that.
import type { Node } from '../../tree-sitter/node';

const FORMS = {
  arguments: ['fn f(){f(', '\n)}'],
  block: ['fn f(){', '\n}'],
} as const;
const NAME = /^(?:identifier|metavariable|self|super|crate|primitive_type|default|union|await)$/;
/** They give their tokens as data, which means nothing here. */
const QUOTING = /^(?:(?:parse_)?quote(?:_spanned)?|stringify|cfg)$/;
const CHOOSING = /^cfg_(?:if|select|match)$/;

export const macroNameOf = (invocation: Node): string => invocation.get('macro')?.text.replace(/^.*::/s, '') ?? '';

const expansions = new WeakMap<Node, Node[]>();

/** The code in a token tree. Each piece has the tree as its parent, but is not among its children. */
export function codeIn(tokens: Node): Node[] {
  let code = expansions.get(tokens);
  if (!code) {
    const isQuoted = tokens.parent?.type === 'macro_invocation' && QUOTING.test(macroNameOf(tokens.parent));
    expansions.set(tokens, (code = isQuoted || !holdsName(tokens) ? [] : expand(tokens)));
  }
  return code;
}

const holdsName = ({ type, children }: Node): boolean => NAME.test(type) || children.some(holdsName);

function expand(tokens: Node): Node[] {
  const forms = tokens.text.startsWith('{') ? (['block', 'arguments'] as const) : (['arguments', 'block'] as const);
  for (const form of tokens.type === 'token_tree' ? forms : []) {
    const whole = reparse(tokens, form, tokens.start + 1, tokens.end - 1);
    if (whole) return [whole];
  }
  // In a language of the macro's own, paths and chains of calls still look as they do anywhere.
  return chainsIn(tokens).flatMap((chain) => {
    const [first, last] = [chain[0] as Node, chain.at(-1) as Node];
    if (!NAME.test(first.type)) return /^token_(?:tree|repetition)$/.test(first.type) ? codeIn(first) : [];
    const groups = chain.filter(({ type }) => type === 'token_tree');
    const whole = reparse(tokens, 'arguments', first.start, last.end);
    if (whole || !groups[0]) return whole ?? [];
    return [reparse(tokens, 'arguments', first.start, groups[0].start) ?? [], groups.flatMap(codeIn)].flat();
  });
}

function chainsIn({ children, source }: Node): Node[][] {
  const chains: Node[][] = [];
  for (const [at, token] of children.entries()) {
    const [chain = [], before, next] = [chains.at(-1), children[at - 1], children[at + 1]];
    const isLink = token.type === '::' || token.type === '.';
    const continues =
      NAME.test(chain[0]?.type ?? '') &&
      !source.text.slice(before?.end, token.start).includes(',') &&
      (before?.type === '::' || before?.type === '.'
        ? token.isNamed || NAME.test(token.type)
        : (isLink && next !== undefined && (NAME.test(next.type) || next.type === 'integer_literal')) ||
          token.type === '?' ||
          (token.type === '!' && next?.type === 'token_tree') ||
          (token.type === 'token_tree' && (before?.type === '!' || source.text[token.start] !== '{')));
    if (continues) chain.push(token);
    else chains.push([token]);
  }
  return chains;
}

/** Makes the items in a macro's arguments part of the tree, as those of `pin_project!` or `cfg_if!`, and gives them. */
export function graftItems(invocation: Node): Node[] {
  const tokens = invocation.child('token_tree');
  const isChoice = CHOOSING.test(macroNameOf(invocation));
  const groups = isChoice ? tokens?.children.filter(({ text }) => text.startsWith('{')) : tokens && [tokens];
  return (groups ?? []).flatMap((group) => {
    const mayDeclare = /\b(?:fn|struct|enum|trait|type|const|static|mod|use|impl|macro_rules)\b/.test(group.text);
    const block = mayDeclare ? reparse(group, 'block', group.start + 1, group.end - 1) : undefined;
    const isItem = ({ type, children: [first] }: Node): boolean =>
      /_item$|^(?:use|extern_crate)_declaration$|^macro_|^empty_/.test(type) || first?.type === 'macro_invocation';
    if (!block?.children.every(isItem)) return [];
    return group.adopt(block.children);
  });
}

function reparse(tokens: Node, form: keyof typeof FORMS, start: number, end: number): Node | undefined {
  const [before, after] = FORMS[form];
  const { root, errors, isTooDeep } = tokens.source.readAt(
    before + asCode(tokens, start, end) + after,
    start - before.length,
  );
  const block = errors.length > 0 || isTooDeep ? undefined : root.children[0]?.get('body');
  const found = form === 'block' ? block : block?.children[0]?.get('arguments');
  if (found) found.parent = tokens;
  return found;
}

/** The same length of text, in which a macro's variables are names and its repetitions stand once. */
function asCode(tokens: Node, start: number, end: number): string {
  let text = tokens.source.text.slice(start, end);
  const blank = (from: number, to: number): void => {
    if (from >= start && to <= end) text = text.slice(0, from - start) + ' '.repeat(to - from) + text.slice(to - start);
  };
  if (text.includes('$'))
    tokens.walk((node) => {
      if (node.end <= start || node.start >= end) return false;
      if (node.type !== 'token_repetition') return true;
      blank(node.start, node.start + node.text.indexOf('(') + 1);
      blank(node.start + node.text.lastIndexOf(')'), node.end);
      return true;
    });
  return text.replaceAll(/\$vis\b|(?<=\bstatic )ref\b/g, (word) => ' '.repeat(word.length)).replaceAll('$', '_');
}
