// What an edit does, from the two versions of its symbol and in the code's own words.
import { distinct, distinctBy, groupBy, lazy, sortBy } from '../../collections';
import type { Graph } from '../../graph/graph';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import { count, listOf } from '../../report/phrases';
import { type Piece, allIn, upFrom } from '../../source/pieces';
import { ownNameOf } from '../kinship';
import { type Versions, termsOf } from '../versions';
import { tellCalls } from './calls';
import type { Clause, Edited, Teller } from './clause';
import { type Difference, comparePieces } from './differences';
import { tellFlow } from './flow';
import { tellInsertions } from './insertions';
import { tellReplacements } from './replacements';

export interface Story {
  /** Weightiest first. */
  clauses: string[];
  /** How many of them it takes to account for the whole edit; `Infinity` if all of them do not. */
  needed: number;
}

const TELLERS: Teller[] = [tellFlow, tellCalls, tellReplacements, tellInsertions];
const MOST_CLAUSES = 2;
/** An edit in more places than this is a rewrite, of which only the calls can be told. */
const MOST_DIFFERENCES = 60;
const LONGEST_LIST = 70;
/** A clause of this weight or less is told only where there is no other. */
const TRIFLE = 2;

/** `isTold` leaves out the differences that the reader hears of otherwise. */
export function storyOf(versions: Versions, isTold: (difference: Difference) => boolean): Story {
  const { diff, then, now } = versions;
  const comparison = comparePieces(diff, then, now);
  const differences = comparison.differences.filter((each) => !isTold(each));
  if (comparison.differences.length === 0) return { clauses: [], needed: Infinity };
  if (differences.length === 0) return { clauses: [], needed: 0 };
  const edited = { differences, then: allIn(comparison.then), now: allIn(comparison.now), ...surroundings(versions) };
  const tellers = differences.length > MOST_DIFFERENCES ? [tellCalls] : TELLERS;
  const found = sortBy(
    tellers.flatMap((tell) => tell(edited)),
    ({ weight }) => -weight,
  );

  const covered = new Set<Piece | undefined>();
  const isCovered = (piece: Piece | undefined): boolean => upFrom(piece).some((each) => covered.has(each));
  const clauses: string[] = [];
  for (const group of groupBy(found, keyOfGroup).values()) {
    const fresh = group.filter(
      ({ covers, weight }) => !isCovered(covers[0]) && (weight > TRIFLE || clauses.length === 0),
    );
    if (fresh.length === 0) continue;
    clauses.push(wordsFor(fresh));
    for (const piece of fresh.flatMap(({ covers }) => covers)) covered.add(piece);
    const moved = new Set(allIn([...covered].filter((each) => each !== undefined)).map(({ text }) => text));
    if (
      differences.every(({ before, after }) => isCovered(after ?? before) || (!after && moved.has(before?.text ?? '')))
    )
      return { clauses, needed: clauses.length };
    if (clauses.length === MOST_CLAUSES) break;
  }
  return { clauses, needed: Infinity };
}

/** "tests `a` instead of `b`" cannot take a second subject. */
const keyOfGroup = ({ verb, subject, tail }: Clause): string =>
  [verb, tail, verb !== '' && /^`[^`]*`$/.test(subject) ? '' : subject].join('\0');

function wordsFor(group: Clause[]): string {
  const subjects = distinct(group.map(({ subject }) => subject));
  const { verb, tail } = group[0] as Clause;
  const fits = (amount: number): boolean => subjects.slice(0, amount).join().length <= LONGEST_LIST;
  const [first, ...others] = subjects;
  // Of two conditions, either is enough.
  const listed =
    verb.endsWith(' if') && others.length > 0
      ? `${first}, or ${others.length === 1 && fits(2) ? `if ${others[0]}` : `in ${count(others.length, 'more case')}`}`
      : listOf(subjects, fits(subjects.length > 3 ? 2 : 3) ? 3 : 2);
  return [verb, listed, tail].filter(Boolean).join(' ');
}

function surroundings({ diff, then, now }: Versions): Omit<Edited, 'differences' | 'then' | 'now'> {
  const [was, is] = [lazy(() => usedBy(diff.base, then)), lazy(() => usedBy(diff.head, now))];
  const names = lazy(() => new Set([...was(), ...is()].map(ownNameOf)));
  const textOf = (graph: Graph, { file, symbol }: SymbolId): string => graph.codebase.parse(file)?.textOf(symbol) ?? '';
  const squeezed = (text: string): string => text.replaceAll(/\s+/g, '');
  const helpers = lazy(() => {
    const [old, current] = [then, now].map((side) => new Set(textOf(side.graph, side).match(/[\w$#]+/g)));
    // A method is not always among the references, so the new symbols of the diff are found by name.
    const changed = diff.changes.flatMap(({ after }) => after ?? []).filter((each) => current?.has(ownNameOf(each)));
    const taken = distinctBy([...is(), ...changed], idOf).filter((each) => !old?.has(ownNameOf(each)));
    return squeezed(taken.map((each) => (diff.head.declarationOf(each) ? textOf(diff.head, each) : '')).join('\n'));
  });
  return {
    terms: termsOf(now),
    isOwn: (name) => names().has(name),
    isHandedOn: (text) => helpers().includes(squeezed(text)),
  };
}

/** The symbols of the repository that a declaration calls by name. */
function usedBy(graph: Graph, { file, symbol }: SymbolId): SymbolId[] {
  const references = graph.declarationOf({ file, symbol }) ? graph.codebase.parse(file)?.usesIn(symbol).references : [];
  return (references ?? []).flatMap((reference) => {
    const isCall = ['call', 'construct', 'render'].includes(reference.usage);
    const meaning = isCall ? graph.meanings.of(file, reference) : undefined;
    return meaning?.kind === 'symbol' && meaning.rest.length === 0
      ? { file: meaning.file, symbol: (meaning.member ?? meaning.declaration).name }
      : [];
  });
}
