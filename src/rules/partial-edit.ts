// The change does something in some places, and not in their like.
import { whereGained } from '../change/causes';
import { findEdits } from '../change/edits';
import type { Diff } from '../change/model';
import { findGainedNames } from '../change/names/gained';
import { versionsOf } from '../change/versions';
import { distinctBy, groupBy, sortBy } from '../collections';
import { idOf } from '../graph/symbol-id';
import { type Texts, spellingsOf } from '../links/texts';
import { code, count, listOf } from '../report/phrases';
import { hasGeneratorMark } from '../source/generator-marks';
import { lineFinder } from '../source/lines';
import type { CodeLine } from '../source/parsed-file';
import { findWord, mentions } from '../source/word-index';
import type { Evidence, Observation, Rule } from './rule';

/** What stands in more places than this is an idiom. */
const MOST_PLACES = 3;
const SHORTEST_LINE = 60;
/** A line that decides or computes something. Copies of a plain call or of a head differ for good reasons. */
const LOGIC = /&&|\|\||[=!]==?|[<>]=| (?:and|or|not in|[-*/%<>]) |\.(?:replace|match|test|split|sub)\(/;
const HEAD = /^(?:export |pub |async |static |private |public )*(?:function|func|fn|def|class|type|import|from|use)\b/;

export const partialEdit: Rule = (evidence) => [
  ...uneditedCopies(evidence),
  ...(evidence.links?.texts ? incompleteLists(evidence.diff, evidence.links.texts) : []),
  ...omittedArguments(evidence),
];

const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

function uneditedCopies({ diff, changes }: Evidence): Observation[] {
  const { codebase } = diff.head;
  const followers = new Set(changes.filter(({ follows }) => follows !== undefined).map(idOf));
  const found = [...findEdits(diff)].flatMap(([{ after }, { hunks }]) => {
    if (!after || followers.has(idOf(after)) || codebase.roleOf(after.file) !== 'source') return [];
    return hunks.flatMap(({ removed: [old, ...more], added: [current, ...further] }) => {
      const isOneLine = old && current && more.length + further.length === 0;
      if (!isOneLine || old.text.length < SHORTEST_LINE || !LOGIC.test(old.text) || HEAD.test(old.text)) return [];
      return copiesOf(diff, old, current).map(({ file, line }): Observation => ({
        file,
        line,
        message: `This line is an exact copy of one that the change edits in ${code(after.symbol.startsWith('<') ? after.file : after.symbol)}, and it stays as it was.`,
        fix: 'Check whether it needs the same edit.',
        causedBy: { file: after.file, line: current.line },
      }));
    });
  });
  return distinctBy(found, ({ file, line }) => `${file} ${line}`);
}

function copiesOf({ head: { codebase } }: Diff, old: CodeLine, current: CodeLine): { file: string; line: number }[] {
  const [known, words] = [new Set(wordsIn(old.text)), wordsIn(current.text)];
  if (2 * words.filter((word) => known.has(word)).length < known.size) return [];
  // An edit that needs names which the copy does not have cannot be meant for it.
  const needed = (current.text.replaceAll(/(["'`]).*?\1/g, '').match(/(?<![\w$.])[A-Za-z_$][\w$]*/g) ?? []).filter(
    (word) => !known.has(word),
  );
  const [longest = ''] = sortBy(known, ({ length }) => -length);
  const copies = codebase.mentioning(longest).flatMap((file) => {
    const text = codebase.textOf(file);
    if (!text.includes(old.text) || codebase.roleOf(file) !== 'source') return [];
    return text.split('\n').flatMap((each, index, lines) => {
      const near = (): string => lines.slice(Math.max(index - 40, 0), index + 1).join('\n');
      return each.trim() === old.text
        ? { file, line: index + 1, fits: needed.every((word) => mentions(near(), word)) }
        : [];
    });
  });
  return copies.length > MOST_PLACES ? [] : copies.filter(({ fits }) => fits);
}

function incompleteLists(diff: Diff, texts: Texts): Observation[] {
  const { language } = diff.head.codebase;
  const gaps = findGainedNames(diff).flatMap((gained) => {
    const bare = (name: string): string => name.replace(/^-+/, '');
    const [longest = ''] = sortBy(gained.neighbours.flatMap(wordsIn), ({ length }) => -length);
    const lists = texts.mentioning(longest).flatMap((file) => {
      // A manual page writes `\-` for a hyphen.
      const text = texts.textOf(file).replaceAll('\\-', '-');
      const isList =
        file !== gained.file &&
        !language.isAmongTests(file) &&
        !hasGeneratorMark(text) &&
        gained.neighbours.every((name) => mentions(text, name));
      if (!isList || spellingsOf(bare(gained.name)).some((name) => mentions(text, name))) return [];
      const line = lineFinder(text)(findWord(text, gained.neighbours.at(-1) ?? ''));
      // A `switch` that lacks a member has a rule of its own.
      return /\bcase\b|=>/.test(text.split('\n')[line - 1] ?? '') ? [] : { file, line, gained };
    });
    return lists.length > MOST_PLACES ? [] : lists;
  });
  return [...groupBy(gaps, ({ file, gained }) => `${file}\0${gained.file}\0${gained.noun}`).values()].flatMap((group) =>
    group.slice(0, 1).map(({ file, line, gained }) => {
      const names = listOf(group.map((each) => code(each.gained.name)));
      return {
        file,
        line,
        message: `This file names all ${count(gained.neighbours.length, `other ${gained.noun}`)}, but not the new ${names}.`,
        fix: `Add ${names}, if the list is meant to be whole.`,
        causedBy: whereGained(diff, gained.file, gained.name.replace(/^-+/, '')),
      };
    }),
  );
}

function omittedArguments({ diff, changes }: Evidence): Observation[] {
  const edits = new Map(diff.changes.flatMap((change) => (change.after ? [[idOf(change.after), change]] : [])));
  return changes.flatMap(({ file, symbol, line, updates, compatible, effects }) => {
    const { updated = 0, others = [] } = updates ?? {};
    // A parameter that few callers pass was made optional for the sake of the others.
    if (
      others.length > MOST_PLACES ||
      updated < 2 * others.length ||
      (!compatible && effects.some(({ kind }) => kind === 'parameters'))
    )
      return [];
    const edit = edits.get(idOf({ file, symbol }));
    const { then, now } = (edit && versionsOf(diff, edit)) ?? {};
    const old = new Set(then?.signature?.parameters.map(({ name }) => name));
    const [added, ...more] = now?.signature?.parameters.filter(({ name }) => !old.has(name)) ?? [];
    if (!added?.optional || more.length > 0) return [];
    return others.map((caller) => ({
      file: caller.file,
      line: caller.line,
      message: `${code(symbol)} has a new optional parameter ${code(added.name)}, which ${count(updated, 'caller')} now pass. This one does not.`,
      fix: `Pass ${code(added.name)}, unless its default is right here.`,
      causedBy: whereGained(diff, file, added.name, line),
    }));
  });
}
