import { posix } from 'node:path';
import type { Config } from './config';
import { isNegated, matcher } from './globs';

/**
 * Makes the globs of a config that stands in `folder` count from the repository root, and warns of each that matches
 * none of `paths`.
 */
export function anchorGlobs(
  config: Config,
  { file, folder, paths }: { file: string; folder: string; paths: readonly string[] },
): { config: Config; warnings: string[] } {
  const warnings: string[] = [];
  const inFolder = (glob: string) => (folder === '' || glob.startsWith('/') ? glob : posix.join(folder, glob));
  const matchesAny = (glob: string) => paths.some(matcher([glob]));

  const mayBePackage = (glob: string) => {
    const [first = ''] = glob.split('/');
    if (!/^[@\w]/.test(first)) return false;
    return first === glob || !(matchesAny(inFolder(`${first}/`)) || matchesAny(`${first}/`));
  };
  const anchor = (key: string, globs: string[], packagesToo = false) =>
    globs.flatMap((written) => {
      const sign = isNegated(written) ? '!' : '';
      const glob = written.slice(sign.length);
      const anchored = inFolder(glob);
      if (packagesToo && mayBePackage(glob)) return [...new Set([written, sign + anchored])];
      if (!matchesAny(anchored)) {
        const deeper = `**/${glob.replace(/^(\.?\/)+/, '')}`;
        const hint = matchesAny(inFolder(deeper)) ? `Did you mean \`${sign}${deeper}\`?` : 'Correct or remove it.';
        warnings.push(`In \`${file}\`, \`${written}\` under \`${key}\` matches no file. ${hint}`);
      }
      return [sign + anchored];
    });

  const { core, supporting, generic } = config.subdomains;
  return {
    config: {
      ...config,
      exclude: anchor('exclude', config.exclude),
      tests: anchor('tests', config.tests),
      subdomains: {
        core: anchor('subdomains.core', core),
        supporting: anchor('subdomains.supporting', supporting),
        generic: anchor('subdomains.generic', generic),
      },
      boundaries: config.boundaries.map((boundary, index) => ({
        ...boundary,
        from: anchor(`boundaries[${index}].from`, boundary.from),
        deny: anchor(`boundaries[${index}].deny`, boundary.deny, true),
        allow: anchor(`boundaries[${index}].allow`, boundary.allow, true),
      })),
    },
    warnings,
  };
}
