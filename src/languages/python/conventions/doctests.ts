// Examples are not parsed: one that holds a name is taken to use it.
import { lazy } from '../../../collections';
import { folderOf, nameOf, stemOf } from '../../../git/paths';
import { mentions } from '../../../source/word-index';
import { python } from '../language';
import { isPackageFile } from '../modules/resolver';
import type { Convention } from './convention';

export const doctests: Convention = ({ codebase }, { examplesIn }) => {
  const documented = lazy(() => codebase.tests().filter(examplesIn));
  return ({ file, symbol }) => {
    if (!python.isCode(file)) return [];
    const name = symbol?.replace(/\.__\w+__$/, '').replace(/^.*\./, '');
    const word = name ?? (isPackageFile(file) ? nameOf(folderOf(file)) : stemOf(file));
    return documented()
      .filter((each) => mentions(examplesIn(each)?.code ?? '', word))
      .map((each) => ({ file: each, asTest: true }));
  };
};
