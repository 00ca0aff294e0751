// Vue and Svelte files: a script in markup. The component itself is the file's `default` declaration.
import { append } from '../../../collections';
import type { Uses } from '../../../source/parsed-file';
import type { OutlineBuilder } from './outline';

const BLOCK = /<!--[^]*?-->|<(script|style)\b((?:"[^"]*"|'[^']*'|[^'">])*)(?<!\/)>([^]*?)<\/\1\s*>/g;
const blank = (text: string): string => text.replaceAll(/[^\n]/g, ' ');

export interface Component {
  /** The scripts in their places, with all else blanked out, so that positions stay true. */
  script: string;
  /** The reverse, less styles and comments. */
  template: string;
  /** All but the scripts. */
  markup: string;
  language: string;
}

export function splitComponent(text: string): Component {
  const component = { script: '', template: '', markup: '', language: 'js' };
  let position = 0;
  const take = (end: number, part: 'script' | 'template' | 'neither'): void => {
    const piece = text.slice(position, end);
    component.script += part === 'script' ? piece : blank(piece);
    component.template += part === 'template' ? piece : blank(piece);
    if (part !== 'script') component.markup += piece;
    position = end;
  };
  for (const { index, 0: whole, 1: tag, 2: attributes = '', 3: content = '' } of text.matchAll(BLOCK)) {
    take(index, 'template');
    if (tag === 'script' && !/\btype=["'][^"']*json/.test(attributes)) {
      component.language = /\blang=["']?([jt]sx?)/.exec(attributes)?.[1] ?? component.language;
      take(index + '<script>'.length + attributes.length, 'neither');
      take(position + content.length, 'script');
    }
    take(index + whole.length, 'neither');
  }
  take(text.length, 'template');
  return component;
}

export function declareComponent({ declarations, links, source }: OutlineBuilder, { markup }: Component): void {
  const declared = declarations.add('default', 'function', source.endOfFileToken, []);
  declared.markup = markup;
  if (declared.nodes.length === 0 && !declared.container) declared.line = 1;
  links.exports.set('default', { path: ['default'] });
}

const TAG = /<([A-Za-z][\w.-]*)|\b(?:use|transition|in|out|animate|bind):([\w$]+)|(?<=\s)(v-[a-z][\w-]*)/g;
const DIRECTIVE = /(?<=\s(?:v-|[:@#])[^\s="'<>]*=)(?:"[^"]*"|'[^']*')/g;
const NAME = /(["'])(?:(?!\1)[^\n])*\1|(?<![\w$])(?<![^.]\.)([A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*)*)(\()?/g;

/** Adds the names that the template uses: its tags, and what stands in directives and between braces. */
export function collectTemplateUses(
  { names, links, lineAt }: OutlineBuilder,
  { template }: Component,
  uses: Uses,
): void {
  const refer = (written: string, position: number, usage: 'render' | 'call' | 'value'): void => {
    const [first = '', ...rest] = written.split(/\??\./);
    const camel = first.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const spellings =
      camel === first ? [first, first.replace(/^\$/, '')] : [camel, camel.charAt(0).toUpperCase() + camel.slice(1)];
    const name = spellings.find((each) => names.has(each) || links.locals.has(each));
    const occurrence = { owner: 'default', line: lineAt(position), usage, eager: false, forced: false };
    if (name !== undefined) uses.references.push({ ...occurrence, ...links.targetOf([name, ...rest]), viaThis: false });
    for (const [index, member] of rest.entries())
      append(uses.members, member, { ...occurrence, position, receiver: rest[index - 1] ?? first });
  };
  for (const { index, 1: tag, 2: named, 3: directive } of template.matchAll(TAG)) {
    const action = named ?? directive;
    if (action !== undefined || /^[A-Z]|[-.]/.test(tag ?? '')) refer(tag ?? action ?? '', index, 'render');
  }
  const directives = [...template.matchAll(DIRECTIVE)].map(({ index, 0: quoted }) => [
    index + 1,
    index + quoted.length - 1,
  ]);
  for (const [start = 0, end] of [...directives, ...bracedRanges(template)])
    for (const { index, 2: written, 3: called } of template.slice(start, end).matchAll(NAME))
      if (written) refer(written, start + index, called ? 'call' : 'value');
}

function bracedRanges(template: string): number[][] {
  const ranges: number[][] = [];
  let [depth, start] = [0, 0];
  for (const { index, 0: brace } of template.matchAll(/[{}]/g)) {
    if (brace === '{' && depth++ === 0) start = index;
    if (brace === '}' && depth > 0 && --depth === 0) ranges.push([start, index]);
  }
  return ranges;
}
