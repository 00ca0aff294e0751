import { posix } from 'node:path';
import { lazy } from '../collections';
import type { Config } from './config';
import { isNegated, matcher } from './globs';
import type { FileTree } from './locate';
import { type KnownPackages, meansPackage } from './package-globs';

/**
 * Makes the globs of a config that stands in `folder` count from the repository root, and warns of each that matches
 * nothing in any of the trees.
 */
export function anchorGlobs(
  config: Config,
  { file, folder, trees, packages }: { file: string; folder: string; trees: FileTree[]; packages: KnownPackages },
): { config: Config; warnings: string[] } {
  const warnings: string[] = [];
  const paths = trees.flatMap((tree) => tree.paths);
  const declared = lazy(() => trees.flatMap((tree) => packages.declaredIn(tree)));
  const inFolder = (glob: string) => (folder === '' || glob.startsWith('/') ? glob : posix.join(folder, glob));
  const matchesAny = (glob: string, among = paths) => among.some(matcher([glob]));
  const lowerPaths = lazy(() => paths.map((path) => path.toLowerCase()));

  /** The correction that would make a glob match. */
  const hintFor = (sign: string, glob: string): string | undefined => {
    const slashed = glob.replaceAll('\\', '/');
    const meant = [slashed, `**/${slashed.replace(/^(\.?\/)+/, '')}`].find((each) => matchesAny(inFolder(each)));
    if (meant) return `Did you mean \`${sign}${meant}\`?`;
    return matchesAny(inFolder(slashed).toLowerCase(), lowerPaths()) ? 'Check its letter case.' : undefined;
  };
  const startsAtFolder = (glob: string) => {
    const [first = ''] = glob.split('/');
    if (first === glob || first.includes('*')) return false;
    return /^\.{0,2}$/.test(first) || matchesAny(inFolder(`${first}/`)) || matchesAny(`${first}/`);
  };
  const anchor = (key: string, globs: string[], packagesToo = false) =>
    globs.flatMap((written) => {
      const sign = isNegated(written) ? '!' : '';
      const glob = written.slice(sign.length);
      const anchored = inFolder(glob);
      const mayBePackage = packagesToo && !startsAtFolder(glob);
      const hint = lazy(() => hintFor(sign, glob));
      if (
        !matchesAny(anchored) &&
        !(mayBePackage && meansPackage(glob, packages.standard, declared, () => hint() !== undefined))
      ) {
        const remedy = `Correct or remove it${mayBePackage ? '; a package that is not installed goes by its name alone' : ''}.`;
        warnings.push(`In \`${file}\`, \`${written}\` under \`${key}\` matches no file. ${hint() ?? remedy}`);
      }
      return mayBePackage && /^[@~#$\w{]/.test(glob) ? [...new Set([written, sign + anchored])] : [sign + anchored];
    });

  const { core, supporting, generic } = config.subdomains;
  return {
    config: {
      ...config,
      exclude: anchor('exclude', config.exclude),
      tests: anchor('tests', config.tests),
      protected: anchor('protected', config.protected),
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
