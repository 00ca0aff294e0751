// Line coverage from an LCOV file, which all major test runners write.
import { code } from '../report/phrases';
import type { Codebase } from '../source/codebase';
import { filesMeant } from './coverage-paths';

export interface Coverage {
  /** The lines, of those given, that no test ran; `undefined` for a file that was not measured. */
  unrunIn(file: string, lines: number[]): number[] | undefined;
}

export interface CoverageFile {
  /** As the user named it. */
  name: string;
  /** On disk, with `/`. */
  path: string;
  /** `undefined` if it cannot be read. */
  text?: string;
}

/** The coverage of the repository's files, or why there is none. */
export function readCoverage(
  { name, path, text }: CoverageFile,
  codebase: Codebase,
  isInstalled: (folder: string) => boolean,
): Coverage | { problem: string } {
  const problem = (cause: string, remedy: string) => ({
    problem: `Coverage is left out: ${code(name)} ${cause}. ${remedy}.`,
  });
  if (text === undefined)
    return problem('is missing or cannot be read', 'Run the tests with coverage first, and check the path');
  const records = parseLcov(text);
  if (typeof records === 'number' || records.length === 0)
    return problem(
      typeof records === 'number' ? `is malformed on line ${records}` : 'is not an LCOV file, or measures no file',
      `Have the test runner write the format ${code('lcov')}`,
    );
  const files = filesMeant(
    records.map(({ source }) => source),
    { codebase, coveragePath: path, isInstalled },
  );
  const hits = new Map<string, Map<number, number>>();
  for (const { source, lines } of records) {
    const file = files.get(source);
    if (file === undefined) continue;
    const known = hits.get(file) ?? new Map<number, number>();
    for (const [line, times] of lines) known.set(line, (known.get(line) ?? 0) + times);
    hits.set(file, known);
  }
  if (hits.size === 0)
    return problem(
      `is for other paths, such as ${code(records[0]?.source ?? '')}, and names no source file of this repository`,
      'Measure the sources, not their build output',
    );
  return {
    unrunIn(file, lines) {
      const known = hits.get(file);
      // Most tools record only the first line of a statement, which then speaks for the rest.
      const recordedFor = (line: number): number =>
        known?.has(line)
          ? line
          : (codebase
              .parse(file)
              ?.linesAround(line)
              .find((each) => known?.has(each)) ?? line);
      return known && lines.filter((line) => known.get(recordedFor(line)) === 0);
    },
  };
}

interface LcovRecord {
  source: string;
  lines: [line: number, times: number][];
}

/** The records, or the number of a line that cannot be read. */
function parseLcov(text: string): LcovRecord[] | number {
  const records: LcovRecord[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [, field, value = ''] = /^\s*(SF|DA):(.*)/.exec(line) ?? [];
    if (field === 'SF')
      records.push({
        source: value
          .trim()
          .replaceAll('\\', '/')
          .replace(/^(?:\.\.?\/)+/, ''),
        lines: [],
      });
    if (field !== 'DA') continue;
    const [, number, times] = /^(\d+),(-?[\d.e+]+)/.exec(value) ?? [];
    const record = records.at(-1);
    if (!record || number === undefined) return index + 1;
    record.lines.push([Number(number), Math.abs(Number(times))]);
  }
  return records;
}
