import { readFileSync, writeFileSync } from 'node:fs';
import { git } from '../checkout.mjs';

/** Reads the ground truth from the file `truth`, or else measures it, and writes it to the file `save`. */
export function groundTruth(checkout, { truth, save }, measure) {
  const commit = git(checkout, ['rev-parse', 'HEAD']);
  const result = truth ? JSON.parse(readFileSync(truth, 'utf8')) : { commit, ...measure() };
  if (result.commit !== commit) throw new Error(`${truth} is of commit ${result.commit}. Check that out first.`);
  if (save) writeFileSync(save, JSON.stringify(result));
  return result;
}

export const percent = (part, whole) => (whole === 0 ? 'n/a' : `${((100 * part) / whole).toFixed(1)}%`);
