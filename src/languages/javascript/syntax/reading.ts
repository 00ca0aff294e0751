import { lineFinder } from '../../../source/lines';
import type { Uses } from '../../../source/parsed-file';
import type { Import } from '../../../source/targets';
import { formatOf } from '../files';
import type ts from './compiler';
import { declareComponent } from './embedded/components';
import { splitComponent } from './embedded/split';
import { type BodyReader, parseLazily, syntaxErrorsOf } from './lazy-bodies';
import { OutlineBuilder } from './outline';
import { ROOT, createSource, notesOn } from './source';
import { withinStack } from './syntax';

/** A file's syntax tree, with its top level read. */
export interface Reading {
  builder: OutlineBuilder;
  /** If so, the tree is empty. */
  isTooDeep: boolean;
  /** For a component: adds what it uses outside its script's syntax. */
  addMarkupUses: ((uses: Uses) => void) | undefined;
}

export function readFile(path: string, text: string, reader: BodyReader, earlierImports?: Import[]): Reading {
  const format = formatOf(path);
  const isCode = (code: string): boolean =>
    withinStack(() => syntaxErrorsOf(createSource(`${path}.${format?.language ?? 'js'}`, code)).length) === 0;
  const component = format && splitComponent(text, format, isCode);
  const fileName = `${ROOT}${path}${component ? `.${component.language}` : ''}`;
  const lineAt = lineFinder(text);
  const parser = (code: string, whole?: string): ts.SourceFile => createSource(fileName, code, whole);
  const script = component?.script ?? text;
  const read = withinStack(() => new OutlineBuilder(parseLazily(script, parser, reader), lineAt, earlierImports));
  const builder = read ?? new OutlineBuilder(parser(''), lineAt, earlierImports);
  notesOn(builder.source).path = path;
  return { builder, isTooDeep: !read, addMarkupUses: component && declareComponent(builder, component) };
}
