import { health, impact } from '../../src/api';
import { renderComment } from '../../src/render/markdown/comment';
import { reportOn } from '../support/pull-request';
import { createPullRequest } from '../support/repository';
import { server, web } from './shop';

const CLIENTS = {
  template: 'export const load = (id) => fetch(`/api/carts/${id}?full=1`);',
  sum: "export const load = (id) => fetch('/api' + '/carts/' + id);",
  ternary: "export const load = (id) => fetch(id ? `/api/carts/${id}` : '/api/tax');",
  tabled: "import { URLS } from './urls';\nexport const load = (id) => fetch(URLS.cart(id));",
  based:
    "import axios from 'axios';\nconst http = axios.create({ baseURL: '/api' });\nexport const load = (id) => http.get(`carts/${id}`);",
  wrapped: "import { send } from './wrapper';\nexport const load = (id) => send(`/carts/${id}`);",
  hooked: "import { useApi } from './wrapper';\nexport const load = (id) => useApi().read(`/carts/${id}`);",
  heir: "import { Service } from './service';\nexport class Carts extends Service {\n  constructor() { super({ one: '/api/carts/{id}' }); }\n}",
  instance: "import { Resource } from './service';\nexport const carts = new Resource('carts');",
};
const OTHERS = {
  urls: 'export const URLS = { cart: (id) => `/api/carts/${id}` };',
  wrapper:
    'export const send = (path, init = {}) => fetch(`/api${path}`, { ...init });\nexport const useApi = () => ({ read: (path) => send(path) });',
  service:
    'export class Service {\n  constructor(paths) { this.paths = paths; }\n  one(model) { return fetch(fillRoute(this.paths.one, model)); }\n}\n' +
    'export class Resource {\n  constructor(private name) {}\n  one(id) { return fetch(`/api/${this.name}/${id}`); }\n}',
  verb: "import { send } from './wrapper';\nexport const drop = (id) => send(`/carts/${id}`, { method: 'DELETE' });",
  host: "export const load = (id) => fetch(`${process.env.PARTNER || 'https://example.com'}/api/carts/${id}`);",
  cached: 'export const load = (id, cache) => cache.get(`/api/carts/${id}`);',
  link: 'export const go = (id, router) => router.push(`/api/carts/${id}`);',
};
const base = { ...server({ more: 'api.GET("/*rest", tax)' }), ...web({ ...CLIENTS, ...OTHERS }) };
const edited = server({ total: 2, more: 'api.GET("/*rest", tax)' });
const expected = Object.keys(CLIENTS)
  .map((name) => `web/${name}.ts`)
  .sort();

test('a change that reaches a route names the code that names that route, in another language', async () => {
  const report = await reportOn({ base, head: edited });
  const clients = report.changes[0].callers.filter(({ through }) => through?.kind === 'http');
  expect(clients.map(({ file }) => file).sort()).toEqual(expected);
  expect(clients[0]).toMatchObject({
    depth: 2,
    through: { name: 'GET /api/carts/:id' },
    path: ['main.go#show', 'main.go#total'],
  });
  expect(renderComment(report, {})).toMatch(/\*\*Called over HTTP by\*\*[^]*```mermaid[^]*GET \/api\/carts/);
});

test('health lists the same clients as couplings of contract strength, and gives a catch-all none', async () => {
  const cwd = createPullRequest({ base, head: edited }).dir;
  const { routes, couplings } = await health({ cwd, head: 'change' });
  const clientsOf = (method, path) =>
    routes.find((each) => each.method === method && each.path === path).clients.map(({ file }) => file);
  expect(clientsOf('GET', '/api/carts/:id')).toEqual(expected);
  expect(clientsOf('DELETE', '/api/carts/:id')).toEqual(['web/verb.ts']);
  expect(clientsOf('GET', '/api/*rest')).toEqual([]);
  expect(couplings.find(({ from, to }) => from === 'web/sum.ts' && to === 'main.go').strength).toBe(1);
});

test('impact takes a route in any spelling, and names the nearest for one that is not there', async () => {
  const request = { cwd: createPullRequest({ base, head: edited }).dir, head: 'change' };
  const { targets, changes } = await impact({ ...request, targets: ['DELETE /api/carts/{cart}'] });
  expect(targets).toEqual([{ file: 'main.go', symbol: 'drop', route: 'DELETE /api/carts/:id' }]);
  expect(changes[0].callers.map(({ file }) => file)).toContain('web/verb.ts');
  await expect(impact({ ...request, targets: ['GET /api/taxes'] })).rejects.toThrow('The nearest: `GET /api/tax`');
});

test('a base address that is set out of sight is learnt from the requests that find a route under it', async () => {
  const files = web({ load: "export const load = (http, id) => [http.get(`/carts/${id}`), http.get('/tax')];" });
  const report = await reportOn({ base: { ...server(), ...files }, head: server({ total: 2 }) });
  expect(report.changes[0].callers.map(({ file }) => file)).toContain('web/load.ts');
});

test('a template that names a route is its client', async () => {
  const view = (value) => `def pay(request):\n    return ${value}\n`;
  const report = await reportOn({
    base: {
      'shop/__init__.py': '',
      'shop/views.py': view(1),
      'shop/urls.py':
        'from django.urls import path\nfrom shop import views\nurlpatterns = [path("pay/", views.pay, name="pay-now")]\n',
      'templates/cart.html': '<form action="{% url \'shop:pay-now\' %}"></form>\n',
    },
    head: { 'shop/views.py': view(2) },
  });
  expect(report.changes[0].callers).toContainEqual(expect.objectContaining({ file: 'templates/cart.html', depth: 1 }));
});
