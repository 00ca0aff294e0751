import { Option } from 'commander';
import { HEALTH_FORMATS, type HealthFormat, renderHealth } from '../../render/health-formats';
import { GRADES, type Grade } from '../../report/health';
import type { CliCommand } from '../command';
import { textOption } from '../options';

interface HealthFlags {
  all?: boolean;
  minGrade?: Grade;
  head?: string;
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
  ],

  addOptions(command) {
    command
      .addOption(new Option('--all', 'list every problem and every module'))
      .addOption(new Option('--min-grade <grade>', 'the lowest grade that passes').choices(GRADES))
      .addOption(textOption('--head <ref>', 'the commit to grade (default: the working tree)'));
  },

  async run(request, { all, minGrade = 'F', head }) {
    const engine = await import('../../engine/health');
    const result = await engine.health({ ...request, head });
    const gateFailed = GRADES.indexOf(result.grade) > GRADES.indexOf(minGrade);
    return {
      gateFailed,
      headline: `Grade: ${result.grade}`,
      warnings: [
        ...result.warnings,
        ...(gateFailed ? [`Grade ${result.grade} is under --min-grade ${minGrade}.`] : []),
      ],
      render: (format, options) => renderHealth(result, format, { ...options, all }),
    };
  },
};
