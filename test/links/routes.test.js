import { health } from '../../src/api';
import { createPullRequest } from '../support/repository';

const GO = { 'go.mod': 'module example.com/shop\n\ngo 1.22\n' };
const CARGO = { 'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n' };
const lines = (...all) => `${all.join('\n')}\n`;

const APPLICATIONS = {
  'Express, with a router in a field, a constant prefix and a mount by require': [
    {
      'api.js': lines(
        "const express = require('express');",
        'class Api {',
        '  constructor() { this.router = express.Router(); this.init(); }',
        "  init() { this.router.route('/carts/:id').get(this.show.bind(this)).delete(() => 0); }",
        '  show() {}',
        '}',
        'module.exports = Api;',
      ),
      'users.js': "const router = require('express').Router();\nrouter.post('/', () => 0);\nmodule.exports = router;\n",
      'app.js': lines(
        "const express = require('express');",
        "const Api = require('./api');",
        "const ROOT = '/api';",
        'const app = express();',
        'app.use(`${ROOT}/v1`, check(), new Api().router);',
        "app.use('/users', require('./users'));",
      ),
    },
    ['DELETE /api/v1/carts/:id Api.init', 'GET /api/v1/carts/:id Api.show', 'POST /users <module>'],
  ],
  'Koa, with a prefix that is set later': [
    {
      'app.ts': lines(
        "import Koa from 'koa';",
        "import Router from '@koa/router';",
        'const carts = new Router();',
        "carts.prefix('/carts');",
        "carts.get('/:id', () => 0);",
        'new Koa().use(carts.routes());',
      ),
    },
    ['GET /carts/:id <module>'],
  ],
  'Fastify, with a plugin and a described route': [
    {
      'carts.ts':
        "export default async function carts(server) {\n  server.route({ method: ['GET', 'PUT'], url: '/carts', handler: list });\n}\nfunction list() {}\n",
      'app.ts':
        "import Fastify from 'fastify';\nimport carts from './carts';\nconst app = Fastify();\napp.register(carts, { prefix: '/v1' });\n",
    },
    ['GET /v1/carts list', 'PUT /v1/carts list'],
  ],
  'Hono, with a chain and a base path': [
    {
      'app.ts': lines(
        "import { Hono } from 'hono';",
        "const carts = new Hono().get('/:id', () => 0).put(() => 1);",
        "export const app = new Hono().basePath('/api').route('/carts', carts);",
      ),
    },
    ['GET /api/carts/:id carts', 'PUT /api/carts/:id carts'],
  ],
  'Nest, with a global prefix': [
    {
      'carts.ts': "@Controller('carts')\nexport class Carts {\n  @Get(':id') one() {}\n  @Post() add() {}\n}\n",
      'main.ts': "export function start(app) { app.setGlobalPrefix('api'); }\n",
    },
    ['POST /api/carts Carts.add', 'GET /api/carts/:id Carts.one'],
  ],
  'Next.js and SvelteKit': [
    {
      'package.json': { dependencies: { next: '*' } },
      'pages/api/carts/[id].ts':
        "export default function cart(q) {\n  if (q.method === 'GET') return 1;\n  if (q.method === 'PUT') return 2;\n}\n",
      'src/routes/(shop)/tax/+server.ts': 'export const POST = () => 0;\n',
    },
    ['GET /api/carts/[id] cart', 'PUT /api/carts/[id] cart', 'POST /tax POST'],
  ],
  'FastAPI, with a router of its own class and a router that nothing is seen to mount': [
    {
      'shop/__init__.py': '',
      'shop/carts.py': lines(
        'from fastapi import APIRouter',
        'class Guarded(APIRouter):\n    pass',
        'router = Guarded(prefix="/carts")',
        'loose = APIRouter()',
        '@router.get("")\ndef index(): pass',
        '@loose.get("/tax")\ndef tax(): pass',
      ),
      'shop/app.py':
        'from fastapi import FastAPI\nfrom shop import carts\nprefix = "/api"\napp = FastAPI()\napp.include_router(carts.router, prefix=f"{prefix}/v1")\n',
    },
    ['GET /api/v1/carts index', 'GET …/tax tax'],
  ],
  'Flask, where the prefix of a mount replaces that of the blueprint': [
    {
      'app.py': lines(
        'from flask import Blueprint, Flask',
        'carts = Blueprint("carts", __name__, url_prefix="/old")',
        '@carts.route("/carts", methods=["GET", "POST"])\ndef index(): pass',
        'app = Flask(__name__)',
        'app.register_blueprint(carts, url_prefix="/new")',
      ),
    },
    ['GET /new/carts index', 'POST /new/carts index'],
  ],
  'Django, with one list under two prefixes, generic views and a viewset': [
    {
      'shop/__init__.py': '',
      'shop/settings.py': 'ROOT_URLCONF = "shop.urls"\n',
      'shop/views.py': lines(
        'from django.views.decorators.http import require_POST',
        'from rest_framework import generics, mixins, viewsets',
        'from rest_framework.decorators import action',
        '@require_POST\ndef pay(request): pass',
        'class Tax(generics.RetrieveAPIView):\n    def put(self, request): pass',
        'class Carts(mixins.ListModelMixin, viewsets.GenericViewSet):',
        '    @action(detail=True, methods=["post"], url_path="send")\n    def share(self, request): pass',
      ),
      'shop/urls.py': lines(
        'from django.urls import include, path, re_path',
        'from rest_framework.routers import DefaultRouter',
        'from shop import views',
        'router = DefaultRouter()',
        'router.register("carts", views.Carts)',
        'shared = [path("pay/", views.pay)]',
        'urlpatterns = [path("v1/", include(shared)), path("v2/", include(shared))]',
        'urlpatterns += [re_path(r"^tax/(?P<id>\\d+)/$", views.Tax.as_view()), path("", include(router.urls))]',
      ),
    },
    [
      'GET /carts Carts',
      'POST /carts/<pk>/send Carts.share',
      'GET /tax/<id> Tax',
      'PUT /tax/<id> Tax.put',
      'POST /v1/pay pay',
      'POST /v2/pay pay',
    ],
  ],
  'Gin and Echo, with groups that are handed to other packages': [
    {
      ...GO,
      'carts/carts.go':
        'package carts\nimport "github.com/gin-gonic/gin"\nfunc Add(r *gin.RouterGroup) { r.Any("carts", list) }\nfunc list(c *gin.Context) {}\n',
      'main.go': lines(
        'package main',
        'import (\n"example.com/shop/carts"\n"github.com/gin-gonic/gin"\n"github.com/labstack/echo/v4"\n)',
        'type App struct{}\nfunc (a *App) Users() {}\nfunc guard() {}',
        'func main() { r := gin.New(); carts.Add(r.Group("/api")) }',
        'func more(e *echo.Echo, a *App) { u := e.Group("/user"); u.GET("s", wrap(a.Users), guard) }',
      ),
    },
    ['ALL /api/carts list', 'GET /users App.Users'],
  ],
  'Huma, with functions that are handed to a registry': [
    {
      ...GO,
      'v2/v2.go': lines(
        'package v2\nimport "github.com/danielgtaylor/huma/v2"',
        'var all = []func(huma.API){carts}\nfunc list() {}',
        'func carts(api huma.API) { huma.Register(api, huma.Operation{Method: "GET", Path: "/carts"}, list) }',
        'func Add(api huma.API) { for _, add := range all { add(api) } }',
      ),
      'main.go': lines(
        'package main\nimport (\n"example.com/shop/v2"\n"github.com/labstack/echo/v4"\n)',
        'func main() { e := echo.New(); v2.Add(humaecho.NewWithGroup(e, e.Group("/v2"), nil)) }',
      ),
    },
    ['GET /v2/carts list'],
  ],
  'a list of paths': [
    {
      'app.ts':
        "const app = express();\nconst pages = ['/a', '/b'];\npages.forEach((page) => app.get(page, () => 0));\n",
    },
    ['GET /a <module>', 'GET /b <module>'],
  ],
  'net/http and chi': [
    {
      ...GO,
      'main.go': lines(
        'package main',
        'import (\n"net/http"\n"github.com/go-chi/chi/v5"\n)',
        'func show() {}',
        'func admin() http.Handler { r := chi.NewRouter(); r.Route("/carts", func(r chi.Router) { r.Put("/{id}", show) }); return r }',
        'func main() { http.HandleFunc("GET /ping", show); r := chi.NewRouter(); r.Mount("/admin", admin()) }',
      ),
    },
    ['PUT /admin/carts/{id} show', 'GET /ping show'],
  ],
  'axum with utoipa, and actix': [
    {
      ...CARGO,
      'src/main.rs': lines(
        'use axum::{routing::get, Router};',
        'const VERSION: &str = "v1";',
        'async fn list() {}\nasync fn save() {}',
        '#[utoipa::path(delete, path = "/tax/{id}")]\nasync fn drop_tax() {}',
        '#[get("/ping")]\nasync fn ping() {}',
        'fn carts() -> Router { Router::new().route("/", get(list).post(save)).routes(routes!(drop_tax)) }',
        'fn main() {',
        '    let app = Router::new().nest(&format!("/{VERSION}/carts"), carts());',
        '    App::new().service(web::scope("/old").service(ping).route("/save", web::put().to(save)));',
        '}',
      ),
    },
    [
      'GET /old/ping ping',
      'PUT /old/save save',
      'GET /v1/carts list',
      'POST /v1/carts save',
      'DELETE /v1/carts/tax/{id} drop_tax',
    ],
  ],
  'no client, map or router of a test': [
    {
      'web.ts':
        "import axios from 'axios';\nexport const load = (done) => [axios.get('/carts', done), new Map().get('/carts')];\n",
      'web.test.ts': "const app = express();\napp.get('/carts', () => 0);\n",
    },
    [],
  ],
  'a router that is mounted on itself, and a constant that is defined by itself': [
    {
      'app.ts':
        "const A = B + '/a';\nconst B = A;\nconst app = express();\napp.use('/x', app);\nconst other = express();\nother.get('/ok', () => A);\nother.use(A, app);\n",
    },
    ['GET /ok <module>'],
  ],
};

test.each(Object.entries(APPLICATIONS))('lists the routes of %s', async (_, [base, expected]) => {
  const { routes } = await health({
    cwd: createPullRequest({ base, head: { 'README.md': 'Shop' } }).dir,
    head: 'change',
  });
  expect(routes.map(({ method, path, symbol }) => `${method} ${path} ${symbol}`).sort()).toEqual(expected.toSorted());
});
