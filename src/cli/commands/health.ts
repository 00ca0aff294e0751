import { Option } from 'commander';
import { HEALTH_FORMATS, type HealthFormat, renderHealth } from '../../render/health-formats';
import { HEALTH_TABLES, type HealthTable } from '../../render/options';
import { describeUnseen } from '../../render/wording/health';
import { GRADES, type Grade } from '../../report/health';
import { UserError } from '../../report/user-error';
import type { CliCommand } from '../command';
import { type SharedFlags, chooseFormat, listOption, textOption } from '../options';

interface HealthFlags extends SharedFlags {
  all?: boolean;
  minGrade?: Grade;
  head?: string;
  with?: string[];
  table?: HealthTable;
}

export const health: CliCommand<HealthFlags, HealthFormat> = {
  usage: 'health',
  summary: 'Grades the whole repository, and tells where to start improving it.',
  formats: HEALTH_FORMATS,
  examples: [
    ['', 'the grade and the ten things that matter most'],
    ['--all --scope packages/api', 'every problem in one folder'],
    ['--min-grade B', 'fail on a C or worse'],
    ['--output health.html', 'a graph to explore in a browser'],
    ['--with ../api --with ../web', 'files that change together across repositories'],
    ['--table modules -o modules.csv', 'one table, for a spreadsheet'],
  ],

  addOptions(command) {
    command
      .addOption(new Option('--all', 'list every problem and every module'))
      .addOption(new Option('--min-grade <grade>', 'the lowest grade that passes').choices(GRADES))
      .addOption(textOption('--head <ref>', 'the commit to grade (default: the working tree)'))
      .addOption(listOption('--with <dir>', 'another repository whose history to compare with; may be repeated'))
      .addOption(
        new Option('--table <name>', 'the table that --format csv holds (default: problems)').choices(HEALTH_TABLES),
      );
  },

  async run(request, flags) {
    const { all, minGrade = 'F', head, table } = flags;
    if (table && chooseFormat(flags, HEALTH_FORMATS) !== 'csv')
      throw new UserError('--table is for CSV. Add --format csv.');
    const engine = await import('../../engine/health');
    const result = await engine.health({ ...request, head, with: flags.with });
    const gateFailed = GRADES.indexOf(result.grade) > GRADES.indexOf(minGrade);
    return {
      gateFailed,
      headline: `Grade: ${result.grade}${result.partlyUnseen ? `, but ${describeUnseen(result)}` : ''}`,
      warnings: [
        ...result.warnings,
        // A table has no line on which to say it.
        ...(result.partlyUnseen && chooseFormat(flags, HEALTH_FORMATS) === 'csv' ? [`${describeUnseen(result)}.`] : []),
        ...(gateFailed ? [`Grade ${result.grade} is under --min-grade ${minGrade}.`] : []),
      ],
      render: (format, options) => renderHealth(result, format, { ...options, all, table }),
    };
  },
};
