// Kept free of the compiler, so that files can be chosen and read while it loads.

import { CONVENTIONS } from './conventions';
import type { Format } from './conventions/hooks/embedding';

const FORMATS = new Map(CONVENTIONS.flatMap(({ format }) => (format ? [[format.extension, format]] : [])));
const TEMPLATES = CONVENTIONS.flatMap(({ templates }) => templates?.usualPath ?? []);
const READ_AHEAD = CONVENTIONS.flatMap(({ settings, assets }) => [settings ?? [], assets?.paths ?? []].flat());
const COMPONENTS = [...FORMATS.keys()].join('|');
const SOURCE = new RegExp(`\\.(?:[cm]?[jt]s|[jt]sx|${COMPONENTS})$`);
const DECLARATION = /\.d\.[cm]?ts$/;
const PROJECT = /[tj]sconfig[^/]*(?:\/[^/]+)?\.json$|(?:^|\/)(?:package\.json|lerna\.json|pnpm-workspace\.yaml)$/;
export const READABLE_LOCKFILE =
  /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lock)$/;

export const isSourcePath = (path: string): boolean => SOURCE.test(path);
export const isDeclarationPath = (path: string): boolean => DECLARATION.test(path);
export const isUntypedPath = (path: string): boolean => /\.[cm]?jsx?$/.test(path);
/** For a component: the kind of file that it is. */
export const formatOf = (path: string): Format | undefined => FORMATS.get(path.slice(path.lastIndexOf('.') + 1));
export const isDocumentPath = (path: string): boolean => formatOf(path)?.isDocument === true;
export const isTemplatePath = (path: string): boolean => TEMPLATES.some((pattern) => pattern.test(path));
export const isReadByConvention = (path: string): boolean =>
  isDocumentPath(path) || isTemplatePath(path) || READ_AHEAD.some((pattern) => pattern.test(path));
/** Files that decide what an import means. */
export const isProjectPath = (path: string): boolean => PROJECT.test(path);

export function withoutExtension(path: string): string {
  return path.replace(isDeclarationPath(path) ? DECLARATION : SOURCE, '');
}

export const BUILT =
  /(?:^|\/)(?:node_modules|bower_components|dist|\.yarn|\.next|\.nuxt)\/|[.-](?:min|bundle)\.[cm]?js$|(?:^|\/)\.pnp\./;
export const TEST_FOLDER =
  /(?:^|\/)(?:tests?|e2e|cypress|[\w.]+-tests|test-d|__tests?__|__mocks__|__fixtures__|__snapshots__)\/|^(?:specs?|fixtures)\//;

export const isInTestFolder = (path: string): boolean => TEST_FOLDER.test(path);
/** Whether a file's text is worth reading ahead, going by its path alone. */
export const isWorthReading = (path: string): boolean => isSourcePath(path) && !BUILT.test(path);
