// How much the unfolded part of real comments says, and at what length.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sourceCommits } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { commitArguments, runCounterweight } from './counterweight.mjs';
import { median } from './measure.mjs';
import { reportsOn } from './reports.mjs';
import { loadSource } from './source-modules.mjs';

const TARGETS = { bareRows: 0.25, high: [0.03, 0.2] };
const BARE = /^\w+, \d+ lines?(?:; breaks nothing)?$/;

/** The characters that a reader meets before opening a fold. A graph counts as its labels. */
function unfoldedLength(comment) {
  return comment
    .replace(/<details>\n(<summary>.*)[^]*?<\/details>/g, '$1')
    .replace(/```mermaid([^]*?)```/, (_, graph) => (graph.replace(/%%.*/, '').match(/"[^"]*"/g) ?? []).join(' '))
    .replace(/\]\([^)]*\)|<[^>]*>|:--|[|`*[\\"]/g, '')
    .replace(/&nbsp;|\s+/g, ' ').length;
}

await runBenchmark(
  {
    usage: 'node benchmarks/story.mjs CHECKOUT... [--last N] [--against OLD/cli.js] [--save FOLDER]',
    operands: [1, Infinity],
    flags: { last: 5, against: '', save: '' },
  },
  async (checkouts, { last, against, save }) => {
    const { renderComment, splitChanges, whatChanged } = loadSource(
      'render/markdown/comment',
      'render/wording/changes',
      'render/wording/rows',
    );
    const all = [];
    if (save) mkdirSync(save, { recursive: true });
    for (const checkout of checkouts)
      for await (const { report, error, ...commit } of reportsOn(checkout, sourceCommits(checkout, last))) {
        if (error) throw error;
        const comment = renderComment(report, {});
        const old =
          against && runCounterweight(checkout, commitArguments(commit), { cli: against, format: 'markdown' });
        const rows = splitChanges(report.changes).leading.map(whatChanged);
        all.push({ rows, risk: report.risk, length: unfoldedLength(comment), before: old && unfoldedLength(old) });
        for (const [end, text] of save ? Object.entries({ md: comment, json: JSON.stringify(report) }) : [])
          writeFileSync(join(save, `${basename(checkout)}-${commit.commit.slice(0, 9)}.${end}`), text);
      }
    const rows = all.flatMap((each) => each.rows);
    const figures = {
      commits: all.length,
      rows: rows.length,
      bare: rows.filter((row) => BARE.test(row)).length,
      high: all.filter(({ risk }) => risk === 'high' || risk === 'critical').length,
      length: median(all.map(({ length }) => length)),
      ...(against && { before: median(all.map(({ before }) => before)) }),
    };
    console.table([figures]);
    const high = figures.high / figures.commits;
    const isShort = figures.length <= (figures.before ?? Infinity);
    return (
      figures.bare <= TARGETS.bareRows * figures.rows && TARGETS.high[0] <= high && high <= TARGETS.high[1] && isShort
    );
  },
);
