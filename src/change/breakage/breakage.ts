// A use that led somewhere at base, and certainly leads nowhere at head.
import { distinctBy } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { LostMember, Place } from '../../graph/losses';
import type { SymbolId } from '../../graph/symbol-id';
import type { User } from '../../graph/users';
import type { Meaning } from '../../source/meanings';
import type { ParsedFile, Uses } from '../../source/parsed-file';
import { isTestRole } from '../../source/role';
import { joinUses } from '../../source/uses';

/** What is gone. Each `former` thing is given as it stood at base. */
export type Loss =
  | { kind: 'file'; former: string; specifier: string }
  /** `lacking` is the file in which the name was sought. */
  | { kind: 'name'; former: Meaning; name: string; lacking: string }
  /** A module that was a function or class is now an object of names. */
  | { kind: 'value'; former: SymbolId; module: string }
  | ({ kind: 'member'; former: SymbolId; isInTemplate?: boolean } & LostMember)
  /** A manifest no longer lets a specifier in. */
  | { kind: 'entry'; former: string; specifier: string; manifest: string; key: string };

export interface Breakage extends Place {
  loss: Loss;
  /** Something that is not seen may make it work all the same. */
  doubtful?: boolean;
}

/** A file in which a use can be proved to fail. Generated code may be about to be made anew. */
export function judgedFile(graph: Graph, file: string): ParsedFile | undefined {
  const isJudged = (graph.isReported(file) || isTestRole(graph.codebase.roleOf(file))) && graph.losses.isBuilt(file);
  const parsed = isJudged ? graph.codebase.parse(file) : undefined;
  return parsed?.problem() === undefined ? parsed : undefined;
}

/** Every use that names a symbol outright in a file that is built, in tests too. */
export function namedUsesOf(graph: Graph, symbol: SymbolId): User[] {
  const tests = new Set(graph.codebase.tests());
  const inTests = graph.filesNaming(symbol).flatMap((file) => (tests.has(file) ? graph.usersInTest(symbol, file) : []));
  const uses = distinctBy([...graph.usersOf(symbol), ...inTests], ({ file, occurrence }) =>
    [file, occurrence.line, occurrence.position].join('\0'),
  );
  return uses.filter(({ file, certainty }) => certainty === 'named' && graph.losses.isBuilt(file));
}

/** The uses in the declarations that hold one of the words, or else all. Those of a file's own tests are among them. */
export function usesWith(parsed: ParsedFile, words?: Iterable<string>): Uses {
  const own = words ? [...words].map((word) => parsed.usesNaming(word)) : [parsed.uses()];
  return joinUses([...own, ...(parsed.outline.testCode ?? []).map((name) => parsed.usesIn(name))]);
}

/** The author turned the checks off, or the parser had to guess. */
export const isExcused = (parsed: ParsedFile, { line, owner }: { line: number; owner?: string }): boolean =>
  parsed.isUnchecked(line) || (owner !== undefined && parsed.problemIn?.(owner) !== undefined);
