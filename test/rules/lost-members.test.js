import { changeList, findingList, reportOn } from '../support/pull-request';

const [STORE, CART] = ['src/store.ts', 'src/cart.ts'];
const store = (member, heritage = '') => `export class Store ${heritage} {\n  ${member}\n  load() {}\n}\n`;
const cart = (type = 'Store', from = './store') =>
  `import { ${type} } from '${from}';\nexport class Cart {\n  constructor(private store: ${type}) {}\n  keep() {\n    this.store.persist();\n  }\n}\n`;
const base = {
  [STORE]: store('persist() {}'),
  [CART]: cart(),
  'src/disk.ts': 'export class Disk {\n  persist() {}\n}\n',
};
const findingsOn = async (head, old = base) =>
  findingList(await reportOn({ base: old, head })).filter((each) => !each.startsWith('dead'));

test('a renamed method that is still called is a broken reference', async () => {
  const { findings } = await reportOn({ base, head: { [STORE]: store('write() {}') } });
  expect(findings).toMatchObject([
    {
      rule: 'broken-reference',
      file: CART,
      line: 5,
      message: '`Store` of `src/store.ts` no longer has `persist`, but this file still uses it.',
    },
  ]);
});

test.each([
  ['a base class has it', { [STORE]: `import { Disk } from './disk';\n${store('', 'extends Disk')}` }],
  ['an interface merges it in', { [STORE]: `${store('')}export interface Store { persist(): void }\n` }],
  ['an index signature admits it', { [STORE]: store('[name: string]: any;') }],
  [
    'it moves down to the class of the value',
    { [STORE]: `${store('')}export class Disk extends Store { persist() {} }\n` },
  ],
  ['the receiver gets another type', { [STORE]: store(''), [CART]: cart('Disk', './disk') }],
  [
    'the call is expected to fail',
    { [STORE]: store(''), [CART]: cart().replace('    this', '    // @ts-expect-error\n    this') },
  ],
])('a removed method breaks nothing if %s', async (_, head) => {
  expect(await findingsOn(head)).toEqual([]);
});

test('an augmentation may supply it, but not one that a comment shows', async () => {
  const augmentation = "declare module './store' { interface Store { persist(): void } }";
  const findingsWith = (text) =>
    findingsOn({ [STORE]: store('') }, { ...base, 'src/more.ts': `${text}\nexport {};\n` });
  expect(await findingsWith(augmentation)).toEqual([]);
  expect(await findingsWith(`/** ${augmentation} */`)).toEqual([`broken-reference ${CART}:5`]);
});

test('a property of an object is missed, unless a spread may supply it', async () => {
  const api = (members) => ({
    [STORE]: `import { more } from './more';\nexport const api = { list() {}, ${members} };\n`,
  });
  const old = {
    ...api('drop() {}'),
    'src/more.ts': 'export const more = { drop() {} };\n',
    [CART]: "import { api } from './store';\nexport const clear = () => api.drop();\n",
  };
  expect(await findingsOn(api(''), old)).toEqual([`broken-reference ${CART}:2`]);
  expect(await findingsOn(api('...more'), old)).toEqual([]);
});

test('a renamed member of an enum gives one finding, at the old name', async () => {
  const status = (name) => ({ [STORE]: `export enum Status { Open, ${name} }\n` });
  const label = `import { Status } from './store';
export function label(status: Status) {
  switch (status) {
    case Status.Open: return 1;
    case Status.Paid: return 2;
  }
}\n`;
  expect(await findingsOn(status('Settled'), { ...status('Paid'), [CART]: label })).toEqual([
    `broken-reference ${CART}:5`,
  ]);
});

test('a member that becomes a parameter property is not removed', async () => {
  const report = await reportOn({ base, head: { [STORE]: store('constructor(readonly persist: () => void) {}') } });
  expect([findingList(report), changeList(report)]).toEqual([[], [`${STORE}#Store.constructor:added`]]);
});
