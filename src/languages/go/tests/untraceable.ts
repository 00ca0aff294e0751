import { nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { TEST_DATA, VENDORED, go, isTestFile } from '../language';
import { directivesIn } from '../names/mod-file';

const CONSTRAINT = /^\/\/go:(?:build|debug) .*\S/gm;

export function untraceableReason(path: string, base: Tree, head: Tree): string | undefined {
  if (TEST_DATA.test(path)) return undefined;
  if (VENDORED.test(path) || /(?:^|\/)vendor\/modules\.txt$/.test(path)) return 'vendored code changed';
  if (nameOf(path) === '.go-version') return 'the version of Go changed';
  const [then, now] = [base.read(path), head.read(path)];
  const differ = (read: (text: string) => unknown): boolean => String(read(then ?? '')) !== String(read(now ?? ''));
  // A checksum changes no version: go.mod decides those.
  if (go.isSettings(path))
    return differ(directivesIn) ? `the dependencies or settings in ${nameOf(path)} changed` : undefined;
  const isKept = go.isCode(path) && !isTestFile(path) && then !== undefined && now !== undefined;
  return isKept && differ((text) => text.match(CONSTRAINT)) ? 'a build constraint changed' : undefined;
}
