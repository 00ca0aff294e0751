// The names that files of data define: the keys of a translation, and the columns of a schema.
import type * as Yaml from 'js-yaml';
import { lazy } from '../../collections';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- few runs need it, and the question is synchronous
const yaml = lazy(() => require('js-yaml') as typeof Yaml);

const TRANSLATION =
  /(?:^|\/)(?:i18n|l10n|locales?|langs?|languages|translations?|messages|strings)\/.*\.(?:json|ya?ml)$/i;
const ENGLISH = /(?:^|[/._-])en(?:[-_][a-z]{2})?[/.]/i;
const PLURAL = /_(?:zero|one|two|few|many|other|plural)$/;
/** No translation is deeper, and an alias in YAML may lead in a circle. */
const DEEPEST = 8;

/** The files in the language that a project is written in. Others may lag behind it. */
export function sourceTranslationsAmong(paths: string[]): string[] {
  const all = paths.filter((path) => TRANSLATION.test(path));
  return all.some((path) => ENGLISH.test(path)) ? all.filter((path) => ENGLISH.test(path)) : all;
}

export const isTranslation = (path: string): boolean => TRANSLATION.test(path);

/** `undefined` if the text cannot be read. */
export function keysIn(text: string): string[] | undefined {
  const below = (value: unknown, path: string[]): string[] =>
    typeof value === 'object' && value !== null && !Array.isArray(value) && path.length < DEEPEST
      ? Object.entries(value).flatMap(([key, inner]) => below(inner, [...path, key]))
      : [path.join('.').replace(/^en\./, '').replace(PLURAL, '')];
  try {
    return below(yaml().load(text, { json: true }), []).filter(Boolean);
  } catch {
    return undefined;
  }
}

export const isSchema = (path: string): boolean => /\.(?:sql|prisma)$/.test(path);

export function columnsIn(text: string): string[] {
  const tables = text.match(/(?:\bcreate\s+table\b[^(;]*\(|^model \w+ \{)[^;]*?\n\s*[)}](?=[^\n,]*;|\s*$)/gim) ?? [];
  return tables
    .flatMap((table) => [...table.matchAll(/\n\s*["`]?(\w+)["`]?[ \t]+\w/g)].map(([, name = '']) => name))
    .filter((name) => !/^(?:primary|foreign|unique|constraint|check|key|index)$/i.test(name));
}
