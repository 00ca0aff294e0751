// What a change does to the tests themselves, in any language, analysed or not.
import type { Diff } from '../../change/model';
import { nameOf } from '../../git/paths';
import type { Report } from '../../report/report';
import type { Codebase } from '../../source/codebase';
import { isTestRole } from '../../source/role';

export type TestEdits = Pick<Report, 'editedTests' | 'editedBesideTests' | 'deletedTests'>;

/** `retested` are the files of the product whose own tests are edited. */
export function findTestEdits(diff: Diff, retested: Set<string>): TestEdits {
  const [base, head] = [diff.base.codebase, diff.head.codebase];
  const editedTests = diff.paths.filter((path) => retested.has(path) || isTest(head, path));
  const deletedTests = diff.paths.filter((path) => isTest(base, path) && diff.fileAtHead(path) === undefined);
  const editedBesideTests = diff.paths.filter((path) => {
    const codebase = head.tree.has(path) ? head : base;
    const role = codebase.roleOf(path);
    return !isTest(codebase, path) && (isTestRole(role) || (role !== 'source' && head.language.isAmongTests(path)));
  });
  return { editedTests, editedBesideTests, deletedTests };
}

function isTest({ tree, roleOf, language }: Codebase, path: string): boolean {
  const isForeignTest = language.isForeign?.(path) && language.isAmongTests(path) && /test|spec/i.test(nameOf(path));
  return tree.has(path) && (roleOf(path) === 'test' || isForeignTest === true);
}
