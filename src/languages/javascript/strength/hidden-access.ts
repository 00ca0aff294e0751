import type { Crossings } from '../../../graph/link';
import { code } from '../../../report/phrases';
import type { Declaration, MemberUse } from '../../../source/parsed-file';
import type { Graph } from '../model';
import { uncheckedLines } from '../syntax/directives';
import { isHiddenFrom } from './crossings';

/** Accesses to private members that go round the compiler: `x['secret']`, `(x as any).secret`, or under `@ts-ignore`. */
export function findHiddenAccesses(graph: Graph, file: string): ReturnType<Crossings['intrusionsIn']> {
  const { codebase } = graph;
  const links: ReturnType<typeof findHiddenAccesses> = [];
  const unchecked = uncheckedLines(codebase.textOf(file));
  for (const [name, uses] of codebase.parse(file)?.uses().members ?? []) {
    const forced = uses.filter(
      (use) => (use.forced || unchecked.has(use.line)) && !/^(?:this|super)$/.test(use.receiver ?? ''),
    );
    if (forced.length === 0 || !/^[\w$]+$/.test(name)) continue;
    const declaresIt = new RegExp(
      `(?:\\b(?:private|protected)(?:\\s+\\w+){0,3}|@internal[^/]*/(?:\\s+\\w+){0,3})\\s+${name.replaceAll('$', '\\$')}\\b`,
    );
    const homes = codebase
      .mentioning(name)
      .filter((home) => home !== file && codebase.roleOf(home) === 'source' && declaresIt.test(codebase.textOf(home)));
    for (const home of homes)
      for (const member of codebase.parse(home)?.outline.declarations.values() ?? []) {
        if (member.member?.name !== name || member.visibility === 'public') continue;
        if (member.visibility === 'internal' && !isHiddenFrom(graph, file, home)) continue;
        for (const use of forced.filter((each) => means(graph, file, each, home, member)))
          links.push({
            from: { file, symbol: use.owner },
            to: { file: home, symbol: member.name },
            line: use.line,
            seen: `reaches the ${member.visibility} member ${code(member.name)}`,
            intrusion: 'hidden-member',
            typedMember: name,
          });
      }
  }
  return links;
}

/** An annotation or a static path settles most cases without the checker. */
function means(graph: Graph, file: string, use: MemberUse, home: string, member: Declaration): boolean {
  const references = graph.codebase.parse(file)?.uses().references ?? [];
  const namesHolder = references.some((reference) => {
    if (reference !== use.reference && (use.receiver === undefined || reference.annotates !== use.receiver))
      return false;
    const meaning = graph.meanings.of(file, reference);
    return meaning.kind === 'symbol' && meaning.file === home && meaning.declaration.name === member.member?.holder;
  });
  const { types } = graph.codebase.project;
  const [site, target] = [
    { file, position: use.position },
    { file: home, symbol: member.name },
  ];
  return namesHolder || (types.read(site, target) ?? types.infer(site, target)) === 'exact';
}
