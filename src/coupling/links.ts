// The evidence that a file depends on others, and how strong each piece is.
import { memoize, memoizeWeakly } from '../collections';
import { seeThrough } from '../graph/aliases';
import type { Graph } from '../graph/graph';
import type { Crossing, Link, Naming, Reading } from '../graph/link';
import type { SymbolId } from '../graph/symbol-id';
import { code } from '../report/phrases';
import type { Reference, Usage } from '../source/parsed-file';
import { STRENGTH } from './balance';

const VERBS: Partial<Record<Usage, string>> = {
  call: 'calls',
  construct: 'constructs',
  render: 'renders',
  extend: 'extends',
};

const linksIn = memoizeWeakly((graph: Graph) => memoize((file: string) => findLinks(graph, file)));

/** All the evidence that a file depends on other source files. */
export const linksOf = (graph: Graph, file: string): Link[] => linksIn(graph)(file);

const symbolOf = ({ file, member, declaration }: Naming['meaning']): SymbolId => ({
  file,
  symbol: (member ?? declaration).name,
});

function findLinks(graph: Graph, file: string): Link[] {
  const { codebase, crossings } = graph;
  const parsed = codebase.roleOf(file) === 'source' ? codebase.parse(file) : undefined;
  if (!parsed) return [];
  const isOutside = (home: string): boolean => home !== file && codebase.roleOf(home) === 'source';
  const namings = parsed.uses().references.flatMap((reference) =>
    symbolsMeant(graph, file, reference).map((named) => {
      // To assign to an alias leaves what it stood for alone.
      const meaning = reference.usage === 'write' ? named : seeThrough(graph, named);
      return { reference, meaning, alias: meaning === named ? undefined : symbolOf(named) };
    }),
  );
  const direct = namings
    .filter(({ meaning }) => isOutside(meaning.file))
    .map(({ reference, meaning, alias }): Link => {
      const target = meaning.member ?? meaning.declaration;
      return {
        ...linkOf(graph, { file, site: reference, home: meaning.file, target, reference, meaning }),
        reference,
        alias,
      };
    });
  const typed = crossings
    .typedCallsIn(file, namings)
    .filter(({ home }) => isOutside(home))
    .map((crossing): Link => ({ ...linkOf(graph, crossing), typedMember: crossing.target.member?.name }));
  const intrusions = crossings.intrusionsIn(file).map((link): Link => {
    const importLine = direct.find(({ to }) => to.file === link.to.file)?.importLine;
    return { importLine, ...link, strength: STRENGTH.intrusive };
  });
  return [...direct, ...typed, ...intrusions];
}

function symbolsMeant({ meanings, crossings }: Graph, file: string, reference: Reference): Naming['meaning'][] {
  const meaning = meanings.of(file, reference);
  const meant =
    meaning.kind === 'module'
      ? crossings.namesTakenBy(reference, meaning.file).map((name) => meanings.ofExport(meaning.file, [name]))
      : [meaning];
  return meant.filter((each) => each.kind === 'symbol');
}

/** Another package's declared way in makes any use weak, and a way past it makes any use intrusive. */
function linkOf(graph: Graph, crossing: Crossing): Link {
  const { file, site, home, target, reference } = crossing;
  const { level, seen, intrusion } = graph.crossings.read(crossing, naturalReading(crossing));
  const link = {
    from: { file, symbol: site.owner },
    to: { file: home, symbol: target.name },
    line: site.line,
    importLine: reference.import?.line,
    strength: STRENGTH[level],
    seen,
    intrusion,
  };
  const { way, name } = (!intrusion && graph.crossings.wayInto(crossing)) || {};
  if (way === undefined) return link;
  const how = way === 'entry' ? 'through the entry point' : 'past the entry points';
  return {
    ...link,
    ...(way === 'entry'
      ? { strength: Math.min(link.strength, STRENGTH.model) }
      : { strength: STRENGTH.intrusive, intrusion: 'entry-point' }),
    strengthWithin: link.strength,
    seen: name === undefined ? seen : `${seen} ${how} of ${code(name)}`,
  };
}

function naturalReading({ site: { usage }, target, meaning }: Crossing): Reading {
  const name = target.name === 'default' ? 'the default export' : code(target.name);
  const functional = (verb: string): Reading => ({ level: 'functional', seen: `${verb} ${name}` });
  const model = (noun: string): Reading => ({ level: 'model', seen: `uses the ${noun} ${name}` });
  if (target.contract || (target.member?.style === 'instance' && meaning.declaration.contract))
    return { level: 'contract', seen: `uses the contract ${name}` };
  if (usage === 'type' || usage === 'compare' || target.kind === 'type') return model('type');
  if (target.kind === 'enum') return model('enum');
  if (target.kind === 'class' && usage === 'call' && meaning.rest.length === 0) return functional('constructs');
  if (['class', 'function', 'constructor'].includes(target.kind)) return functional(VERBS[usage] ?? 'passes on');
  if (usage === 'write') return functional('shares the mutable state');
  return VERBS[usage] && target.kind !== 'data' ? functional(VERBS[usage]) : model('constant');
}
