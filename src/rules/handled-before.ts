import type { Codebase } from '../source/codebase';
import type { Switch } from '../source/parsed-file';
import { mentions } from '../source/word-index';

/** A line that tells one value from others: a condition, a comparison, or a branch of another choice. */
const TEST = /\b(?:if|elif|case)\b|[=!]=|=>/;

/**
 * Whether a function singles out a member above a choice, which then need not name it. An earlier choice among all the
 * members, one of `isComplete`, does not count: to update one of two such choices is the very mistake.
 */
export function isHandledBefore(
  codebase: Codebase,
  file: string,
  { owner, line }: Switch,
  member: string,
  isComplete: (choice: Switch) => boolean,
): boolean {
  const parsed = codebase.parse(file);
  const { comment } = codebase.language.termsOf(file);
  const start = parsed?.outline.declarations.get(owner)?.line ?? line;
  const tests = codebase
    .textOf(file)
    .split('\n')
    .slice(start - 1, line - 1)
    .map((text) => text.split(comment, 1)[0] ?? '')
    .filter((text) => TEST.test(text) && mentions(text, member));
  const complete = (parsed?.uses().switches ?? []).filter(
    (each) => each.owner === owner && each.line < line && each.cases.includes(member) && isComplete(each),
  );
  return tests.length > complete.length;
}
