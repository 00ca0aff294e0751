import { analyze } from '../../../src/api';
import { createPullRequest } from '../../support/repository';

export const MANIFEST = { 'pyproject.toml': '[project]\nname = "shop"\n' };
export const packages = (...folders) => Object.fromEntries(folders.map((folder) => [`${folder}/__init__.py`, '']));

/** Python from an indented template. */
export function py({ raw: [text] }) {
  const indent = /\n( *)\S/.exec(text)[1];
  return text.replaceAll(`\n${indent}`, '\n').slice(1).trimEnd() + '\n';
}

/** The report on a change that replaces every `OLD` with `NEW`, beside the edits of `head`. */
export function reportOnEdit(base, head = {}, history = []) {
  const edited = Object.entries(base).flatMap(([path, text]) =>
    text.includes('OLD') ? [[path, text.replaceAll('OLD', 'NEW')]] : [],
  );
  const { dir } = createPullRequest({ base, head: { ...Object.fromEntries(edited), ...head }, history });
  return analyze({ cwd: dir, base: 'main', head: 'change' });
}

export const changeOf = ({ changes }, symbol) => changes.find((change) => change.symbol === symbol);

/** The names of a change's direct callers, with a `?` after each that is only probable. */
export const callersOf = (report, symbol) =>
  changeOf(report, symbol)
    .callers.filter(({ depth }) => depth === 1)
    .map((caller) => caller.symbol + (caller.probable ? '?' : ''))
    .sort();
