import { Option } from 'commander';
import { LANGUAGES } from '../../languages';
import { DIGEST_FORMATS, type DigestFormat, renderResult } from '../../render/digest/formats';
import type { CliCommand } from '../command';
import { textOption } from '../options';

const [{ extension }] = LANGUAGES;

interface ImpactFlags {
  to?: string;
  change?: 'body' | 'signature';
  head?: string;
  all?: boolean;
}

export const impact: CliCommand<ImpactFlags, DigestFormat> = {
  usage: 'impact <target...>',
  summary: 'Tells what a change to some files, symbols or routes would reach and take, before you make it.',
  formats: DIGEST_FORMATS,
  examples: [
    [`src/cart/total${extension}`, 'everything in a file or folder'],
    [`src/cart/cart${extension}#Cart.add`, 'one symbol'],
    [`src/cart/cart${extension}:12`, 'the symbol at a line'],
    ["'GET /carts/:id'", 'an HTTP route, by its method and path'],
    ['total --change signature', 'a symbol by its name alone'],
    ['rate --to checkout', 'how one depends on the other'],
  ],

  addOptions(command) {
    command
      .addOption(textOption('--to <target>', 'show only the shortest chain of uses between this and the targets'))
      .addOption(
        new Option('--change <kind>', 'what is to change (default: body)')
          .choices(['body', 'signature'])
          .conflicts('to'),
      )
      .addOption(textOption('--head <ref>', 'the commit to look at (default: the working tree)'))
      .addOption(new Option('--all', 'show every list in full'));
  },

  async run(request, { to, change, head, all = false }, targets) {
    const engine = await import('../../engine/impact');
    const asked = { ...request, targets, head };
    const result = await (to === undefined ? engine.impact({ ...asked, change }) : engine.chain({ ...asked, to }));
    return {
      gateFailed: false,
      headline: 'risk' in result ? `Risk: ${result.risk}` : result.steps.length > 0 ? 'Found a path' : 'Found no path',
      warnings: result.warnings,
      render: (format, options) => {
        const digest = async () => {
          const { chainDigest, impactDigest } = await import('../../render/digest/impact');
          const { repositoryUrl } = options;
          return 'risk' in result ? impactDigest(result, all, repositoryUrl) : chainDigest(result, repositoryUrl);
        };
        return renderResult(result, digest, format, options);
      },
    };
  },
};
