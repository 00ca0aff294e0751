import picocolors from 'picocolors';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import type { RenderOptions } from '../options';
import { printable } from '../terminal-text';
import { shorten } from '../wording/sentence';

export type Tone = 'plain' | 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';

export interface Cell {
  text: string;
  tone?: Tone;
}

const DEFAULT_WIDTH = 100;
const LONGEST_TEXT = 4000;
const NARROWEST = 20;
const GAP = '  ';

/** Collects lines for a terminal. It takes raw text: escaping, wrapping and colour happen here and nowhere else. */
export class Screen {
  private readonly lines: string[] = [];
  private readonly colours;
  private readonly width: number;

  constructor({ colour = false, width = DEFAULT_WIDTH }: RenderOptions) {
    this.colours = picocolors.createColors(colour);
    this.width = Math.max(width, NARROWEST);
  }

  blank(): void {
    if (this.lines.at(-1)) this.lines.push('');
  }

  heading(text: string): void {
    this.blank();
    this.write(text, { tone: 'bold' });
  }

  /** Wraps the text. Lines after the first are indented by `hang` more. */
  write(text: string, { tone, indent = 0, hang = 0 }: { tone?: Tone; indent?: number; hang?: number } = {}): void {
    // A column is kept for `printable`, which guards again the lines that a break in a long word has made.
    const wrapped = wrapAnsi(printable(shorten(text, LONGEST_TEXT)), this.width - indent - hang - 1, {
      hard: true,
    }).split('\n');
    for (const [index, line] of wrapped.entries())
      this.lines.push(' '.repeat(indent + (index > 0 ? hang : 0)) + this.paint({ text: printable(line), tone }));
  }

  /** A titled list, or nothing if it is empty. */
  list(title: string, items: string[], limit: number): void {
    if (items.length === 0) return;
    this.heading(title);
    for (const item of items.slice(0, limit)) this.write(item, { indent: 2, hang: 2 });
    this.more(items.length - limit);
  }

  more(omitted: number): void {
    if (omitted > 0) this.write(`… and ${omitted} more; --format json has all`, { indent: 2, tone: 'dim' });
  }

  /** Aligned rows, each with lines of detail under it. A row too wide for its columns is wrapped as a sentence. */
  table(rows: { cells: Cell[]; details?: string[] }[]): void {
    const texts = rows.map(({ cells }) => cells.map(({ text }) => printable(text)));
    const widths = (texts[0] ?? []).map((_, column) =>
      texts.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? '')), 0),
    );
    for (const [index, { cells, details = [] }] of rows.entries()) {
      const padded = (texts[index] ?? []).map((text, column, row) =>
        column === row.length - 1 ? text : text + ' '.repeat((widths[column] ?? 0) - stringWidth(text)),
      );
      if (stringWidth(GAP + padded.join(GAP)) <= this.width)
        this.lines.push(GAP + padded.map((text, column) => this.paint({ ...cells[column], text })).join(GAP));
      else this.write(cells.map(({ text }) => text).join(GAP), { indent: 2, hang: 2, tone: cells[0]?.tone });
      for (const detail of details) this.write(detail, { indent: 4, tone: 'dim' });
    }
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }

  private paint({ text, tone = 'plain' }: Cell): string {
    return tone === 'plain' ? text : this.colours[tone](text);
  }
}
