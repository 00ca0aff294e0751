import { code } from '../report/phrases';
import type { Terms } from '../source/terms';

const javascript: Terms = {
  contract: 'interface',
  newContract: 'an interface',
  fail: 'throw',
  pending: 'a promise',
  choice: { keyword: 'switch', branch: 'a case' },
  hasDefaultArguments: true,
  exported: 'exported',
  expose: (names, place) => `Export ${names} from ${place}`,
  hide: (name) => `Stop exporting ${name}`,
  unhide: (names) => `make ${names} public there by dropping the mark`,
};

const python: Terms = {
  contract: 'abstract type',
  newContract: `a ${code('Protocol')}`,
  fail: 'raise',
  pending: 'a coroutine',
  choice: { keyword: 'match', branch: 'a case' },
  hasDefaultArguments: true,
  exported: 'public',
  expose: (names, place) => `Offer ${names} under a public name from ${place}`,
  hide: (name) => `Start the name of ${name} with an underscore`,
  unhide: (names) => `give ${names} a public name there`,
};

const go: Terms = {
  ...javascript,
  newContract: 'an interface that its consumer declares',
  declaresOwnContracts: true,
  fail: 'panic',
  hasDefaultArguments: false,
  hide: (name) => `Unexport ${name}`,
  unhide: (names) => `export ${names} there`,
};

const rust: Terms = {
  contract: 'trait',
  newContract: 'a trait',
  fail: 'panic',
  pending: 'a future',
  choice: { keyword: 'match', branch: 'an arm' },
  hasDefaultArguments: false,
  exported: 'public',
  expose: (names, place) => `Offer ${names} from ${place}, as ${code('pub(crate)')} if one crate is enough`,
  hide: (name) => `Take ${code('pub')} off ${name}`,
  unhide: (names) => `take ${code('#[doc(hidden)]')} off ${names} there`,
};

export const TERMS = { javascript, python, go, rust };
