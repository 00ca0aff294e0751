// The blind spots that come of imports which do not resolve.
import { findBreakages } from '../change/breakage';
import type { Diff, SymbolChange } from '../change/model';
import { distinct, groupBy } from '../collections';
import { type UnseenNamer, plainSpelling, unresolvedImportsOf, unseenNamersOf, wordFor } from '../graph/sight';
import { code, listOf } from '../report/phrases';
import type { BlindSpot } from '../report/report';
import { mentions } from '../source/word-index';

export const findUnresolved = (diff: Diff): BlindSpot[] => [...unseenDependencies(diff), ...unseenUsers(diff)];

export const describeUnscored = (specifiers: string[]): string =>
  `Cannot resolve ${listOf(specifiers.map(code))}, so couplings to ${specifiers.length > 1 ? 'them' : 'it'} are not scored.`;

/** What the change adds or its symbols use, through an import that leads nowhere. */
function unseenDependencies(diff: Diff): BlindSpot[] {
  const { base, head } = diff;
  const changed = diff.changes.flatMap(({ after }) => (after && head.isReported(after.file) ? after : []));
  return [...groupBy(changed, ({ file }) => file)].flatMap(([file, symbols]) => {
    const isFinding = (line: number): boolean =>
      findBreakages(diff).some((each) => each.file === file && each.line === line);
    const unresolved = unresolvedImportsOf(head, file).flatMap(({ specifier, line }) =>
      isFinding(line) ? [] : specifier,
    );
    if (unresolved.length === 0) return [];
    const owners = new Set(symbols.map(({ symbol }) => symbol));
    const used = (head.codebase.parse(file)?.uses().references ?? []).flatMap(({ owner, import: from }) =>
      from && owners.has(owner) && head.codebase.project.isUnresolved(file, from.specifier)
        ? plainSpelling(head.codebase, file, from.specifier)
        : [],
    );
    const before = diff.fileAtBase(file);
    const known = before === undefined ? [] : unresolvedImportsOf(base, before).map(({ specifier }) => specifier);
    const relevant = unresolved.filter((specifier) => used.includes(specifier) || !known.includes(specifier));
    return relevant.length > 0 ? { file, reason: describeUnscored(relevant) } : [];
  });
}

/** The files that name a changed symbol, and may reach it by an import that leads nowhere. */
function unseenUsers(diff: Diff): BlindSpot[] {
  const namers = diff.changes.flatMap((change) => namersOf(diff, change));
  return [...groupBy(namers, ({ file }) => file)].map(([file, all]) => {
    const { manifestPath, problem } = diff.head.codebase.packages.of(file);
    if (problem !== undefined) return { file: manifestPath, reason: problem };
    const names = listOf(distinct(all.map(({ name }) => code(name))));
    return {
      file,
      reason: `It names ${names}, but its import of ${code(all[0]?.specifier ?? '')} does not resolve, so uses here may be missed.`,
    };
  });
}

/** An import that the change itself breaks is a finding, and hides nothing. So those of the base are asked for too. */
function namersOf(diff: Diff, { before, after }: SymbolChange): (UnseenNamer & { name: string })[] {
  const { base, head } = diff;
  const [graph, symbol] = after ? [head, after] : [base, before];
  if (!symbol || !graph.isReported(symbol.file)) return [];
  const name = wordFor(graph, symbol);
  return unseenNamersOf(graph, symbol).flatMap(({ file: own, specifier }) => {
    const [old, file] = after ? [diff.fileAtBase(own), own] : [own, diff.fileAtHead(own)];
    if (file === undefined || !mentions(head.codebase.textOf(file), name)) return [];
    const isUntouched = old !== undefined && base.codebase.textOf(old) === head.codebase.textOf(file);
    const isBroken = isUntouched && unresolvedImportsOf(base, old).length === 0;
    return isBroken || unresolvedImportsOf(head, file).length === 0 ? [] : { file, specifier, name };
  });
}
