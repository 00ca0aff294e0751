import { analyze } from '../../src/api';
import { createPullRequest } from './repository';

/** The report on a pull request given as `{ base, head, history }`. */
export function reportOn(files, request = {}) {
  return analyze({ cwd: createPullRequest(files).dir, base: 'main', head: 'change', ...request });
}

export const changeList = ({ changes }) =>
  changes.map(({ file, symbol, change }) => `${file}#${symbol}:${change}`).sort();
export const findingList = ({ findings }) => findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`);
export const findingsOf = ({ findings }, wanted) => findings.filter(({ rule }) => rule === wanted);

/** The files that hold a direct caller of a changed `file#symbol`. */
export function callingFiles({ changes }, id) {
  const { callers } = changes.find(({ file, symbol }) => `${file}#${symbol}` === id);
  return [...new Set(callers.filter(({ depth }) => depth === 1).map(({ file }) => file))].sort();
}

export const RATE = 'src/billing/rate.ts';
export const TOTAL = 'src/cart/total.ts';
export const HOT_RATE = [[[RATE], 11]];
export const rate = (factor = 1) => `export function rate(amount: number) {\n  return amount * ${factor};\n}\n`;
export const totalVia = (specifier = '../billing/rate') =>
  `import { rate } from '${specifier}';\nexport function total(amount: number) {\n  return amount + rate(amount);\n}\n`;
export const PLAIN_TOTAL = 'export function total(amount: number) {\n  return amount;\n}\n';
