import { placeLabel } from '../links';
import type { RenderOptions } from '../options';
import { Screen } from '../text/screen';
import { type Digest, type Entry, describeRest, sizeOf } from './digest';

const TONES = { good: 'green', neutral: 'plain', warning: 'yellow', bad: 'red' } as const;

export function digestText(digest: Digest, options: RenderOptions): string {
  const screen = new Screen(options);
  screen.write(digest.headline, { tone: digest.tone === 'neutral' ? 'bold' : TONES[digest.tone], hang: 2 });
  for (const sentence of digest.summary) screen.write(sentence, { indent: 2 });
  for (const part of digest.parts.filter(sizeOf)) {
    const { title, note, entries = [], table, limit, numbered } = part;
    screen.heading(title);
    if (note) screen.write(note, { indent: 2, tone: 'dim' });
    for (const [index, entry] of entries.slice(0, limit).entries())
      writeEntry(screen, entry, 2, numbered ? `${index + 1}. ` : '');
    if (table)
      screen.table([
        { cells: table.headings.map((heading) => ({ text: heading.replace(/:$/, ''), tone: 'dim' })) },
        ...table.rows
          .slice(0, limit)
          .map((row) => ({ cells: row.map((cell) => ({ text: cell.replaceAll('`', '') })) })),
      ]);
    const rest = describeRest(part, digest);
    if (rest) screen.write(rest, { indent: 2, tone: 'dim' });
  }
  screen.blank();
  screen.write(digest.closing, { tone: 'dim' });
  return screen.toString();
}

function writeEntry(screen: Screen, entry: Entry, indent: number, mark = ''): void {
  const { title, tone = 'neutral', place, sentences = [], entries = [] } = entry;
  const inner = indent + (mark.length || 2);
  const where = place ? placeLabel(place) : '';
  const hasBody = sentences.length > 0 && title !== '';
  screen.write(mark + (hasBody ? title : [where, title].filter(Boolean).join(' ')), {
    indent,
    hang: inner - indent,
    tone: TONES[tone],
  });
  if (hasBody && where) screen.write(where, { indent: inner, tone: 'cyan' });
  for (const sentence of sentences) screen.write(sentence, { indent: inner });
  for (const each of entries) writeEntry(screen, each, inner);
}
