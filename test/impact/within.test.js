import { analyzeEdits, bySymbol } from '../support/edited';

const withinByFile = async (files, options) =>
  Object.fromEntries((await analyzeEdits(files, options)).changes.map(({ file, within }) => [file, within]));

test('names the innermost named function or handler that holds an edit', async () => {
  expect(
    await withinByFile({
      'closure.ts':
        'export function make() {\n  function outer() {\n    const inner = () => [1].map(() => EDIT);\n  }\n}',
      'own.ts': 'export function make() {\n  const kept = () => 0; // EDIT\n  return [1].map((each) => EDIT);\n}',
      'hook.tsx': 'export const Form = memo(() => {\n  const submit = useCallback(() => EDIT, []);\n});',
      'method.ts': 'export const make = () => ({\n  open() {\n    return EDIT;\n  },\n  close: () => 0,\n});',
      'rpc.ts': "router.post('users.list', auth(), async () => EDIT);\nrouter.post('users.info', () => 0);",
      'procedure.ts':
        'export const api = router({ list: procedure.query(() => EDIT), one: procedure.query(() => 0) });',
      'command.ts': "cli.command('build <dir>').option('-w').action(() => EDIT);",
      'chain.ts': "export const app = new Hono().get('/a', () => EDIT).get('/b', () => 0);",
    }),
  ).toEqual({
    'closure.ts': ['inner'],
    'own.ts': [],
    'hook.tsx': ['submit'],
    'method.ts': ['open'],
    'rpc.ts': ['users.list'],
    'procedure.ts': ['list'],
    'command.ts': ['build'],
    'chain.ts': ['GET /a'],
  });
});

test('names a route with every literal prefix above it', async () => {
  expect(
    await withinByFile({
      'app.ts':
        "import { api } from './api';\nimport plugin from './plugin';\nimport { make } from './factory';\n" +
        "const app = express();\napp.use('/api', auth, api);\napp.register(plugin, { prefix: '/v2' });\napp.use('/made', make());\n" +
        "app.use('/old', require('./old'));",
      'api.ts':
        "import { users } from './users';\nexport const api = new Hono().basePath('/v1');\napi.route('/users', users);",
      'users.ts': "export const users = new Hono();\nusers.post('/:id/', () => EDIT);",
      'plugin.ts': "export default async function (fastify) {\n  fastify.get('/ping', () => EDIT);\n}",
      'factory.ts':
        "export function make() {\n  const outer = Router();\n  const inner = Router();\n  inner.route('/x').put(() => EDIT);\n  outer.use('/inner', inner);\n  return outer;\n}",
      'old.js':
        "const router = new Router({ prefix: '/koa' });\nrouter.get('/', () => EDIT);\nmodule.exports = router;",
    }),
  ).toEqual({
    'users.ts': ['POST /api/v1/users/:id'],
    'plugin.ts': ['GET /v2/ping'],
    'factory.ts': ['PUT /made/inner/x'],
    'old.js': ['GET /old/koa'],
  });
});

test('a changed prefix affects the routes under it, and no others', async () => {
  const report = await analyzeEdits({
    'app.ts':
      "import { users, posts } from './routes';\nconst app = express();\napp.use('/vEDIT', users);\napp.use('/posts', posts);",
    'routes.ts':
      "export const users = Router();\nusers.get('/users', list);\nexport const posts = Router();\nposts.get('/', list);",
    'carts.ts': "@Controller({ path: 'cartsEDIT' })\nexport class Carts {\n  @Get(':id') one() {}\n}",
  });
  expect(bySymbol(report, ({ entryPoints }) => entryPoints.map(({ name }) => name))).toEqual({
    '<module>': ['GET /v2/users'],
    Carts: ['GET /carts2/:id'],
  });
});

test('measures an edit in lines of code', async () => {
  const body = (...lines) => `export function run() {\n${lines.join('\n')}\n}\n`;
  const report = await analyzeEdits(
    { 'run.ts': body('a();', 'b();', 'c();') },
    { head: { 'run.ts': body('  a()', '// Why.', '', 'x();', 'y();', 'c();', 'z();') } },
  );
  expect(report.changes[0]).toMatchObject({
    summary: 'now calls `x`, `y` and `z`; no longer calls `b`',
    edit: {
      size: 3,
      line: 5,
      added: [
        [5, 6],
        [8, 8],
      ],
    },
  });
});
