import { code } from '../report/phrases';
import type { Terms } from '../source/terms';

const javascript: Terms = {
  contract: 'interface',
  newContract: 'an interface',
  fail: 'throw',
  pending: 'a promise',
  choice: { keyword: 'switch', branch: 'a case' },
  hasDefaultArguments: true,
  comment: '//',
  entryPointsOnly: true,
  injects: true,
  privatePlace: /^_?internals?$/,
  exported: 'exported',
  expose: (names, place) => `Export ${names} from ${place}`,
  hide: (name) => `Stop exporting ${name}`,
  unhide: (names, place) => `take ${code('@internal')} off ${names} in ${place}`,
};

const python: Terms = {
  contract: 'abstract type',
  newContract: `a ${code('Protocol')}`,
  fail: 'raise',
  pending: 'a coroutine',
  choice: { keyword: 'match', branch: 'a case' },
  hasDefaultArguments: true,
  comment: '#',
  privatePlace: /^_(?!_\w+__(?:\.pyi?)?$)/,
  privateName: /^_(?!_\w+__$)/,
  frontFile: '__init__.py',
  exported: 'public',
  expose: (names, place) => `Offer ${names} under a public name from ${place}`,
  hide: (name) => `Start the name of ${name} with an underscore`,
  unhide: (names, place) => `give ${names} a public name in ${place}`,
};

const go: Terms = {
  contract: 'interface',
  newContract: 'an interface that its consumer declares',
  declaresOwnContracts: true,
  fail: 'panic',
  pending: 'a channel',
  choice: javascript.choice,
  hasDefaultArguments: false,
  comment: '//',
  importsFolders: true,
  privatePlace: /^internal$/,
  exported: 'exported',
  expose: (names, place) => `Export ${names} from ${place}`,
  hide: (name) => `Unexport ${name}`,
  unhide: (names, place) => `export ${names} from ${place} and import its package`,
};

const rust: Terms = {
  contract: 'trait',
  newContract: 'a trait',
  fail: 'panic',
  pending: 'a future',
  choice: { keyword: 'match', branch: 'an arm' },
  decorator: 'attribute',
  hasDefaultArguments: false,
  comment: '//',
  exported: 'public',
  expose: (names, place) => `Offer ${names} from ${place}, as ${code('pub(crate)')} if one crate is enough`,
  hide: (name) => `Take ${code('pub')} off ${name}`,
  unhide: (names, place) => `take ${code('#[doc(hidden)]')} off ${names} in ${place}`,
};

export const TERMS = { javascript, python, go, rust };
