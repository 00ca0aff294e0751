import { findingList, findingsOf, reportOn } from '../support/pull-request';

describe('dependency injection', () => {
  const [USERS, MODULE, ORDERS] = ['users/service', 'users/module', 'orders/service'].map((name) => `src/${name}.ts`);
  const service = (options = '') =>
    `@Injectable(${options})\nexport class Users {\n  constructor(size = 1) {}\n  find(most = 1) {}\n}\n`;
  const moduleWith = (lists) =>
    `import { Users } from './service';\n@Module({ ${lists} })\nexport class UsersModule {}\n`;
  const orders = (members) =>
    `import { Users } from '../users/service';\n@Injectable()\nexport class Orders {\n${members}\n}\n`;
  const injecting = orders('constructor(private users: Users) {}\nplace() { this.users.find(); }');
  const judge = (base, head) => reportOn({ base, history: [[Object.keys(base), 11]], head });
  const exported = { [USERS]: service(), [MODULE]: moduleWith('providers: [Users], exports: [Users]') };

  test.each([
    ['that its module exports', exported],
    ['that is provided in the root', { [USERS]: service("{ providedIn: 'root' }") }],
  ])('a service %s is a way in', async (_, base) => {
    const report = await judge(base, { [ORDERS]: injecting });
    expect([findingList(report), report.couplings[0].after.strength]).toEqual([[], 3]);
  });

  test('one that its module keeps to itself is not', async () => {
    const base = { [USERS]: service(), [MODULE]: moduleWith('exports: [], providers: [Users]') };
    const [{ fix }] = findingsOf(await judge(base, { [ORDERS]: injecting }), 'balance-regression');
    expect(fix).toMatch(/^Have `Orders` depend on an interface/);
  });

  test('nor is one that is constructed by hand', async () => {
    const report = await judge(exported, { [ORDERS]: orders('place() { return new Users(); }') });
    expect(findingList(report)).toEqual([`balance-regression ${ORDERS}:4`]);
  });

  test('naming a module in a decorator is only wiring', async () => {
    const report = await judge(exported, {
      'src/orders/module.ts':
        "import { UsersModule } from '../users/module';\n@Module({ imports: [UsersModule] })\nexport class Orders {}\n",
    });
    expect([findingList(report), report.couplings[0].evidence.seen]).toEqual([
      [],
      'names `UsersModule` in a decorator',
    ]);
  });
});

test('entities that name each other in decorators are no cycle, but one that constructs the other is', async () => {
  const entity = (own, other, member) =>
    `import { ${other} } from './${other}';\n@Entity()\nexport class ${own} {\n  ${member}\n}\n`;
  const base = {
    'src/User.ts': entity('User', 'Order', '@OneToMany(() => Order) orders: Order[];'),
    'src/Order.ts': '@Entity()\nexport class Order {}\n',
  };
  const adding = async (member) =>
    findingList(await reportOn({ base, head: { 'src/Order.ts': entity('Order', 'User', member) } }));
  expect(await adding('@ManyToOne(() => User) user: User;')).toEqual([]);
  expect(await adding('static guest = new User();')).toEqual(['new-cycle src/Order.ts:1']);
});

describe('routing by path', () => {
  const QUERIES = 'lib/db/queries.ts';
  const base = { [QUERIES]: 'export const posts = () => [1];\n', 'src/keep.ts': '' };
  const page =
    "import { posts } from '../../lib/db/queries';\nexport default function Page() {\n  return posts();\n}\n";
  const judge = (old, head) => reportOn({ base: { ...base, ...old }, history: [[[QUERIES], 11]], head });

  test('a page may use what other pages do, and a component beside it may not', async () => {
    const report = await judge({ 'app/home/page.tsx': page }, { 'app/blog/page.tsx': page, 'app/blog/list.tsx': page });
    expect(findingList(report)).toEqual([
      'balance-regression app/blog/list.tsx:3',
      'balance-strain app/blog/page.tsx:3',
    ]);
  });

  test('the first page to use it fails, with a fix that a page can follow', async () => {
    const { findings } = await judge({}, { 'app/blog/page.tsx': page });
    expect(findings.map(({ fix }) => fix)).toEqual([expect.stringMatching(/^A router calls `Page`/)]);
  });
});
