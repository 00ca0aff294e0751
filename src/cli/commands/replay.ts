import { InvalidArgumentError, Option } from 'commander';
import { keepHeapSmall } from '../../engine/runtime';
import { DIGEST_FORMATS, type DigestFormat, renderResult } from '../../render/digest/formats';
import type { FailOn } from '../../report/report';
import type { CliCommand } from '../command';
import { failOnOption, textOption } from '../options';

interface ReplayFlags {
  last?: number;
  head?: string;
  failOn: FailOn;
  pastConfig?: boolean;
}

export const replay: CliCommand<ReplayFlags, DigestFormat> = {
  usage: 'replay',
  summary: 'Tells what the gate would have said about past merges.',
  formats: DIGEST_FORMATS,
  examples: [
    ['', 'the last 50 commits that touch source'],
    ['--last 200 --head main', 'more of them, on another branch'],
    ['--min-balance 6 --fail-on warning', 'try a stricter gate'],
  ],

  addOptions(command) {
    command
      .addOption(
        new Option('--last <n>', 'how many commits that touch source to judge (default: 50)').argParser(toCount),
      )
      .addOption(textOption('--head <ref>', 'the branch to walk back along (default: HEAD)'))
      .addOption(failOnOption())
      .addOption(
        new Option('--past-config', "judge each commit by the config of its time, not today's").conflicts('config'),
      );
  },

  async run(request, { last, head, failOn, pastConfig }) {
    keepHeapSmall();
    const engine = await import('../../engine/replay');
    const result = await engine.replay({ ...request, last, head, failOn, pastConfig });
    return {
      gateFailed: false,
      headline: `${result.totals.fail} of ${result.commits.length} would have failed`,
      warnings: result.warnings,
      render: (format, options) => {
        const digest = async () =>
          (await import('../../render/digest/replay')).replayDigest(result, options.repositoryUrl);
        return renderResult(result, digest, format, options);
      },
    };
  },
};

function toCount(value: string): number {
  if (/^\d{1,9}$/.test(value) && Number(value) > 0) return Number(value);
  throw new InvalidArgumentError('Give a whole number, 1 or more.');
}
