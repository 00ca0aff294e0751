import { isBuiltin } from 'node:module';
import { nameOf } from '../../git/paths';
import type { Language } from '../../source/language';
import { TERMS } from '../terms';
import {
  isDeclarationPath,
  isDocumentPath,
  isInTestFolder,
  isProjectPath,
  isSourcePath,
  isUntypedPath,
  isWorthReading,
  withoutExtension,
} from './files';

const MANIFEST = /^(?:package(?:-lock)?\.json|lerna\.json|jsr\.json|pnpm-lock\.yaml|(?:yarn|bun|deno)\.lockb?)$/;
const RUNNER_SETTINGS = /jest|vitest|mocha|bunfig/;

export const javascript: Language = {
  title: 'TypeScript and JavaScript',
  isCode: isSourcePath,
  isWorthReading: (path) => isWorthReading(path) && !isDocumentPath(path),
  isSettings: (path) => isProjectPath(path) || RUNNER_SETTINGS.test(nameOf(path)),
  isManifest: (path) => MANIFEST.test(nameOf(path)),
  isStub: isDeclarationPath,
  isUntyped: isUntypedPath,
  isAmongTests: (path) => /\.(?:test|spec)\.|\.snap$/i.test(nameOf(path)) || isInTestFolder(path),
  isPage: (path) => path.endsWith('.html') || isDocumentPath(path),
  termsOf: () => TERMS.javascript,
  withoutExtension,
  spellingsOf(specifier) {
    const plain = specifier.replace(/^node:/, '');
    return isBuiltin(specifier) ? [plain, `node:${plain}`] : [plain];
  },
};
