// The uses of a member in the templates of classes. The class that has the template is the user.
import { memoize } from '../../../collections';
import { folderOf, joinPath } from '../../../git/paths';
import type { SymbolId } from '../../../graph/symbol-id';
import type { User } from '../../../graph/users';
import { lineFinder } from '../../../source/lines';
import type { MemberUse } from '../../../source/parsed-file';
import { CONVENTIONS } from '../conventions';
import type { Graph } from '../model';
import { accessesIn, classTemplatesIn } from '../syntax/embedded/class-templates';
import { asTypeScript } from '../syntax/parse';
import { namesIn } from '../types';
import { declares } from '../types/access';
import { type Lookup, lookUp } from '../types/template-receivers';
import { isLikelyUse, isOnlyOfItsName } from './member-guesses';

export interface TemplateSite {
  component: SymbolId;
  /** In the component's file: at the access, or else at the path of the template. */
  use: MemberUse;
  /** Where the access is written. */
  place: { file: string; line: number };
  lookUp(): Lookup | undefined;
}

interface Index {
  /** The files that import a tool whose classes have templates. */
  files: string[];
  sitesIn(file: string): ((name: string) => TemplateSite[])[];
}

const TOOLS = CONVENTIONS.flatMap(({ templates }) => templates ?? []);
const indexes = new WeakMap<Graph, Index>();

function indexOf(graph: Graph): Index {
  let index = indexes.get(graph);
  if (index) return index;
  const { codebase } = graph;
  const packages = new Set(TOOLS.map((tool) => tool.package));
  index = {
    files: codebase.files.filter(
      (file) =>
        codebase.hintsOf(file).some(({ specifier }) => packages.has(specifier)) && codebase.roleOf(file) !== 'test',
    ),
    sitesIn: memoize((file: string) => readTemplates(graph, file)),
  };
  indexes.set(graph, index);
  return index;
}

function readTemplates({ codebase, meanings }: Graph, file: string): ReturnType<Index['sitesIn']> {
  const parse = (path: string) => asTypeScript(codebase.parse(path));
  const [parsed, names] = [parse(file), namesIn(parse, () => meanings)];
  if (!parsed) return [];
  const { source, lineAt } = parsed.syntax.keep();
  return TOOLS.flatMap((tool) =>
    classTemplatesIn(parsed, tool).map(({ symbol, container, value, isInline }) => {
      const [start, written] = [value.getStart(source) + 1, value.getText(source).slice(1, -1)];
      const home = isInline ? file : joinPath(folderOf(file), written);
      const text = isInline ? written : codebase.textOf(home);
      const [accesses, lineInText] = [accessesIn(text, tool), lineFinder(text)];
      return (name: string) =>
        (accesses.get(name) ?? []).map((access): TemplateSite => {
          const position = start + (isInline ? access.position : 0);
          const line = lineAt(position);
          const usage = access.called ? 'call' : 'value';
          return {
            component: { file, symbol },
            use: { owner: symbol, line, position, usage, receiver: access.receiver, eager: false, forced: false },
            place: { file: home, line: isInline ? line : lineInText(access.position) },
            lookUp: () => lookUp(names, container, access),
          };
        });
    }),
  );
}

/** The files that may hold a class with a template, and to which the type of a holder can travel. */
export const componentFilesSeeing = (graph: Graph, holder: SymbolId): string[] =>
  indexOf(graph).files.filter((file) => graph.filesSeeing(holder).has(file));

/** Where a template takes a member of this name, from something that may be the holder. */
export const findTemplateSites = (graph: Graph, holder: SymbolId, name: string): TemplateSite[] =>
  componentFilesSeeing(graph, holder).flatMap((file) =>
    indexOf(graph)
      .sitesIn(file)
      .flatMap((sitesOf) => sitesOf(name)),
  );

export function findTemplateUsers(graph: Graph, target: SymbolId): User[] {
  const declaredAt = ({ file, symbol }: SymbolId) => asTypeScript(graph.codebase.parse(file))?.declared.get(symbol);
  const declaration = graph.declarationOf(target);
  if (!declaration?.member || declaration.kind === 'constructor') return [];
  const holder = { file: target.file, symbol: declaration.member.holder };

  const certaintyOf = (site: TemplateSite): User['certainty'] | undefined => {
    const found = site.lookUp()?.declarations;
    if (!found) {
      const isMeant = site.use.receiver !== 'this' && isOnlyOfItsName(graph, target, declaration);
      return isMeant || isLikelyUse(graph, site.component.file, site.use, target) ? 'probable' : undefined;
    }
    const [declared, declaredHolder] = [declaredAt(target), declaredAt(holder)];
    const bases = graph.ancestorsOf(holder).map(declaredAt);
    const isMeant = found.some(
      (node) =>
        (declared !== undefined && declaredHolder !== undefined && declares(declared, declaredHolder, node)) ||
        bases.some((base) => base?.container === node.parent || base?.nodes.includes(node.parent)),
    );
    // A `named` use is judged by the syntax of its file, which does not show it.
    return isMeant ? 'indirect' : undefined;
  };
  return findTemplateSites(graph, holder, declaration.member.name).flatMap((site): User | [] => {
    const certainty = certaintyOf(site);
    return certainty ? { file: site.component.file, occurrence: site.use, certainty } : [];
  });
}
