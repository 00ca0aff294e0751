import { directCallers } from '../support/edited';

const STORES = `
export interface Store { save(): number }
export abstract class Base implements Store { abstract save(): number; flush() { return this.save(); } }
export class Disk extends Base { save() { return EDIT; } }
export class Cached extends Disk { warm() { return this.save(); } }
export class Logged extends Disk { save() { return super.save(); } }
export class Memory extends Base { save() { return 0; } reset() { return this.save(); } }
export class Plain extends Base { touch() { return this.save(); } }
export class Draft { save() { return 0; } }`;

test('counts calls through an interface or base class, and none on a sibling or namesake', async () => {
  const callers = await directCallers({
    'src/stores.ts': STORES,
    'src/uses.ts': `
import { Base, Cached, Disk, Draft, Logged, Memory, Plain, type Store } from './stores';
export const direct = () => new Disk().save();
export const byInterface = (store: Store) => store.save();
export const byBase = (store?: Base) => store?.save();
export const bySubclass = (store: Cached) => store.save();
export const byUnion = (store: Disk | Draft) => store.save();
export const byConstraint = <T extends Store>(store: T) => store.save();
export const narrowed = (store: unknown) => store instanceof Disk && store.save();
export const narrowedAway = (to?: { store: Base }) => to?.store instanceof Plain && to.store.save();
export const overridden = (store: Logged) => store.save();
export const sibling = (store: Memory) => store.save();
export const heir = (store: Plain) => store.save();
export const namesake = (draft: Draft) => draft.save();`,
  });
  expect(callers).toEqual({
    'Disk.save':
      'Base.flush Cached.warm Logged.save byBase byConstraint byInterface bySubclass byUnion direct narrowed',
  });
});

test('finds a member that a line break or a comment parts from its dot or its brace', async () => {
  const user = (name, body) => `import type { Cart } from './cart';\nexport function ${name}(cart: Cart) { ${body} }`;
  const callers = await directCallers({
    'src/cart.ts': 'export class Cart { total() { return EDIT; } }\nexport class Order { total() { return 0; } }',
    'src/a.ts': user('wrapped', 'cart.\n  total();'),
    'src/b.ts': user('remarked', 'cart./* gross */total();'),
    'src/c.ts': user('explained', 'const {\n  // gross\n  total,\n} = cart;'),
    'src/d.ts': user('trailed', 'const { total // gross\n} = cart;'),
    'src/e.ts': user('linked', "[cart].at('https://a'.length)!.\n  total();"),
  });
  expect(callers).toEqual({ 'Cart.total': 'explained linked remarked trailed wrapped' });
});

test('finds a member that an assignment takes apart', async () => {
  const callers = await directCallers({
    'src/cart.ts': 'export class Cart { total() { return EDIT; } }\nexport class Order { total() { return 0; } }',
    'src/uses.ts': `
import type { Cart, Order } from './cart';
export function short(cart: Cart, total: unknown) { ({ total } = cart); }
export function renamed(cart: Cart, sum: unknown) { ({ total: sum } = cart); }
export function namesake(order: Order, total: unknown) { ({ total } = order); }
export function built(cart: Cart, copy: unknown) { copy = { total: cart }; }`,
  });
  expect(callers).toEqual({ 'Cart.total': 'renamed short' });
});

test('a method is named through its class’s prototype, and a static one under an alias', async () => {
  const callers = await directCallers({
    'src/cart.js': 'class Cart { total() { return EDIT; } static open() { return EDIT; } }\nexports.Cart = Cart;',
    'src/front.js': "exports.start = require('./cart').Cart.open;",
    'src/a.js': "const { Cart } = require('./cart');\nexports.borrowed = (cart) => Cart.prototype.total.call(cart);",
    'src/b.js': "const { start } = require('./front');\nexports.aliased = () => start();",
  });
  expect(callers).toEqual({ 'Cart.total': 'borrowed', 'Cart.open': 'aliased' });
});

test('follows types through generics, inference and files that never name the class', async () => {
  const callers = await directCallers({
    'src/cart.ts': 'export class Cart { total() { return EDIT; } }\nexport class Order { total() { return 0; } }',
    'src/open.ts': `
import { Cart, Order } from './cart';
export const open = async () => new Cart();
export const carts = new Map<string, Cart>();
export const wrap = <T,>(make: () => T) => ({ value: make() });
export const [cart, order] = [wrap(() => new Cart()), wrap(() => new Order())];`,
    'src/uses.ts': `
import { cart, carts, open, order } from './open';
export const awaited = async () => (await open()).total();
export const mapped = () => [...carts.values()].map((each) => each.total());
export const inferred = () => cart.value.total();
export const picked = () => { const { total } = cart.value; return total; };
export const quoted = () => cart.value['total']();
export const bound = () => cart.value.total.bind(null);
export type Total = ReturnType<typeof cart.value.total>;
export const other = () => order.value.total();`,
    'src/types.ts': `import type { Cart } from './cart';\nexport interface Indexed { total: Cart['total'] }\nexport const lent = (api: Indexed) => api.total();`,
  });
  expect(callers).toEqual({ 'Cart.total': 'Indexed Total awaited bound inferred lent mapped picked quoted' });
});

test('tells constructors, accessors, statics and private members apart', async () => {
  const callers = await directCallers({
    'src/cart.ts': `
export class Cart {
  constructor() { console.log(EDIT); }
  get size() { return EDIT; }
  static empty() { return EDIT; }
  static copy() { return new this(); }
  #sum() { return EDIT; }
  clear = () => EDIT;
  total() { return this.#sum(); }
}
export class Gift extends Cart {}
export class Bulk extends Cart { constructor() { super(); } }`,
    'src/uses.ts': `
import { Cart, Gift } from './cart';
export const make = () => new Cart();
export const size = (cart: Cart) => cart.size;
enum Unit { size }
export const unit = () => { const units = Unit; return units.size; };
export const setSize = (set: Set<Cart>) => set.size;
export const empty = () => Cart.empty();
export const inherited = () => Gift.empty();
export const clear = ({ clear }: Cart) => clear();`,
  });
  expect(callers).toEqual({
    'Cart.constructor': 'Bulk.constructor Cart.copy Gift make',
    'Cart.size': 'size',
    'Cart.empty': 'empty inherited',
    'Cart.#sum': 'Cart.total',
    'Cart.clear': 'clear',
  });
});

test('finds members of object literals, namespaces and prototypes', async () => {
  const callers = await directCallers({
    'src/api.ts': `
export interface Handler { handle(): number }
export const api = { get() { return EDIT; }, post() { return this.get(); } };
export const echo: Handler = { handle: () => EDIT };
export namespace Units { export function metre() { return EDIT; } export const mile = () => metre(); }`,
    'src/uses.ts': `
import { Units, api, echo, type Handler } from './api';
export const get = () => api.get();
export const post = () => api.post();
export const aliased = () => { const client = api; return client.get(); };
export const serve = (handler: Handler) => handler.handle();
export const start = () => serve(echo);
export const metre = () => Units.metre();`,
    'lib/view.js': `
function View() {}
View.prototype.lookup = function () { return EDIT; };
View.prototype.render = function () { return this.lookup(); };
module.exports = View;`,
    'lib/app.js': `const View = require('./view');\nfunction show() { return new View().lookup(); }`,
  });
  expect(callers).toEqual({
    'api.get': 'aliased api.post get',
    'echo.handle': 'serve',
    'Units.metre': 'Units.mile metre',
    'View.lookup': 'View.render show',
  });
});

test('follows injected services', async () => {
  const callers = await directCallers({
    'src/users.ts': `export class Users { find() { return EDIT; } }`,
    'src/uses.ts': `
import { inject } from '@angular/core';
import { Repository } from 'typeorm';
import { Users } from './users';
export class Nest { constructor(private readonly users: Users, private rows: Repository<Users>) {}
  one() { return this.users.find(); }
  row() { return this.rows.find(); } }
export class Angular { private people = inject(Users); one() { return this.people.find(); } }
export const list = (users: Users[]) => users.find(Boolean);`,
  });
  expect(callers).toEqual({ 'Users.find': 'Angular.one Nest.one' });
});

test('marks a caller as probable where a package that is not installed hides the type', async () => {
  const callers = await directCallers({
    'src/scene.ts': `export class Scene { repaint() { return EDIT; } }`,
    'src/uses.ts': `
import { useRef } from 'react';
import { useAtom } from 'atoms';
import { canvas } from 'painter';
import { Scene } from './scene';
export function useScene() { const ref = useRef<Scene>(null); return ref.current.repaint(); }
export function useShared() { const [shared] = useAtom<Scene>(); return shared.repaint(); }
export const chained = (scene: Scene, db: any) => db.query().repaint();
export const foreign = () => canvas.repaint();`,
  });
  expect(callers).toEqual({ 'Scene.repaint': 'useScene useShared?' });
});

test('follows accumulators, mapped types and callbacks in annotated lists', async () => {
  const callers = await directCallers({
    'src/stores.ts': STORES,
    'src/uses.ts': `
import { Disk, Draft } from './stores';
type Name = 'a' | 'b';
declare function cast<T>(value: unknown): T;
declare function cast<T, U>(value: U): T & U;
export const folded = (all: number[]) => all.reduce((sum) => (sum.save(), sum), new Disk());
export const foldedAway = (all: Disk[]) => all.reduce((sum) => (sum.save(), sum), new Draft());
export const afterFold = (all: number[]) => all.reduce((sum) => sum, new Disk()).save();
export const mapped = (all: { [K in Name]: Disk }) => all.a.save();
export const copied = (disk: { [K in keyof Disk]: Disk[K] }) => disk.save();
export const keyed = (all: { [key: string]: () => void }) => all.save();
export const listed: [(draft: Draft) => void, (disk: Disk) => void][] = [[() => {}, (each) => each.save()]];
export const listedAway: [(draft: Draft) => void, (disk: Disk) => void][] = [[(each) => each.save(), () => {}]];
export const overloaded = () => cast<Disk>(1).save();`,
  });
  expect(callers['Disk.save'].split(' ').filter((name) => !name.includes('.'))).toEqual(
    'afterFold copied folded listed mapped overloaded'.split(' '),
  );
});

test.each([
  ['after a Vue script', 'vue', (script) => `${script}\n<template><a @click="pager.next()" /></template>\n`],
  ['before a Vue script', 'vue', (script) => `<template><a @click="pager.next()" /></template>\n${script}\n`],
  ['in Svelte markup', 'svelte', (script) => `${script}\n<a on:click={() => pager.next()}>More</a>\n`],
])('a method named %s is a probable use', async (_, extension, component) => {
  const script = `<script lang="ts">\nimport { Pager } from './pager';\nconst pager = new Pager();\n</script>`;
  const callers = await directCallers({
    'src/pager.ts': 'export class Pager {\n  next() {\n    return EDIT;\n  }\n}\n',
    [`src/List.${extension}`]: component(script),
  });
  expect(callers).toEqual({ 'Pager.next': 'default?' });
});
