import { nameOf } from '../../git/paths';
import type { Facts } from '../front-end';
import { TERMS } from '../terms';

const isCode = (path: string): boolean => path.endsWith('.rs');

/** A module may be called `target`, so only Cargo's own layout of that folder counts. */
export const isBuilt = (path: string): boolean =>
  /^target\/|\/target\/(?:[\w-]+\/)?(?:debug|release|package)\/(?:build|deps|[\w-]+-\d)/.test(path);

export const rust: Facts = {
  name: 'rust',
  extension: '.rs',
  installFolders: [],
  // Documentation that `include_str!` takes in holds examples, which are tests.
  alsoReads: (path) => /(?:(?:^|\/)src\/.*|README)\.md$/.test(path),
  title: 'Rust',
  isCode,
  isWorthReading: (path) => isCode(path) && !isBuilt(path),
  isSettings: (path) => nameOf(path) === 'Cargo.toml',
  isManifest: (path) => /^Cargo\.(?:toml|lock)$/.test(nameOf(path)),
  isStub: () => false,
  isUntyped: () => false,
  isAmongTests: (path) => /(?:^|\/)tests\/|(?:^|[/_])tests?\.rs$/.test(path),
  isPage: () => false,
  termsOf: () => TERMS.rust,
  withoutExtension: (path) => path.replace(/(?:\/mod)?\.rs$/, ''),
  spellingsOf: (specifier) => [specifier],
  targetOf: (test, packages) => packages.of(test).name,
};
