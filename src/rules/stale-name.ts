import { whereLost } from '../change/causes';
import type { Diff } from '../change/model';
import { isSchema, isTranslation } from '../change/names/keys';
import { type LostName, SQL, findLostNames, isInCode } from '../change/names/lost';
import { distinct, groupBy } from '../collections';
import { type Texts, isDistinctive, spellingsOf } from '../links/texts';
import { code, listOf } from '../report/phrases';
import { hasGeneratorMark } from '../source/generator-marks';
import { mentions } from '../source/word-index';
import type { Observation, Rule } from './rule';

/** A name that more files spell is someone else's too. */
const MOST_FILES = 5;
const TEMPLATE = /\.(?:html?|tmpl|tpl|gohtml|gotmpl|jinja2?|j2|njk|hbs|ejs|pug|liquid|tera)$|(?:^|\/)templates\//;
const PROSE = /\.(?:mdx?|rst|adoc|txt|\d)$/;
const COMMENT = /^\s*(?:\/\/|\/?\*|--\s|<!--|\{#)/;

interface Place {
  file: string;
  line: number;
  spelling: string;
  lost: LostName;
}

export const staleName: Rule = ({ diff, links }) => {
  const texts = links?.texts;
  const places = texts ? findLostNames(diff).flatMap((lost) => placesOf(diff, texts, lost)) : [];
  return [...groupBy(places, ({ file, lost }) => `${file}\0${lost.noun}\0${lost.file}`).values()].map(
    (group): Observation => {
      const { file, line, lost, spelling } = group[0] as Place;
      const names = listOf(group.map((each) => code(each.lost.name)));
      const how = group.length > 1 ? 'them' : spelling === lost.name ? 'it' : `it as ${code(spelling)}`;
      const subject = group.length > 1 ? `${lost.noun}s ${names} are` : `${lost.noun} ${names} is`;
      return {
        file,
        line,
        message: `The ${subject} gone from ${code(lost.file)}, but this file still names ${how}.`,
        fix: `Update this file, or keep ${group.length > 1 ? 'them' : 'the name'}.`,
        causedBy: whereLost(diff, lost.file, lost.name.replace(/^-+/, '').split('.').at(-1) ?? ''),
      };
    },
  );
};

function placesOf({ head }: Diff, texts: Texts, lost: LostName): Place[] {
  const { language } = head.codebase;
  const isOwnCode = (file: string): boolean =>
    language.isCode(file) && language.isCode(lost.file) && language.termsOf(file) === language.termsOf(lost.file);
  const { kind, name } = lost;
  if ((kind === 'field' || kind === 'flag') && isInCode(head, name.replace(/^-+/, ''), isOwnCode)) return [];
  const spellings =
    kind === 'field' || kind === 'column'
      ? spellingsOf(name)
      : kind === 'member'
        ? distinct([name, spellingsOf(name).find((each) => each.includes('_')) ?? name])
        : [name];
  const places = spellings.flatMap((spelling) =>
    texts.mentioning(spelling).flatMap((file): Place | [] => {
      const text = texts.textOf(file);
      if (language.isAmongTests(file) || isTranslation(file) || hasGeneratorMark(text)) return [];
      const counts = (line: string): boolean =>
        mentions(line, spelling) &&
        !COMMENT.test(line) &&
        means(lost, { file, line, spelling }, isOwnCode(file), language.isCode(file));
      const index = text.split('\n').findIndex(counts);
      return index < 0 ? [] : { file, line: index + 1, spelling, lost };
    }),
  );
  const files = groupBy(places, ({ file }) => file);
  return files.size > MOST_FILES ? [] : [...files.values()].flatMap(([first]) => first ?? []);
}

/** Whether a line spells a name where one of its kind is meant. */
function means(
  { kind, name }: LostName,
  { file, line, spelling }: Record<'file' | 'line' | 'spelling', string>,
  isOwnCode: boolean,
  isCode: boolean,
): boolean {
  const before = line.slice(0, line.indexOf(spelling));
  const isQuoted = /["'`:]$/.test(before) && /^["'`]/.test(line.slice(before.length + spelling.length));
  const isQuery = file.endsWith('.sql') || SQL.test(line);
  switch (kind) {
    case 'key':
      return (
        isQuoted &&
        !PROSE.test(file) &&
        (/(?:\b|\$)(?:t[cse]?|translate|_|i18n|keypath|i18nKey)[(=]\s*.(?:\w+:)?$/.test(before) ||
          (name.includes('.') && isDistinctive(name)))
      );
    case 'route':
      return isQuoted && /\b(?:url|reverse\w*|redirect)\b/.test(before);
    case 'member':
      return (
        (TEMPLATE.test(file) && spelling === name && before.endsWith('.')) ||
        (isQuery && !isSchema(file) && !PROSE.test(file))
      );
    case 'column':
      return isQuery && spelling === name && !PROSE.test(file);
    case 'field':
      return isOwnCode ? isQuery : spelling === name || isCode || TEMPLATE.test(file);
    default:
      return !isOwnCode && !/^[\w-]/.test(line.slice(before.length + spelling.length));
  }
}
