// Takes a component's text apart. Each part keeps its place, with all else blanked out, so that positions stay true.
import type { Format, Span } from '../../conventions/hooks/embedding';

/** A `<script>`, `<style>` or `<template>` whose content is in another file. */
export interface ExternalBlock {
  tag: string;
  specifier: string;
  position: number;
}

export interface Component {
  format: Format;
  script: string;
  /** The markup, less scripts, styles and comments. */
  template: string;
  /** All but scripts and prose, with no blanks in their place. */
  markup: string;
  language: string;
  external: ExternalBlock[];
  /** Its template is in another file or another language, and may use any name. */
  isOpaque: boolean;
}

const braced = (depth: number): string => String.raw`\{(?:[^{}]${depth > 1 ? `|${braced(depth - 1)}` : ''})*\}`;
const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|${braced(5)}|[^'"{>])*?`;
/** A tag in a comment, or in a string that is shown as an example, opens no block. */
const INERT = String.raw`<!--[^]*?-->|\{\s*\/\*[^]*?\*\/\s*\}|(?<quoted>\{(?:@html)?\s*(?:\x60[^\x60]*\x60|'[^'\n]*'|"[^"\n]*")|="[^"\n]*")`;
const BLOCK = new RegExp(
  String.raw`${INERT}|<(?<tag>script|style|template)(?=[\s>])(?<attributes>${ATTRIBUTES})(?<closed>\/)?>`,
  'g',
);
const CODE_TYPE = /^(?:module|ts)$|(?:java|type|ecma)script|babel/;

const blank = (text: string): string => text.replaceAll(/[^\n]+/g, ({ length }) => ' '.repeat(length));

function only(text: string, spans: Span[]): string {
  const parts = spans.map(
    ({ start, end }, index) => blank(text.slice(spans[index - 1]?.end ?? 0, start)) + text.slice(start, end),
  );
  return parts.join('') + blank(text.slice(spans.at(-1)?.end ?? 0));
}

const valueOf = (attributes: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=["']?([^\\s"'{][^\\s"']*)`).exec(attributes)?.[1];

/** `isCode` tells a document's statements from prose that looks like them. */
export function splitComponent(text: string, format: Format, isCode: (script: string) => boolean): Component {
  const [scripts, templates]: [Span[], Span[]] = [[], []];
  const found = { markup: '', language: format.language ?? 'js', external: [] as ExternalBlock[], isOpaque: false };

  function readMarkup({ start, end }: Span): void {
    const within = text.slice(0, end);
    let [shown, kept] = [start, start];
    BLOCK.lastIndex = start;
    for (let match; (match = BLOCK.exec(within));) {
      const { quoted, tag, attributes = '', closed } = match.groups ?? {};
      const [opened, specifier] = [BLOCK.lastIndex, valueOf(attributes, 'src')];
      const language = valueOf(attributes, 'lang');
      if (tag && specifier && !/^\/|:/.test(specifier)) found.external.push({ tag, specifier, position: match.index });
      if (tag === 'template') found.isOpaque ||= specifier !== undefined || (language ?? 'html') !== 'html';
      const close = tag ? within.indexOf(`</${tag}`, opened) : opened;
      if (quoted || closed || tag === 'template' || close < 0) continue;
      templates.push({ start: shown, end: tag ? opened : match.index });
      shown = BLOCK.lastIndex = close;
      if (tag !== 'script' || format.isDocument || !CODE_TYPE.test(valueOf(attributes, 'type') ?? 'module')) continue;
      if (language && /^(?:[jt]sx?|typescript)$/.test(language)) found.language = language.replace('typescript', 'ts');
      scripts.push({ start: opened, end: close });
      found.markup += text.slice(kept, opened);
      kept = close;
    }
    templates.push({ start: shown, end });
    found.markup += text.slice(kept, end);
  }

  for (const region of format.regionsOf?.(text) ?? [{ part: 'markup', start: 0, end: text.length }])
    if (region.part === 'markup') readMarkup(region);
    else if (!format.isDocument || isCode(text.slice(region.start, region.end))) scripts.push(region);
  return { ...found, format, script: only(text, scripts), template: only(text, templates) };
}
