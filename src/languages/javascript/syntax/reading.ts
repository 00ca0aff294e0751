import { lineFinder } from '../../../source/lines';
import type { Uses } from '../../../source/parsed-file';
import type { Import } from '../../../source/targets';
import { formatOf } from '../files';
import { declareComponent } from './embedded/components';
import { splitComponent } from './embedded/split';
import { OutlineBuilder } from './outline';
import { ROOT, createSource, notesOn, syntaxErrorsOf } from './source';
import { withinStack } from './syntax';

/** A file's syntax tree, with its top level read. */
export interface Reading {
  builder: OutlineBuilder;
  /** If so, the tree is empty. */
  isTooDeep: boolean;
  /** For a component: adds what it uses outside its script's syntax. */
  addMarkupUses: ((uses: Uses) => void) | undefined;
}

export function readFile(path: string, text: string, earlierImports?: Import[]): Reading {
  const format = formatOf(path);
  const isCode = (code: string): boolean =>
    withinStack(() => syntaxErrorsOf(createSource(`${path}.${format?.language ?? 'js'}`, code)).length) === 0;
  const component = format && splitComponent(text, format, isCode);
  const fileName = `${ROOT}${path}${component ? `.${component.language}` : ''}`;
  const lineAt = lineFinder(text);
  const script = component?.script ?? text;
  const read = withinStack(() => new OutlineBuilder(createSource(fileName, script), lineAt, earlierImports));
  const builder = read ?? new OutlineBuilder(createSource(fileName, ''), lineAt, earlierImports);
  notesOn(builder.source).path = path;
  return { builder, isTooDeep: !read, addMarkupUses: component && declareComponent(builder, component) };
}
