import { type Diff, subjectOf } from '../change/diff';
import { distinctBy, groupBy, sortBy } from '../collections';
import { joinPath, nameOf, stemOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { Edge } from '../graph/imports';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { code, listOf } from '../report/phrases';
import type { BlindSpot } from '../report/report';
import type { Import } from '../source/parsed-file';
import { withoutExtension } from '../languages/javascript/files';
import { mentions } from '../source/word-index';

const ASSET =
  /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|wav|webm|wasm|node|html|mdx?|txt|ya?ml|json|graphql|gql|glsl)(?:\?.*)?$/;
const OTHER_LANGUAGE = /\.(?:py|go|rs|java|kt|rb|php|cs|swift|c|cc|cpp|astro|coffee)$/;

/** What could not be analysed and bears on the change. */
export function findBlindSpots(diff: Diff): BlindSpot[] {
  const spots = diff.mishaps.attempt({ file: '.' }, 'other blind spots', () => findUnseen(diff)) ?? [];
  return sortBy(
    distinctBy([...spots, ...diff.mishaps.blindSpots], ({ file, reason }) => file + reason),
    ({ file }) => file,
  );
}

function findUnseen(diff: Diff): BlindSpot[] {
  const { head } = diff;
  const { codebase } = head;
  const files = diff.pairs.flatMap(({ after }) => (after !== undefined && head.isReported(after) ? after : []));
  const changed = diff.changes.filter(({ after }) => after && head.isReported(after.file)).map(subjectOf);
  const ids = new Set(changed.map(idOf));
  const spots = [
    ...diff.unreadable,
    ...files.flatMap((file) => unresolvedIn(diff, file, (symbol) => ids.has(idOf({ file, symbol })))),
    ...files.flatMap((file) => codebase.project.configProblems(file)),
    // A workspace whose manifest is broken has no name, so nothing shows which imports meant it.
    ...(files.length > 0 ? codebase.packages.all : []).flatMap((owner) =>
      owner.problem !== undefined &&
      (owner.workspace || owner.folder === '' || files.some((file) => codebase.packages.of(file) === owner))
        ? { file: joinPath(owner.folder, 'package.json'), reason: owner.problem }
        : [],
    ),
    ...hiddenUsers(diff, changed),
    ...templatesNamingChanges(diff),
    ...diff.paths.flatMap((file) =>
      codebase.tree.listing.get(file)?.kind === 'submodule'
        ? { file, reason: 'It is a submodule, whose content is not analysed.' }
        : [],
    ),
  ];
  const foreign = diff.paths.filter((path) => OTHER_LANGUAGE.test(path));
  if (foreign[0] !== undefined)
    spots.push({
      file: foreign[0],
      reason: `Only TypeScript and JavaScript are analysed${foreign.length > 1 ? `; ${foreign.length - 1} more changed files are in other languages too` : ''}.`,
    });
  return spots;
}

function unresolvedIn({ head: { codebase } }: Diff, file: string, isChanged: (symbol: string) => boolean): BlindSpot[] {
  const uses = codebase.parse(file)?.uses();
  const used = new Set<Import | undefined>(
    uses?.references.filter(({ owner }) => isChanged(owner)).map((reference) => reference.import),
  );
  const specifiers = [...used].flatMap((each) => (each && !ASSET.test(each.specifier) ? each.specifier : []));
  const missing = [...new Set(specifiers)].filter(
    (specifier) => codebase.project.resolve(file, specifier).kind === 'missing',
  );
  const reason = `Cannot resolve ${listOf(missing.map(code))}, so couplings to ${missing.length > 1 ? 'them' : 'it'} are not scored.`;
  return missing.length > 0 ? [{ file, reason }] : [];
}

/** Files that may use a changed symbol where it cannot be seen. */
function hiddenUsers({ head }: Diff, changed: SymbolId[]): BlindSpot[] {
  const { codebase } = head;
  const spots: BlindSpot[] = [];
  const oversized = codebase.files.filter(
    (file) => codebase.tree.problemWith(file) !== undefined && head.isReported(file),
  );
  for (const file of changed.length > 0 ? oversized : [])
    spots.push({ file, reason: codebase.tree.problemWith(file) ?? '' });
  for (const target of changed) {
    const name = head.declarationOf(target)?.member?.holder ?? target.symbol;
    for (const { from } of head
      .exposuresOf({ file: target.file, symbol: name })
      .flatMap(({ importers }) => importers)) {
      const reason = head.isReported(from) ? codebase.knownProblemWith(from) : undefined;
      if (reason !== undefined) spots.push({ file: from, reason });
    }
  }
  return [...spots, ...distinctBy(changed, ({ file }) => file).flatMap((target) => lostImporters(head, target))];
}

/** A component's template, in a file or in its decorator, may use any of its members. */
function templatesNamingChanges({ base, head, changes, ...identity }: Diff): BlindSpot[] {
  const named = changes.flatMap(({ before }) => {
    const member = before && base.declarationOf(before)?.member;
    const holder = member && identity.atHead({ file: before.file, symbol: member.holder });
    if (!holder || !head.isReported(holder.file) || !head.declarationOf(holder)?.implicit) return [];
    const inline = /\btemplate\s*:[^]*/.exec(head.codebase.parse(holder.file)?.textOf(holder.symbol) ?? '')?.[0] ?? '';
    const files = head.imports.importsOf(holder.file).filter(({ to }) => to.endsWith('.html'));
    return [
      { file: holder.file, text: inline },
      ...files.map(({ to }) => ({ file: to, text: head.codebase.textOf(to) })),
    ]
      .filter(({ text }) => mentions(text, member.name))
      .map(({ file }) => ({ file, name: code(member.name) }));
  });
  return [...groupBy(named, ({ file }) => file)].map(([file, group]) => ({
    file,
    reason: `This template names ${listOf(group.map(({ name }) => name))}, and templates are not analysed.`,
  }));
}

/** Files of the same package with an import that leads nowhere, and that looks as if it meant the changed file. */
function lostImporters({ codebase, imports }: Graph, { file, symbol }: SymbolId): BlindSpot[] {
  const baseName = (path: string): string => withoutExtension(nameOf(path));
  if (baseName(file) === 'index') return [];
  const isLost = ({ from, hint: { specifier } }: Edge): boolean =>
    baseName(specifier) === baseName(file) &&
    codebase.packages.of(from) === codebase.packages.of(file) &&
    codebase.roleOf(from) === 'source' &&
    codebase.project.resolve(from, specifier).kind === 'missing' &&
    mentions(codebase.textOf(from), symbol.split('.')[0] ?? '') &&
    (codebase.parse(from)?.outline.imports.some((each) => each.specifier === specifier) ?? false);
  return imports
    .mayName(stemOf(file))
    .filter(isLost)
    .map(({ from, hint }) => ({
      file: from,
      reason: `Cannot resolve ${code(hint.specifier)}, which may mean ${code(file)}, so callers here may be missed.`,
    }));
}
