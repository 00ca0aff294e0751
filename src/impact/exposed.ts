import type { SymbolEffect, Use } from '../change/effects/effect';
import { distinctBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import type { Effect } from '../report/report';
import type { Reference } from '../source/parsed-file';

/** Each effect with the direct callers outside the diff that notice it. A probable caller is never said to. */
export function withExposed(
  graph: Graph,
  effects: SymbolEffect[],
  target: SymbolId,
  isChanged: (symbol: SymbolId) => boolean,
): Effect[] {
  const users = (effects.length > 0 ? graph.usersOf(target) : [])
    .filter((user) => user.certainty !== 'probable' && graph.isReported(user.file) && !isChanged(ownerOf(user)))
    .map((user) => ({ ...ownerOf(user), line: user.occurrence.line, use: useOf(graph, user) }));
  const ordered = sortBy(
    users,
    ({ file }) => Number(graph.codebase.roleOf(file) !== 'source'),
    ({ file }) => file,
    ({ line }) => line,
  );
  return effects.map((effect) => ({
    kind: effect.kind,
    detail: effect.detail,
    exposed: distinctBy(
      ordered.filter(({ use }) => effect.exposes(use)),
      idOf,
    ).map(({ file, symbol, line }) => ({ file, symbol, line })),
  }));
}

export function useOf({ codebase }: Graph, { file, occurrence }: User): Use {
  const parsed = codebase.parse(file);
  const { path, annotates } = occurrence as Partial<Reference>;
  return {
    call: parsed?.callSiteOf(occurrence),
    argumentCount: occurrence.argumentCount,
    reads(member) {
      if (path && path.length > 1 && path.at(-1) === member) return true;
      if (!parsed || occurrence.usage !== 'type') return false;
      const { members, references } = parsed.usesIn(occurrence.owner);
      const typedOtherwise = new Set(references.map((each) => each.annotates).filter((name) => name !== annotates));
      // A namesake is read off something that has another written type, or that is a declaration of its own.
      return (members.get(member) ?? []).some(({ receiver, reference }) =>
        receiver === undefined || receiver === annotates
          ? true
          : !annotates && !reference && !typedOtherwise.has(receiver),
      );
    },
  };
}
