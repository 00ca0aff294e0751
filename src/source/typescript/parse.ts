import { lazy, memoize } from '../../collections';
import { LIMITS } from '../../report/limits';
import type { ParsedFile, Target } from '../parsed-file';
import { readAccepts } from './accepts';
import { aritiesOf } from './arity';
import ts from './compiler';
import { collectTemplateUses, declareComponent, splitComponent } from './components';
import type { Declared } from './declarations';
import { isComponentPath } from './file-types';
import { complexityOf, logicOf, variantsOf } from './logic';
import { OutlineBuilder } from './outline';
import { shapeOf } from './shape';
import { lineFinder } from './syntax';
import { UseCollector, noUses } from './uses';

/** The folder in which the compiler sees the repository. It is below the root, so that `../` can leave it. */
export const ROOT = '/repository/';

const TOO_DEEP = `Its code is nested deeper than the limit of ${LIMITS.nesting} levels.`;

export interface TypeScriptFile extends ParsedFile {
  source: ts.SourceFile;
  declared: Map<string, Declared>;
  /** What a path stands for, if it starts at one of the file's top-level names. */
  targetOf(path: string[]): Target | undefined;
}

const paths = new WeakMap<ts.SourceFile, string>();

/** Not always the compiler's name for it: a component's script goes by a further extension. */
export const pathOf = (source: ts.SourceFile): string => paths.get(source) ?? '';

/** Runs a recursive step, and gives `undefined` if the code is nested too deeply for it. */
export function withinStack<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}

export function createSource(fileName: string, text: string): ts.SourceFile {
  const options: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    // Without this, the top-level names of scripts would be merged across the whole repository.
    setExternalModuleIndicator: (file) => {
      const isModule = file.statements.some((node) => /^(?:import|export)\b/.test(text.substr(node.getStart(file), 7)));
      const isScript =
        file.isDeclarationFile || (file.flags & ts.NodeFlags.JavaScriptFile && /\bexports\b|\brequire\(/.test(text));
      Object.assign(file, { externalModuleIndicator: isModule || !isScript || undefined });
    },
  };
  return ts.createSourceFile(fileName, text, options, !fileName.startsWith('/lib.'));
}

export function parse(path: string, text: string): TypeScriptFile {
  const component = isComponentPath(path) ? splitComponent(text) : undefined;
  const fileName = `${ROOT}${path}${component ? `.${component.language}` : ''}`;
  const lineAt = lineFinder(text);
  const read = withinStack(() => new OutlineBuilder(createSource(fileName, component?.script ?? text), lineAt));
  const builder = read ?? new OutlineBuilder(createSource(fileName, ''), lineAt);
  if (component) declareComponent(builder, component);
  const { source, links, declarations, names } = builder;
  paths.set(source, path);
  const syntaxError = (source as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics[0];
  const walked = lazy(() => withinStack(() => new UseCollector(builder).uses));
  const uses = lazy(() => {
    const found = walked() ?? noUses();
    if (component) collectTemplateUses(builder, component, found);
    return found;
  });
  const about = <Value>(describe: (declared: Declared) => Value) =>
    memoize((name: string) => {
      const declared = declarations.byName.get(name);
      if (!declared) throw new Error(`${path} declares no ${name}`);
      return describe(declared);
    });
  const textOf = about(
    ({ nodes, traits, markup = '' }) => traits + nodes.map((node) => node.getText(source)).join('\n') + markup,
  );

  return {
    source,
    declared: declarations.byName,
    targetOf: ([first = '', ...rest]) =>
      names.has(first) || links.locals.has(first) ? links.targetOf([first, ...rest]) : undefined,
    outline: {
      ...links,
      declarations: declarations.byName,
      openExports: links.openExports || !read || syntaxError !== undefined,
    },
    problem: () => {
      if (!syntaxError) return read && walked() ? undefined : TOO_DEEP;
      return `It has a syntax error on line ${lineAt(syntaxError.start)}: ${ts.flattenDiagnosticMessageText(syntaxError.messageText, ' ')}`;
    },
    uses,
    textOf,
    shapeOf: about(
      (declared) =>
        withinStack(() => shapeOf(declared, source)) ?? {
          signature: '',
          required: textOf(declared.name),
          optional: [],
          whole: textOf(declared.name),
        },
    ),
    aritiesOf: about((declared) => aritiesOf(declared, source)),
    complexityOf: about((declared) => withinStack(() => complexityOf(declared)) ?? 1),
    logicOf: about((declared) => withinStack(() => logicOf(declared)) ?? { tokens: [], landmarks: [], steps: 0 }),
    variantsOf: about(variantsOf),
    accepts: lazy(() => readAccepts(source, lineAt)),
  };
}
