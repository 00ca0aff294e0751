// The database is a link between all who write its tables.
import { distinct, distinctBy, groupBy, sortBy } from '../collections';
import { folderOf, foldersUpFrom, isWithin, nameOf, stemOf } from '../git/paths';
import { isLiveText } from '../links/texts';
import { code, count, listOf } from '../report/phrases';
import { lineFinder } from '../source/lines';
import type { Check, Survey } from './survey';

interface Query {
  file: string;
  line: number;
  /** The table, if it writes one. */
  written?: string;
}

const TABLE = String.raw`(?:\w+\.)?\\?["'\x60]?(\w+)\\?["'\x60]?`;
/** A statement at the start of a string or of a line in one. In small letters, prose would match too. */
const STATEMENT = new RegExp(
  String.raw`(?<=["'\x60(]|^)[ \t]*(?:(?:INSERT(?: OR \w+)?|REPLACE) INTO\s+${TABLE}|UPDATE\s+${TABLE}(?:\s+\w+){0,2}\s+SET\b|DELETE\s+FROM\s+${TABLE}|SELECT\s[^;]{1,600}?\sFROM\s)`,
  'gm',
);
const DATA_LAYER =
  /^(?:db|database|data|dal|dao|repo|repos|repositor(?:y|ies)|stores?|storage|persistence|models?|queries|sql)$/i;
/** A file that opens a database has one of its own. */
const OPENS = /\bsql\.Open\(|\bsqlite3?\.(?:connect|Database)\(|Connection::open/;
const FEWEST_WRITERS = 3;
const [FEWEST_QUERIES, LEAST_SHARE] = [5, 0.6];

export const dataAccess: Check = (survey) => {
  const queries = survey.files
    .filter(isLiveText)
    .flatMap((file) => queriesIn(file, survey.graph.codebase.textOf(file)));
  return [...sharedTables(survey, queries), ...bypasses(queries)];
};

function queriesIn(file: string, text: string): Query[] {
  const found = OPENS.test(text) ? [] : [...text.matchAll(STATEMENT)];
  const [lineAt, lines] = found.length > 0 ? [lineFinder(text), text.split('\n')] : [() => 0, []];
  return found
    .map(({ 1: inserted, 2: updated, 3: deleted, index }) => ({
      file,
      line: lineAt(index),
      written: (inserted ?? updated ?? deleted)?.toLowerCase(),
    }))
    .filter(({ line }) => !/^\s*(?:\/\/|\/?\*|#(?!\[))/.test(lines[line - 1] ?? ''));
}

function sharedTables({ moduleAt }: Survey, queries: Query[]): ReturnType<Check> {
  return [...groupBy(queries, ({ written }) => written)].flatMap(([table, writes]) => {
    const [first, ...others] = sortBy(
      groupBy(writes, ({ file }) => moduleAt(file)).values(),
      ({ length }) => -length,
    ).flatMap(([each]) => each ?? []);
    if (table === undefined || !first || others.length + 1 < FEWEST_WRITERS) return [];
    return {
      weight: Math.min(50, 24 + 4 * others.length),
      file: first.file,
      line: first.line,
      message: `${others.length + 1} modules write the table ${code(table)} with their own SQL, so each must know its columns and rules.`,
      fix: `Let ${code(moduleAt(first.file))} own the writes, and call it from ${listOf(others.map(({ file }) => code(file)))}.`,
      related: others.map(({ file }) => file),
    };
  });
}

/** Files that query by themselves, where most queries stand in a layer that is there for them. */
function bypasses(queries: Query[]): ReturnType<Check> {
  const layerOf = (file: string): string | undefined =>
    foldersUpFrom(folderOf(file)).findLast((folder) => DATA_LAYER.test(nameOf(folder))) ??
    (DATA_LAYER.test(stemOf(file)) ? file : undefined);
  const layers = distinct(queries.flatMap(({ file }) => layerOf(file) ?? []));
  const outside = queries.filter(({ file }) => layerOf(file) === undefined);
  const inside = queries.length - outside.length;
  if (inside < FEWEST_QUERIES || inside < LEAST_SHARE * queries.length) return [];
  const sizeOf = (layer: string): number => queries.filter(({ file }) => isWithin(layer, file)).length;
  const sharedWith = (layer: string, file: string): number =>
    foldersUpFrom(layer).filter((folder) => isWithin(folder, file)).length;
  return distinctBy(outside, ({ file }) => file).map(({ file, line }) => {
    const own = outside.filter((each) => each.file === file).length;
    const [layer = ''] = sortBy(
      layers,
      (each) => -sharedWith(each, file),
      (each) => -sizeOf(each),
    );
    return {
      weight: Math.min(40, 20 + 2 * own),
      file,
      line,
      message: `This file has ${count(own, 'SQL query', 'SQL queries')} of its own, while ${inside} of the ${queries.length} in the repository stand in its data layer.`,
      fix: `Move ${own > 1 ? 'them' : 'it'} into ${code(layer)}, and call that.`,
      related: [],
    };
  });
}
