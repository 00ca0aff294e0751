import type { Framework } from '../registration';
import { calls } from './calls';
import { flask, nest } from './decorators';
import { django } from './django';
import { rust } from './rust';

/** Each with the files in whose language it is written. */
const FRAMEWORKS: [RegExp, Framework[]][] = [
  [/\.py$/, [flask, django]],
  [/\.rs$/, [rust]],
  [/\.go$/, [calls]],
  [/\.[cm]?[jt]sx?$/, [calls, nest]],
];

export const frameworksFor = (file: string): Framework[] => FRAMEWORKS.find(([paths]) => paths.test(file))?.[1] ?? [];
