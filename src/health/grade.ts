import { sortBy } from '../collections';
import { type Deduction, type FileHealth, GRADES, type Grade, type ProblemKind } from '../report/health';
import { exportsOf } from './dead-exports';
import { sum } from './files';
import type { Observed, Survey } from './survey';

interface Measure {
  /** The first gives the deduction its kind. */
  kinds: [ProblemKind, ...ProblemKind[]];
  most: number;
  /** The share at which it costs the most. */
  full: number;
  whole: number;
  /** What `whole` counts, and what is wrong with some of them. */
  phrase: string;
}

/** In a small repository one problem is a large share, so no share is taken of fewer than this. */
const LEAST_WHOLE = 30;

/** Each deduction grows in step with a share, so size alone costs nothing. `docs/health.md` has the table. */
export function gradeOf(
  survey: Survey,
  files: FileHealth[],
  problems: Observed[],
): { grade: Grade; score: number; deductions: Deduction[] } {
  const { graph, couplings, functions, config } = survey;
  const branches = sum(files.map((file) => file.branches));
  const exported = sum(files.map(({ path }) => exportsOf(graph, path).length));
  const measures: Measure[] = [
    {
      kinds: ['coupling'],
      most: 30,
      full: 0.2,
      whole: couplings.length,
      phrase: `couplings have a balance under ${config.minBalance}`,
    },
    { kinds: ['cycle'], most: 25, full: 0.4, whole: files.length, phrase: 'files are in import cycles' },
    { kinds: ['hotspot'], most: 15, full: 0.8, whole: branches, phrase: 'branches are in hotspots' },
    {
      kinds: ['intrusion', 'boundary'],
      most: 15,
      full: 0.1,
      whole: couplings.length,
      phrase: 'couplings cross a declared boundary',
    },
    { kinds: ['duplicate'], most: 10, full: 0.2, whole: functions.length, phrase: 'sizeable functions are copies' },
    { kinds: ['dead-export'], most: 5, full: 0.2, whole: exported, phrase: 'exports are unused' },
  ];
  const deductions = measures.flatMap(({ kinds, most, full, whole, phrase }): Deduction | [] => {
    const amount = sum(problems.filter(({ kind }) => kinds.includes(kind)).map(({ size = 1 }) => size));
    const points = Math.round(most * Math.min(1, amount / Math.max(whole, LEAST_WHOLE) / full));
    // A forbidden import of a package is no coupling, so the part can exceed the whole.
    return amount > 0
      ? { kind: kinds[0], points, most, reason: `${amount} of ${Math.max(whole, amount)} ${phrase}` }
      : [];
  });
  const score = 100 - sum(deductions.map(({ points }) => points));
  return {
    grade: GRADES.find((_, index) => score >= 90 - 10 * index) ?? 'F',
    score,
    deductions: sortBy(deductions, ({ points }) => -points),
  };
}
