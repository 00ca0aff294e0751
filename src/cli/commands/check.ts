import { Option } from 'commander';
import { REPORT_FORMATS, renderReport, type Format } from '../../render/formats';
import type { FailOn } from '../../report/report';
import type { CliCommand } from '../command';
import { failOnOption, textOption } from '../options';

interface CheckFlags {
  base?: string;
  head?: string;
  staged?: boolean;
  coverage?: string;
  failOn: FailOn;
}

export const check: CliCommand<CheckFlags, Format> = {
  usage: 'counterweight',
  summary: 'Tells what a change or a dependency bump can break, and whether it made the design worse.',
  formats: REPORT_FORMATS,
  examples: [
    ['', 'your branch and uncommitted work'],
    ['--staged --base HEAD', 'only what you are about to commit'],
    ['--base main --head feature', 'another branch, with no checkout'],
    ['--base HEAD~1 --head HEAD', 'the last commit'],
    ['--output report.html', 'a report to explore in a browser'],
    ['--output changes.csv', 'the changed symbols, for a spreadsheet'],
  ],

  addOptions(command) {
    command
      .addOption(textOption('--base <ref>', 'compare with where head left this ref (default: the default branch)'))
      .addOption(textOption('--head <ref>', 'the commit to judge (default: the working tree)'))
      .addOption(new Option('--staged', 'judge the staged files').conflicts('head'))
      .addOption(
        textOption('--coverage <file>', 'an LCOV file from a test run of head, to show changed lines that no test ran'),
      )
      .addOption(failOnOption());
  },

  async run(request, { base, head, staged, coverage, failOn }) {
    const { analyze } = await import('../../engine/analyze');
    const report = await analyze({ ...request, base, head, staged, coverage, failOn });
    return {
      gateFailed: report.verdict === 'fail',
      headline: `Verdict: ${report.verdict}`,
      warnings: report.warnings,
      render: (format, options) => renderReport(report, format, options),
    };
  },
};
