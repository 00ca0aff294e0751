import { readFileSync } from 'node:fs';
import { basename, isAbsolute, resolve } from 'node:path';
import { decodeText } from '../git/decode';
import type { CoverageFile } from '../impact/coverage';
import type { AnalyzeRequest } from './request';

export function readCoverageFile({ cwd = '.', coverage }: AnalyzeRequest): CoverageFile | undefined {
  if (!coverage) return undefined;
  const path = resolve(cwd, coverage);
  // A report must not depend on where a runner keeps its workspace.
  const file = { name: isAbsolute(coverage) ? basename(coverage) : coverage, path: path.replaceAll('\\', '/') };
  try {
    return { ...file, text: decodeText(readFileSync(path)) };
  } catch {
    return file;
  }
}
