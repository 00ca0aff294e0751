// Whether a macro may declare a name in a module.
import { memoize } from '../../../collections';
import { mentions } from '../../../source/word-index';
import type { Node } from '../../tree-sitter/node';
import { invocationsIn, isRewritten } from '../syntax/generated';
import { macroNameOf } from '../syntax/macros';
import { fileOf } from './modules';
import { STANDARD_MACRO } from './prelude';

/** These declare no name but those that they are given. */
const isPlain = (macro: string): boolean =>
  /^(?:lazy_static|bitflags|cfg_if)$/.test(macro) || (STANDARD_MACRO.test(macro) && macro !== 'include');
const INVOKED = /\w+(?=!\s*[([{])/g;
/** An attribute or a glob in what a macro writes may bring any name. */
const BRINGS_MORE = /#\[(?!(?:doc|inline|allow|cfg|test|must_use|repr)\b)|::\s*\*|\$\w+\s*!/;

export function openingFinder(macrosNamed: (at: Node, name: string, isExported: boolean) => Node[]) {
  /** The texts that spell every name which macros declare in a module; `undefined` if there are none such. */
  const sourcesOf = memoize((module: Node): string[] | undefined => {
    if (fileOf(module)?.problem() !== undefined || isRewritten(module)) return undefined;
    const texts = new Set(invocationsIn(module).map(({ text }) => text));
    const macros = new Set(invocationsIn(module).map(macroNameOf));
    for (const text of texts) for (const macro of text.match(INVOKED) ?? []) macros.add(macro);
    for (const macro of macros) {
      const definitions = macrosNamed(module, macro, false);
      if (definitions.length === 0 && !isPlain(macro)) return undefined;
      for (const { text } of definitions) {
        texts.add(text);
        for (const inner of text.match(INVOKED) ?? []) macros.add(inner);
      }
    }
    return [...texts].some((text) => BRINGS_MORE.test(text)) ? undefined : [...texts];
  });
  return (module: Node, name: string): boolean => sourcesOf(module)?.some((text) => mentions(text, name)) ?? true;
}
