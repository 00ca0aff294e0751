import type { LinkTarget } from '../links';
import { paragraphs, placeLink, table } from '../markdown/blocks';
import { prose } from '../markdown/escape';
import { type Digest, type Entry, type Part, describeRest, sizeOf } from './digest';

export function digestMarkdown(digest: Digest): string {
  const blocks = [
    `## ${prose(digest.headline)}`,
    ...digest.summary.map(prose),
    ...digest.parts.filter(sizeOf).map((part) => partBlock(part, digest)),
    `<sub>${prose(digest.closing)}</sub>`,
  ];
  return `${paragraphs(blocks)}\n`;
}

function partBlock(part: Part, digest: Digest): string {
  const { title, note = '', entries = [], limit, numbered } = part;
  const { headings = [], rows = [] } = part.table ?? {};
  return paragraphs([
    `### ${prose(title)}`,
    prose(note),
    entries
      .slice(0, limit)
      .flatMap((entry, index) => entryLines(entry, digest.links, numbered ? `${index + 1}. ` : '- '))
      .join('\n'),
    table(
      headings,
      rows.slice(0, limit).map((row) => row.map(prose)),
    ),
    prose(describeRest(part, digest) ?? ''),
  ]);
}

function entryLines(entry: Entry, outer: LinkTarget, mark: string): string[] {
  const { title, place, sentences = [], entries = [], commit } = entry;
  const links = commit === undefined ? outer : { ...outer, head: commit };
  const where = place ? placeLink(place, { links, rows: 0 }) : '';
  const lead = sentences.length > 0 && title !== '' ? [`**${prose(title)}**`, where] : [where, prose(title)];
  return [
    mark + [lead.filter(Boolean).join(' · '), ...sentences.map(prose)].join('<br>'),
    ...entries.flatMap((each) => entryLines(each, links, '- ')).map((line) => ' '.repeat(mark.length) + line),
  ];
}
