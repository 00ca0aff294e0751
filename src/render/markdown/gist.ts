// A small and safe change, told in a line for each symbol in place of the table.
import { distinctBy } from '../../collections';
import { code, listOf } from '../../report/phrases';
import type { Change, Report } from '../../report/report';
import { placeOfChange } from '../links';
import {
  type Place,
  callersToRead,
  describeUncovered,
  isUntested,
  nameOfChange,
  otherPartsOf,
  whatChanged,
  wholeOf,
} from '../wording/changes';
import { asideFinder } from '../wording/rows';
import { shorten } from '../wording/sentence';
import { clientsOf, describePossibleCallers, symbolKey, symbolLabel } from '../wording/symbols';
import { type Page, bullets, placeLink } from './blocks';
import { prose } from './escape';

/** No caption names a member's holder here, so its name stays whole up to this length. */
const LONGEST_NAME = 60;
const MOST_LINES = 3;

/** `leading` are the changes that would have a row. */
export function gistOf({ changes, testCount }: Report, leading: Change[], page: Page): string {
  const asideOf = asideFinder(changes);
  // A new helper of another line says nothing that the line does not.
  const isHelper = (change: Change): boolean =>
    change.change === 'added' && change.renamedFrom === undefined && change.callers.some(({ inDiff }) => inDiff);
  const told = leading.filter((change) => !isHelper(change) || isUntested(change, testCount));
  const shown = (told.length > 0 ? told : leading).slice(0, MOST_LINES);
  const lines = shown.map((change) => {
    const gap =
      describeUncovered(change) || (isUntested(change, testCount) && !change.compatible ? 'no test reaches it' : '');
    const whole = wholeOf(change);
    const around = [otherPartsOf(change), whole && `in ${prose(code(shorten(whole, LONGEST_NAME)))}`];
    const name = placeLink(placeOfChange(change), page, nameOfChange(change, LONGEST_NAME).name);
    const facts = [whatChanged(change), asideOf(change), describePossibleCallers(change), gap].filter(Boolean);
    return `${[name, ...around].filter(Boolean).join(' ')}: ${prose(facts.join('; '))}.`;
  });
  return lines.length === 1 ? lines.join() : bullets(lines);
}

/** The callers outside the diff, which the first line of so short a comment does not count. */
export function usersLine(changes: Change[], page: Page): string {
  const clients = new Set(clientsOf(changes).map(symbolKey));
  const callers = distinctBy(changes.flatMap(callersToRead), symbolKey).filter((each) => !clients.has(symbolKey(each)));
  return placesLine('Used by', callers, page);
}

export const clientsLine = (changes: Change[], page: Page): string =>
  placesLine('Called over HTTP by', clientsOf(changes), page);

function placesLine(label: string, places: Place[], page: Page): string {
  const links = distinctBy(places, symbolLabel)
    .slice(0, 2)
    .map((place) => placeLink(place, page, symbolLabel(place)));
  const more = places.length > links.length ? [`${places.length - links.length} more`] : [];
  return places.length > 0 ? `**${label}** ${listOf([...links, ...more])}.` : '';
}
