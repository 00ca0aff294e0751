import { lazy, memoize } from '../../../collections';
import type { Meanings } from '../../../source/meanings';
import type { MemberMatch, Site, Types, Project } from '../model';
import ts from '../syntax/compiler';
import type { TypeScriptFile } from '../syntax/parse';
import { pathOf } from '../syntax/source';
import { innermostAt, withinStack } from '../syntax/syntax';
import { checkerOracle, variantsOfExpression } from './checker';
import { matchMember, remembering } from './match';
import { createProgram, libraryText } from './program';
import type { Names } from './inference';
import { writtenOracle } from './written';

type Parse = (path: string) => TypeScriptFile | undefined;

const standardText = lazy(() =>
  [
    'es5',
    'es2015.core',
    'es2015.collection',
    'es2015.iterable',
    'es2015.generator',
    'es2016.array.include',
    'es2018.promise',
    'es2018.asynciterable',
    'es2018.asyncgenerator',
    'dom',
  ]
    .map((name) => libraryText(`lib.${name}.d.ts`))
    .join('\n'),
);
const isStandardMember = memoize(
  (name: string) => /^\w+$/.test(name) && new RegExp(`\\n *(?:readonly )?${name}\\??[(<:]`).test(standardText()),
);
const isStandardType = memoize((name: string) =>
  ['interface', 'type'].some((keyword) =>
    [' ', '<'].some((end) => standardText().includes(`\n${keyword} ${name}${end}`)),
  ),
);

/** The checker trips over its own assertions on some code. A type is then unknown, which every caller allows for. */
function unlessItFails<Value>(ask: () => Value): Value | undefined {
  try {
    return withinStack(ask);
  } catch (error) {
    if ((error as Error).message.startsWith('Debug Failure')) return undefined;
    throw error;
  }
}

export const namesIn = (parse: Parse, meanings: () => Meanings): Names => ({
  isStandardType,
  syntaxOf: (file, name) => parse(file)?.declared.get(name),
  meaning(at, path) {
    const file = pathOf(at.getSourceFile());
    const target = parse(file)?.targetOf(path);
    return target ? meanings().of(file, target) : 'global';
  },
});

/** Decides what `x.name` means: from written types where they settle it, and else with the compiler's checker. */
export function createTypes(parse: Parse, resolve: Project['resolve'], meanings: () => Meanings): Types {
  const written = remembering(writtenOracle(namesIn(parse, meanings)));
  const wanted = new Set<string>();
  let current: { program: ts.Program; checker: ts.TypeChecker; oracle: ReturnType<typeof remembering> } | undefined;

  function load(...files: string[]): NonNullable<typeof current> {
    const isLoaded = (file: string): boolean =>
      current?.program.getSourceFile(parse(file)?.source.fileName ?? '') !== undefined;
    if (current && files.every(isLoaded)) return current;
    for (const file of files) wanted.add(file);
    const program = createProgram([...wanted], parse, resolve);
    const checker = program.getTypeChecker();
    return (current = { program, checker, oracle: remembering(checkerOracle(checker)) });
  }

  function match(
    oracle: () => typeof written,
    use: Site,
    member: { file: string; symbol: string },
  ): MemberMatch | undefined {
    const [source, declared] = [parse(use.file)?.source, parse(member.file)?.declared.get(member.symbol)];
    const holder = parse(member.file)?.declared.get(declared?.member?.holder ?? '');
    if (!source || !declared || !holder) return 'unknown';
    const name = innermostAt(source, use.position - 1);
    // A use in a component's template has no syntax: what is found there is the script's next token.
    if (name.end !== use.position || name.getStart(source) >= name.end) return 'unknown';
    return matchMember(oracle(), name, declared, holder);
  }

  return {
    prepare(files) {
      for (const file of files) wanted.add(file);
    },
    read: (use, member) => withinStack(() => match(() => written, use, member)),
    infer: (use, member) =>
      unlessItFails(() => match(() => load(use.file, member.file).oracle, use, member)) ?? 'unknown',
    variantsAt(subject) {
      const source = parse(subject.file)?.source;
      const node =
        source && ts.findAncestor(innermostAt(source, subject.position - 1), ts.isSwitchStatement)?.expression;
      return node && unlessItFails(() => variantsOfExpression(load(subject.file).checker, node));
    },
    isStandardMember,
  };
}
