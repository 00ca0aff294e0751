import { isWebUrl, percentEncode, placeLabel, urlOf, type LinkTarget, type Place } from '../links';
import { shorten, wrapName } from '../wording/sentence';
import { codeSpan } from './escape';

/** How much of each list one attempt at a document may show. */
export interface Page {
  links: LinkTarget;
  rows: number;
  detailsUrl?: string;
}

const LONGEST_NAME = 120;

export function paragraphs(blocks: (string | false)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function link(markdown: string, url: string | undefined): string {
  return isWebUrl(url) ? `[${markdown}](${url.replace(/[\s()<>|\\`]/g, percentEncode)})` : markdown;
}

export function placeLink(place: Place, { links }: Page, label = placeLabel(place)): string {
  return link(codeSpan(shorten(label, LONGEST_NAME)), urlOf(place, links));
}

/** Code does not wrap at GitHub's width, so a long name in a table is set on several lines. */
export function wrappedLink(place: Place, { links }: Page, name: string, length: number): string {
  return link(wrapName(name, length).map(codeSpan).join('<br>'), urlOf(place, links));
}

/** Cells are Markdown. A heading that ends in `:` aligns its column to the right. */
export function table(headings: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [
    line(headings.map((heading) => heading.replace(/:$/, ''))),
    line(headings.map((heading) => (heading.endsWith(':') ? '--:' : ':--'))),
    ...rows.map(line),
  ].join('\n');
}

export function bullets(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

/** Writes as many items as the page has rows, and says how many it left out. */
export function limited<Item>(items: Item[], page: Page, write: (shown: Item[]) => string): string {
  const omitted = items.length - page.rows;
  return paragraphs([
    write(items.slice(0, page.rows)),
    omitted > 0 && `… and ${link(`${omitted} more`, page.detailsUrl)}, left out for length.`,
  ]);
}

export function limitedBullets<Item>(items: Item[], page: Page, write: (item: Item) => string): string {
  return limited(items, page, (shown) => bullets(shown.map(write)));
}

/** The summary is HTML, not Markdown, so it must hold no text from the repository. */
export function fold(summary: string, body: string, open = false): string {
  return body && `<details${open ? ' open' : ''}>\n<summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

const DEFAULT_MAX_BYTES = 59_000;

/** Lists grow with the room: 20 rows each in a comment, and over 300 in a job summary. */
const BYTES_PER_ROW = 3000;

/** The longest version of a document that fits. Failing that, the longest of the fallbacks that does. */
export function withinBytes(
  write: (rows: number) => string,
  fallbacks: string[],
  maxBytes = DEFAULT_MAX_BYTES,
): string {
  const fits = (text: string) => Buffer.byteLength(text) < maxBytes;
  for (let rows = Math.min(Math.max(Math.ceil(maxBytes / BYTES_PER_ROW), 10), 1e6); ; rows = Math.floor(rows * 0.7)) {
    const text = write(rows);
    if (fits(text)) return `${text}\n`;
    if (rows === 0) return `${fallbacks.find(fits) ?? ''}\n`;
  }
}
