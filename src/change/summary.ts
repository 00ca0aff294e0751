// A change in a few words, for a reader who has not seen the diff.
import { append, memoizeWeakly } from '../collections';
import { code, count, listOf } from '../report/phrases';
import type { DeclarationKind } from '../source/parsed-file';
import { upFrom } from '../source/pieces';
import { losesExport } from './compatibility';
import { decoratorWord, differsInDecorators } from './decorators';
import { changeOfAccess } from './effects/access';
import { type Edit, shapeOf, sizeOf } from './edits';
import { kinshipOf, ownNameOf } from './kinship';
import { type Diff, type SymbolChange, subjectOf } from './model';
import { describeDeclaration, describeDecorators } from './story/declaration';
import type { Difference } from './story/differences';
import { storyOf } from './story/story';
import { type Versions, termsOf, versionsOf } from './versions';

export interface Summary {
  summary: string;
  /** The clauses of it that tell of the code, and not of the declaration's head. */
  does: string[];
}

const MOST_CLAUSES = 2;

/** `users` says who uses a new symbol, if anyone does. */
export function summarise(diff: Diff, change: SymbolChange, { hunks }: Edit, users: string): Summary {
  const { kind } = change;
  const only = (summary: string): Summary => ({ summary, does: [] });
  const size = count(sizeOf(hunks), 'line');
  if (kind === 'added') return describeNew(diff, change, users || size);
  if (kind === 'removed') return only('removed');
  if (kind === 'moved') return only('moved here');
  const versions = versionsOf(diff, change);
  if (versions && losesExport(versions)) return only(`no longer ${termsOf(versions.now).exported}`);
  if (hunks.length === 0) return only('its imports changed');
  const definitions =
    kind === 'signature' && !(versions && changeOfAccess(versions)) ? gainedDefinitions(change, hunks) : 0;
  if (definitions !== 0) return only(definitions > 0 ? 'gains another definition' : 'loses one of its definitions');
  if (versions && differsInDecorators(versions, 'whole'))
    return only(describeDecorators(hunks) ?? `${decoratorWord(versions)}, ${size}`);
  const said = versions && kind === 'signature' ? describeDeclaration(versions) : [];
  const helpers = helpersOf(diff).get(change) ?? [];
  const story = versions && storyOf(versions, (each) => said.length > 0 && isInHead(each, versions));
  const isMarkupEdited = markupOf(diff, change, 'before') !== markupOf(diff, change, 'after');
  const does = [
    ...(helpers.length > 0 ? [`moves code into ${listOf(helpers.map(code))}`] : []),
    ...(story?.clauses ?? []).filter(
      (clause) => !helpers.some((helper) => clause.startsWith('now calls') && clause.includes(helper)),
    ),
  ].slice(0, MOST_CLAUSES);
  const clauses = [...said, ...does].slice(0, MOST_CLAUSES);
  const word = wordFor(diff, change, versions);
  if (clauses.length === 0) return only(`${word}, ${size}`);
  const isWhole = said.length + (story?.needed ?? Infinity) <= MOST_CLAUSES && !isMarkupEdited;
  return { summary: [...clauses, ...(isWhole ? [] : [`${size} in all`])].join('; '), does };
}

/** A method and that of a trait share a symbol if they share a name, and so do twins for two platforms. */
function gainedDefinitions(change: SymbolChange, hunks: Edit['hunks']): number {
  const name = ownNameOf(subjectOf(change));
  const heads = (side: 'added' | 'removed'): number =>
    hunks.flatMap((hunk) => hunk[side]).filter(({ text }) => /\b(?:fn|def) (\w+)/.exec(text)?.[1] === name).length;
  return heads('added') - heads('removed');
}

function describeNew(diff: Diff, change: SymbolChange, fallback: string): Summary {
  const { renamed, extracted } = kinshipOf(diff);
  const source = extracted.get(change)?.after;
  if (source) return { summary: `extracted from ${code(source.symbol)}`, does: [] };
  const before = renamed.get(change)?.before;
  if (!before) return { summary: `new, ${fallback}`, does: [] };
  const after = subjectOf(change);
  const versions = versionsOf(diff, { kind: 'body', before, after });
  const [then, now] = [before, after].map(ownNameOf);
  const isName = (each: Difference): boolean => each.before?.text === then && each.after?.text === now;
  const said = versions ? describeDeclaration(versions) : [];
  const story = versions && storyOf(versions, (each) => isName(each) || (said.length > 0 && isInHead(each, versions)));
  const does = story?.clauses.slice(0, 1) ?? [];
  const [first] = [...said, ...does];
  const isWhole = said.length + (story?.needed ?? 0) <= 1;
  const isSame = shapeOf(diff.base, before) === shapeOf(diff.head, after);
  const rest = isSame ? [] : isWhole ? (first ?? []) : first ? `${first}, and more` : 'edited';
  return { summary: [`renamed from ${code(before.symbol)}`, rest].flat().join('; '), does };
}

/** The names of the new functions that took code from each symbol. */
const helpersOf = memoizeWeakly((diff: Diff) => {
  const helpers = new Map<SymbolChange, string[]>();
  for (const [helper, source] of kinshipOf(diff).extracted) append(helpers, source, ownNameOf(subjectOf(helper)));
  return helpers;
});

/** A type is all head. */
function isInHead({ before, after }: Difference, { now }: Versions): boolean {
  if (now.body === undefined || now.form) return true;
  const around = upFrom(after ?? before);
  return !around.some(({ place }) => place === 'body');
}

const markupOf = (diff: Diff, change: SymbolChange, side: 'before' | 'after'): string | undefined => {
  const id = change[side];
  return id && (side === 'before' ? diff.base : diff.head).declarationOf(id)?.markup;
};

/** The kind of edit, where no more can be said. What a name is given by a call may be anything from a setting to a function. */
function wordFor(diff: Diff, change: SymbolChange, versions: Versions | undefined): string {
  const { kind, markup } = diff.head.declarationOf(subjectOf(change)) ?? {};
  if (markup !== undefined) return 'markup';
  if (kind === 'data' || kind === 'object' || kind === 'enum') return 'data';
  if (kind === 'type') return 'type';
  if (change.kind === 'signature' && !(versions && differsInDecorators(versions, 'signature')))
    return isCallable(kind) ? 'signature' : 'declaration';
  return kind === 'variable' || kind === 'computed' ? 'definition' : 'logic';
}

/** Only these have a signature. */
export const isCallable = (kind: DeclarationKind | undefined): boolean => kind === 'function' || kind === 'constructor';
