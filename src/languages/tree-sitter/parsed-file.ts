import { groupBy, lazy, memoize } from '../../collections';
import { LIMITS } from '../../report/limits';
import type { Behaviour } from '../../source/behaviour';
import { NO_FLOW } from '../../source/flow';
import { startFinder } from '../../source/lines';
import type { Arity, CodeLine } from '../../source/parsed-file';
import { declaring, readOffers } from '../offers';
import { readAccepts } from './accepts';
import type { Declared, Dialect, KeyOf, Outlined, SyntaxFile, Walk } from './dialect';
import { flowIn } from './flow';
import { type Node, type SyntaxTree, nodeAt } from './node';
import { piecesIn } from './pieces';
import { complexityOf, keyOf, logicOf, shapeOf } from './shapes';
import { indexSites } from './sites';

const TOO_DEEP = `Its code is nested deeper than the limit of ${LIMITS.nesting} levels.`;

const describeError = ({ line }: Node): string =>
  `Line ${line} has a syntax error, or syntax that is too new for the parser.`;

/** Answers the core's questions about a file. A declaration's uses are found when they are first asked for. */
export function readFile<Own extends Outlined>(dialect: Dialect<Own>, path: string, tree: SyntaxTree): SyntaxFile<Own> {
  const own = dialect.outline(tree, path);
  const declared = mergeNamesakes(own.declared);
  const product = [...declared.values()].filter(({ isTestCode }) => !isTestCode);
  const owners = new Map([...declared.values()].flatMap((each) => each.nodes.map((node) => [node, each] as const)));
  const { text } = tree.root.source;

  const ownerOf = (node: Node | undefined): Declared | undefined => node && (owners.get(node) ?? ownerOf(node.parent));
  const othersThan = (one: Declared) => (node: Node) => (owners.get(node) ?? one) !== one;
  const walkOf =
    (one: Declared): Walk =>
    (visit) => {
      for (const root of [...(one.context ?? []), ...one.nodes])
        root.walk((node) => (owners.get(node) ?? one) === one && visit(node));
    };
  const sites = indexSites(dialect, () => file, walkOf);
  const { uses, usesNaming } = sites;

  /** Asks about a declaration that is there. */
  const about =
    <Value>(fallback: Value, ask: (one: Declared) => Value | undefined) =>
    (name: string): Value => {
      const one = declared.get(name);
      return (one && ask(one)) ?? fallback;
    };
  const key: KeyOf = (...nodes) => keyOf(dialect, nodes);
  // The parser's guess at what it could not read proves nothing.
  const isDamaged = (one: Declared): boolean => {
    // A skimmed body shows its errors once it is looked into.
    for (const body of one.bodies) body.complete();
    return tree.errors.some((error) => ownerOf(error) === one);
  };
  const behaviourOf = memoize(
    about<Behaviour>({}, (one) => (isDamaged(one) ? undefined : dialect.behaviourOf(file, one, key))),
  );
  const fatal = tree.errors.find((error) => isFatal(dialect, error, ownerOf(error)));
  const problem = tree.isTooDeep ? TOO_DEEP : fatal && describeError(fatal);
  const nestedIn = lazy(() => groupBy(owners.keys(), (node) => ownerOf(node.parent)));
  const startOf = lazy(() => startFinder(text));
  const lines = lazy(() => text.split('\n'));

  const file: SyntaxFile<Own> = {
    path,
    tree,
    own,
    declared,
    isDamaged,
    ownerOf,
    ...sites,
    outline: {
      ...own,
      testCode: [...declared.values()].flatMap((one) => (one.isTestCode ? one.name : [])),
      declarations: new Map(product.map((one) => [one.name, one])),
    },
    reaches: lazy(() => dialect.reachesOf?.(file) ?? new Map<string, number>()),
    problem: () => problem,
    knownProblem: () => problem,
    problemIn: about<string | undefined>(undefined, (one) => {
      const error = isDamaged(one) && tree.errors.find((each) => ownerOf(each) === one);
      return error ? describeError(error) : undefined;
    }),
    referencesTo: (name) => usesNaming(name).references.filter((each) => !each.import && each.path[0] === name),
    referencesThrough: (specifier, name) =>
      uses().references.filter(
        (each) => each.import?.specifier === specifier && (name === undefined || (each.path[0] ?? name) === name),
      ),
    dispatchers: () => uses().dispatchers,
    computedCalls: () => uses().computedCalls,
    textOf: memoize(
      about('', (one) => ownText(one, (nestedIn().get(one) ?? []).filter(othersThan(one))) + (one.implied ?? '')),
    ),
    shapeOf: memoize(about({ signature: '', whole: '' }, (one) => shapeOf(dialect, one, othersThan(one)))),
    linesOf: about<CodeLine[]>([], (one) => {
      const numbers = new Set<number>();
      walkOf(one)((node) => {
        const spelling = dialect.spell(node);
        if (spelling === '') return false;
        if (node.children.length > 0 && typeof spelling !== 'string') return true;
        for (let line = node.line, last = node.endLine; line <= last; line++) numbers.add(line);
        return false;
      });
      return [...numbers].sort((a, b) => a - b).map((line) => ({ line, text: lines()[line - 1]?.trim() ?? '' }));
    }),
    behaviourOf,
    aritiesOf: about<Arity[] | undefined>(undefined, (one) =>
      dialect.aritiesOf && !isDamaged(one) ? dialect.aritiesOf(file, one) : aritiesOf(behaviourOf(one.name)),
    ),
    aliasedBy: (name, rest) => about([], (one) => dialect.aliasedBy?.(file, one, rest))(name),
    partsOf: about([], (one) => dialect.partsOf?.(file, one, key)),
    piecesOf: memoize(about([], (one) => (isDamaged(one) ? [] : piecesIn(dialect, one, othersThan(one))))),
    offersOf: about([], (one) =>
      readOffers(dialect.offers, file.textOf(one.name), () => ({
        ...declaring(text, file.piecesOf(one.name)),
        declared: one,
      })),
    ),
    flowOf: memoize(about(NO_FLOW, (one) => flowIn(dialect.flow, one, othersThan(one)))),
    variantsOf: about<string[] | undefined>(undefined, (one) => dialect.variantsOf?.(file, one)),
    callSiteOf: (occurrence) => ('node' in occurrence ? dialect.callSiteOf(file, occurrence.node as Node) : undefined),
    linesAround(line) {
      const around: number[] = [];
      for (let node = nodeAt(tree.root, startOf()(line)); node.parent; node = node.parent) around.push(node.line);
      return around;
    },
    complexityOf: about(1, (one) => complexityOf(dialect, one)),
    logicOf: memoize(about({ tokens: [], landmarks: [], steps: 0 }, (one) => logicOf(dialect, one))),
    isUnchecked: (line) => dialect.unchecked?.test(lines()[line - 1] ?? '') ?? false,
    accepts: lazy(() => readAccepts(tree)),
  };
  return file;
}

function mergeNamesakes(all: Declared[]): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  for (const each of all) {
    const first = declared.get(each.name);
    if (!first) declared.set(each.name, each);
    else
      for (const part of ['nodes', 'context', 'names', 'bodies'] as const)
        first[part] = [...(first[part] ?? []), ...(each[part] ?? [])];
  }
  return declared;
}

/** An error costs only the declaration that holds it, unless it leaves in doubt what the file declares. */
function isFatal({ startsDeclaration }: Pick<Dialect, 'startsDeclaration'>, error: Node, owner?: Declared): boolean {
  if (!owner || owner.kind === 'module' || startsDeclaration.test(error.text)) return true;
  // After a brace that is never closed, what follows is read as part of this declaration.
  return (error.start === error.end && error.type === '}') || owner.names.some((name) => error.holds(name));
}

function ownText({ nodes, context = [] }: Declared, others: Node[]): string {
  return [...context, ...nodes]
    .map((node) => {
      let [text, from] = ['', node.start];
      for (const inner of others
        .filter((each) => node.holds(each) && !each.holds(node))
        .sort((a, b) => a.start - b.start)) {
        text += node.source.text.slice(from, Math.max(inner.start, from));
        from = Math.max(inner.end, from);
      }
      return text + node.source.text.slice(from, node.end);
    })
    .join('\n');
}

export function aritiesOf({ signature }: Behaviour): Arity[] | undefined {
  const { parameters } = signature ?? {};
  return (
    parameters && [
      {
        min: parameters.filter(({ optional, variadic }) => !optional && !variadic).length,
        max: parameters.some(({ variadic }) => variadic) ? Infinity : parameters.length,
      },
    ]
  );
}
