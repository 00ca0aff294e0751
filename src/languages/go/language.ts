import { folderOf, nameOf } from '../../git/paths';
import type { Facts } from '../front-end';
import { TERMS } from '../terms';
import { readModFile } from './names/mod-file';

const MANIFEST = /^go\.(?:mod|sum|work|work\.sum)$/;
/** `go mod vendor` keeps copies under their import paths, which start with a host. */
export const VENDORED = /(?:^|\/)vendor\/[^/]+\.[^/]+\//;
export const TEST_DATA = /(?:^|\/)testdata\//;

const isCode = (path: string): boolean => path.endsWith('.go');
export const isTestFile = (path: string): boolean => path.endsWith('_test.go');

export const go: Facts = {
  name: 'go',
  title: 'Go',
  extension: '.go',
  installFolders: [],
  isCode,
  isWorthReading: (path) => isCode(path) && !VENDORED.test(path),
  isSettings: (path) => /^go\.(?:mod|work)$/.test(nameOf(path)),
  isManifest: (path) => MANIFEST.test(nameOf(path)),
  isStub: () => false,
  isUntyped: () => false,
  isAmongTests: (path) => isTestFile(path) || TEST_DATA.test(path),
  isPage: () => false,
  termsOf: () => TERMS.go,
  withoutExtension: (path) => path.replace(/\.go$/, ''),
  spellingsOf: (specifier) => [specifier],
  targetOf: (test) => `./${folderOf(test)}`,
  knownPackages: {
    standard: ['database/sql', 'net/http', 'os/exec'],
    declaredIn: (tree) =>
      tree.paths
        .filter((path) => nameOf(path) === 'go.mod')
        .map((path) => readModFile(tree.read(path) ?? ''))
        .flatMap(({ module, requires }) => [module ?? [], requires].flat()),
  },
};
