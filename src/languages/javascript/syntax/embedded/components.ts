// A file of markup that holds code. The component itself is the file's `default` declaration.
import { append } from '../../../../collections';
import type { Usage, Uses } from '../../../../source/parsed-file';
import type { Import, Target } from '../../../../source/targets';
import type { Span } from '../../conventions/hooks/embedding';
import type { OutlineBuilder } from '../outline';
import type { Component } from './split';

const TAG = /<([A-Za-z][\w.-]*)|\b(?:use|transition|in|out|animate|bind|class|style):([\w$.]+)|(?<=\s)(v-[a-z][\w-]*)/g;
const IMPORT = /\bimport\(\s*(?:\/\*[^]*?\*\/\s*)?(?<quote>["'`])(?<specifier>[^"'`\n{]+)\k<quote>\s*[,)]/;
/** An apostrophe that follows a letter is one in the text of an element. */
const STRING = /(?<!\w)(?:"[^"\n]*"|'[^'\n]*')/;
const PATH = /(?<![\w$])(?<![^.]\.)(?<path>[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*)*)(?<called>\()?/;
const TOKEN = new RegExp([IMPORT, STRING, PATH].map(({ source }) => source).join('|'), 'g');

/** Declares the component, and returns a function that adds what it uses outside its script's syntax. */
export function declareComponent(builder: OutlineBuilder, component: Component): (uses: Uses) => void {
  const { declarations, links, names, source, lineAt } = builder;
  const { markup, external, format, isOpaque } = component;
  const declared = declarations.add('default', 'function', source.endOfFileToken, []);
  declared.markup = markup;
  if (declared.nodes.length === 0 && !declared.container) declared.line = 1;

  const parts: (Target & { line: number })[] = [];
  const handedOn = links.exports.get('default');
  if (handedOn && (handedOn.import ?? handedOn.path[0] !== 'default'))
    parts.push({ ...handedOn, line: lineAt(Math.max(source.text.search(/\bexport\b[^;\n]*\bdefault\b/), 0)) });
  for (const { tag, specifier, position } of external) {
    // A bare path may be a URL, which the server and not the bundler resolves.
    const from = links.record({
      specifier,
      line: lineAt(position),
      kind: 'static',
      guarded: !specifier.startsWith('.'),
    });
    if (tag === 'script')
      parts.push({ import: from, path: format.externalExport ? [format.externalExport] : [], line: from.line });
  }
  const all = [...names, ...links.locals.keys()];
  for (const name of isOpaque ? all : all.filter((each) => format.implicitNames?.includes(each)))
    parts.push({ ...links.targetOf([name]), line: declared.line });
  links.exports.set('default', { path: ['default'] });
  // Plugins add exports to a document, such as its front matter.
  links.openExports ||= format.isDocument === true;

  return (uses) => {
    for (const { import: from, path, line } of parts)
      uses.references.push({ ...occurrenceAt(line, 'value'), import: from, path, viaThis: false });
    collectTemplateUses(builder, component, uses);
  };
}

const occurrenceAt = (line: number, usage: Usage) => ({ owner: 'default', line, usage, eager: false, forced: false });

/** Adds what the template names: its tags, and what stands in its expressions. */
function collectTemplateUses(
  { names, links, lineAt }: OutlineBuilder,
  { template, format }: Component,
  uses: Uses,
): void {
  const refer = (written: string, position: number, usage: Usage): void => {
    const [first = '', ...rest] = written.split(/\??\./);
    const camel = first.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const spellings =
      camel === first ? [first, first.replace(/^\$/, '')] : [camel, camel.charAt(0).toUpperCase() + camel.slice(1)];
    const name = spellings.find((each) => names.has(each) || links.locals.has(each));
    const occurrence = occurrenceAt(lineAt(position), usage);
    if (name !== undefined) uses.references.push({ ...occurrence, ...links.targetOf([name, ...rest]), viaThis: false });
    for (const [index, member] of rest.entries())
      append(uses.members, member, { ...occurrence, position, receiver: rest[index - 1] ?? first });
  };
  const load = (specifier: string, line: number): void => {
    const from: Import = { specifier, line, kind: 'lazy', guarded: /\{:catch\b|\.catch\(/.test(template) };
    uses.imports.push(from);
    uses.references.push({ ...occurrenceAt(line, 'value'), import: from, path: [], viaThis: false });
  };
  for (const { index, 1: tag, 2: named, 3: directive } of template.matchAll(TAG)) {
    const action = named ?? directive;
    if (action !== undefined || /^[A-Z]|[-.]/.test(tag ?? '')) refer(tag ?? action ?? '', index, 'render');
  }
  const unbraced = format.expressions ? [...template.matchAll(format.expressions)] : [];
  const spans = unbraced.map(({ index, 0: code }) => ({ start: index, end: index + code.length }));
  for (const { start, end } of [...spans, ...bracedSpans(template)])
    for (const { index, groups: { specifier, path, called } = {} } of withoutExamples(
      template.slice(start, end),
    ).matchAll(TOKEN)) {
      if (specifier) load(specifier, lineAt(start + index));
      else if (path) refer(path, start + index, called ? 'call' : 'value');
    }
}

/** Blanks out the template literals that have no expression in them, unless they are a specifier. */
const withoutExamples = (code: string): string =>
  code.replaceAll(/(import\(\s*)?`[^`]*`/g, (literal, loaded) =>
    loaded || literal.includes('${') ? literal : ' '.repeat(literal.length),
  );

function bracedSpans(template: string): Span[] {
  const spans: Span[] = [];
  let [depth, start] = [0, 0];
  // A brace is shown by writing it as a string.
  for (const { index, 0: brace } of template.matchAll(/\{\s*(["'`])[{}]+\1\s*\}|[{}]/g)) {
    if (brace === '{' && depth++ === 0) start = index;
    if (brace === '}' && depth > 0 && --depth === 0) spans.push({ start, end: index });
  }
  return depth > 0 ? [...spans, { start, end: template.length }] : spans;
}
