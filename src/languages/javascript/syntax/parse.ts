import { lazy, memoize } from '../../../collections';
import { LIMITS } from '../../../report/limits';
import type { ParsedFile, Reference } from '../../../source/parsed-file';
import type { Target } from '../../../source/targets';
import { formatOf, isUntypedPath } from '../files';
import { readAccepts } from './accepts';
import { aliasedBy } from './aliases';
import { aritiesOf } from './arity';
import { behaviourOf } from './behaviour';
import { callSiteAt } from './behaviour/call-sites';
import { type Walked, carrier } from './carry-over';
import ts from './compiler';
import type { Declared } from './declarations';
import { uncheckedLines } from './directives';
import { type CommentTypes, readCommentTypes } from './embedded/comment-types';
import { declareComponent } from './embedded/components';
import { splitComponent } from './embedded/split';
import { adopt, parseLazily, syntaxErrorsOf } from './lazy-bodies';
import { linesOf } from './lines';
import { complexityOf, logicOf } from './logic';
import { OutlineBuilder } from './outline';
import { partsOf } from './parts';
import { ownPrefixOf } from './routes';
import { shapeOf } from './shape';
import { lineFinder, withinStack } from './syntax';
import { indexUses, isThrough } from './use-index';
import { variantsOf } from './variants';

/** The folder in which the compiler sees the repository. It is below the root, so that `../` can leave it. */
export const ROOT = '/repository/';

const TOO_DEEP = `Its code is nested deeper than the limit of ${LIMITS.nesting} levels.`;

export interface TypeScriptFile extends ParsedFile, Walked {
  source: ts.SourceFile;
  declared: Map<string, Declared>;
  commentTypes(): CommentTypes | undefined;
  /** What a path stands for, if it starts at one of the file's top-level names. */
  targetOf(path: string[]): Target | undefined;
}

/** All files of a JavaScript project were parsed here. */
export const asTypeScript = (file: ParsedFile | undefined): TypeScriptFile | undefined =>
  file as TypeScriptFile | undefined;

const paths = new WeakMap<ts.SourceFile, string>();

/** Not always the compiler's name for it: a component's script goes by a further extension. */
export const pathOf = (source: ts.SourceFile): string => paths.get(source) ?? '';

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
  return ts.createSourceFile(fileName, text, options);
}

export function parse(path: string, text: string, otherVersion?: ParsedFile): TypeScriptFile {
  const format = formatOf(path);
  const isCode = (code: string): boolean =>
    withinStack(() => syntaxErrorsOf(createSource(`${path}.${format?.language ?? 'js'}`, code)).length) === 0;
  const component = format && splitComponent(text, format, isCode);
  const fileName = `${ROOT}${path}${component ? `.${component.language}` : ''}`;
  const lineAt = lineFinder(text);
  const parser = (code: string): ts.SourceFile => createSource(fileName, code);
  const script = component?.script ?? text;
  let [hasBrokenBody, isTooDeep] = [false, false];
  // JavaScript's types are in comments, which a body parsed apart would misplace.
  const read = withinStack(
    () =>
      new OutlineBuilder(
        /\.[cm]?tsx?$/.test(path) ? parseLazily(script, parser, () => (hasBrokenBody = true)) : adopt(parser(script)),
        lineAt,
      ),
  );
  const builder = read ?? new OutlineBuilder(parser(''), lineAt);
  const markupUses = component && declareComponent(builder, component);
  const { source, links, declarations, names } = builder;
  paths.set(source, path);
  const errorInBodies = lazy(() => withinStack(() => syntaxErrorsOf(parser(script))[0]));
  const knownProblem = (): string | undefined => {
    const error = syntaxErrorsOf(source)[0] ?? (hasBrokenBody ? errorInBodies() : undefined);
    if (!error) return !read || isTooDeep ? TOO_DEEP : undefined;
    return `It has a syntax error on line ${lineAt(error.start)}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
  };
  const about = <Value>(describe: (declared: Declared) => Value) =>
    memoize((name: string) => {
      const declared = declarations.byName.get(name);
      if (!declared) throw new Error(`${path} declares no ${name}`);
      return describe(declared);
    });
  const textOf = about(
    ({ nodes, traits, markup = '' }) => traits + nodes.map((node) => node.getText(source)).join('\n') + markup,
  );
  const targetOf = ([first = '', ...rest]: string[]): Target | undefined =>
    names.has(first) || links.locals.has(first) ? links.targetOf([first, ...rest]) : undefined;
  const unchecked = lazy(() => uncheckedLines(text));
  const lines = lazy(() => text.split('\n'));
  const carried =
    otherVersion && !component ? carrier(new WeakRef(otherVersion as TypeScriptFile), builder) : undefined;
  const queries = indexUses(builder, textOf, markupUses, () => (isTooDeep = true), carried);

  const commentTypes = lazy(() => withinStack(() => readCommentTypes(builder)));
  const inComments = (): Reference[] => commentTypes()?.references ?? [];

  return {
    uses: queries.uses,
    usesIn: queries.usesIn,
    usesNaming: queries.usesNaming,
    dispatchers: queries.dispatchers,
    computedCalls: queries.computedCalls,
    // Types in comments stay out of `uses`, by which an edit to a comment would change a symbol or a coupling.
    referencesTo: (name) => [
      ...queries.referencesTo(name),
      ...inComments().filter((each) => !each.import && each.path[0] === name),
    ],
    referencesThrough: (specifier, name) => [
      ...queries.referencesThrough(specifier, name),
      ...inComments().filter((each) => isThrough(each, specifier, name)),
    ],
    commentTypes,
    builder,
    known: (declared) => (hasBrokenBody || isTooDeep ? undefined : queries.walked.get(declared)),
    source,
    declared: declarations.byName,
    targetOf,
    aliasedBy(name, rest) {
      const declared = declarations.byName.get(name);
      return declared ? aliasedBy(declared, rest, targetOf) : [];
    },
    outline: {
      imports: links.imports,
      bindings: links.bindings,
      exports: links.exports,
      exportsAllOf: links.exportsAllOf,
      exportStyle: links.exportStyle,
      declarations: declarations.byName,
      keepsImports: isUntypedPath(path),
      openExports: links.openExports || !read || syntaxErrorsOf(source).length > 0,
    },
    knownProblem,
    problem() {
      queries.uses();
      return knownProblem();
    },
    textOf,
    shapeOf: about(
      (declared) =>
        withinStack(() => shapeOf(declared, source)) ?? {
          signature: '',
          whole: textOf(declared.name),
        },
    ),
    linesOf: about((declared) => linesOf(declared, builder, lines())),
    behaviourOf: about((declared) => withinStack(() => behaviourOf(declared, builder)) ?? {}),
    partsOf: about((declared) => withinStack(() => partsOf(declared, builder)) ?? []),
    routePrefixOf: about(ownPrefixOf),
    callSiteOf: ({ position }) =>
      position === undefined ? undefined : withinStack(() => callSiteAt(source, position)),
    aritiesOf: about((declared) => aritiesOf(declared, source)),
    complexityOf: about((declared) => withinStack(() => complexityOf(declared)) ?? 1),
    logicOf: about((declared) => withinStack(() => logicOf(declared)) ?? { tokens: [], landmarks: [], steps: 0 }),
    variantsOf: about(variantsOf),
    isUnchecked: (line) => unchecked().has(line) || /\bas any\b/.test(lines()[line - 1] ?? ''),
    accepts: lazy(() => readAccepts(source, lineAt)),
  };
}
