import { stringify } from 'csv-stringify/sync';
import type { Health } from '../report/health';
import { exposedCallers } from '../report/exposure';
import type { Report } from '../report/report';
import type { HealthTable } from './options';
import { printable } from './terminal-text';
import { whatChanged } from './wording/changes';

type Cell = string | number | boolean | null | undefined;

/** All text is quoted, since some spreadsheets split at `;`, and a formula could start after one. */
function table<Row>(rows: Row[], columns: Record<string, (row: Row) => Cell>): string {
  const cells = rows.map((row) => Object.values(columns).map((read) => read(row)));
  return stringify([Object.keys(columns), ...cells], {
    escape_formulas: true,
    quoted_string: true,
    // Some also trim a cell before they look for a formula.
    cast: { boolean: String, string: (text) => printable(text).replace(/^(?=\s)/, "'") },
  });
}

/** Columns that are fields of the row, under their own names. */
function fields<Row>(...names: { [Key in keyof Row]: Row[Key] extends Cell ? Key : never }[keyof Row][]) {
  return Object.fromEntries(names.map((name) => [name, (row: Row) => row[name] as Cell]));
}

export function changesCsv({ changes }: Report): string {
  return table(changes, {
    ...fields<Report['changes'][number]>('file', 'line', 'symbol', 'module', 'change', 'compatible'),
    summary: whatChanged,
    risk: ({ risk }) => risk.level,
    score: ({ risk }) => risk.score,
    reason: ({ risk }) => risk.reasons[0],
    directCallers: ({ callers }) => callers.filter(({ depth }) => depth === 1).length,
    callers: ({ callers }) => callers.length,
    exposed: (change) => exposedCallers([change]).length,
    tests: ({ tests }) => tests.length,
    closestTest: ({ closestTests }) => closestTests[0],
  });
}

const HEALTH_TABLES: Record<HealthTable, (health: Health) => string> = {
  problems: ({ problems }) => table(problems, fields('kind', 'weight', 'file', 'line', 'message', 'fix')),
  modules: ({ modules }) =>
    table(modules, fields('path', 'files', 'afferent', 'efferent', 'instability', 'cohesion', 'balance')),
  files: ({ files }) =>
    table(
      files,
      fields('path', 'module', 'lines', 'branches', 'commits', 'sumOfCoupling', 'dependents', 'dependencies'),
    ),
  couplings: ({ couplings }) =>
    table(couplings, {
      ...fields<Health['couplings'][number]>('from', 'to', 'strength', 'distance', 'volatility', 'balance'),
      line: ({ evidence }) => evidence.line,
      evidence: ({ evidence }) => evidence.seen,
      cost: ({ cost }) => cost,
    }),
  'co-changes': ({ coChanges, crossChanges = [] }) =>
    table(
      [
        ...coChanges.map(({ files, ...rest }) => ({ ...rest, ends: files.map((file) => ({ repository: '.', file })) })),
        ...crossChanges.map(({ files, ...rest }) => ({ ...rest, ends: files })),
      ],
      {
        repository: ({ ends }) => ends[0]?.repository,
        file: ({ ends }) => ends[0]?.file,
        otherRepository: ({ ends }) => ends[1]?.repository,
        otherFile: ({ ends }) => ends[1]?.file,
        by: ({ by }) => by,
        together: ({ together }) => together,
        degree: ({ degree }) => degree,
      },
    ),
};

export const healthCsv = (health: Health, name: HealthTable): string => HEALTH_TABLES[name](health);
