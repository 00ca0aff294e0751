// The rows of the table that concern what a change does, and what it leaves behind.
import { fn, give, use, when } from './code';
import { RATE, TOTAL, rate, round } from './shop';

const total = (...body) => ({ [TOTAL]: [use(RATE, 'rate', 'round'), fn('@total(amount)', ...body)] });
const BILLING = { [RATE]: [rate(), round] };
const SUM = '@billing.rate(amount) + @billing.round(amount)';
const guarded = (name, limit) => [
  fn(
    `@${name}(weight, distance)`,
    when(`weight * distance + weight / 3 - distance / 7 > ${limit} + weight * 2 - distance`, give(0)),
    'weight',
  ),
];
const serving = (path) => [
  {
    typescript: `const app = express();\napp.get('${path}', () => 0);`,
    python: `from flask import Flask\napp = Flask(__name__)\n@app.get("${path}")\ndef show():\n    return 0`,
    go: `import "net/http"\nfunc show() {}\nfunc Serve() { http.HandleFunc("GET ${path}", show) }`,
    rust: `fn show() {}\npub fn app() -> Router { Router::new().route("${path}", get(show)) }`,
  },
];
const reading = (name) => [
  {
    typescript: `export const port = () => process.env.${name};`,
    python: `import os\ndef port():\n    return os.getenv("${name}")`,
    go: `import "os"\nfunc Port() string { return os.Getenv("${name}") }`,
    rust: `pub fn port() { std::env::var("${name}"); }`,
  },
];

export const STORIES = [
  {
    name: 'a new guard is told by its condition',
    base: { ...BILLING, ...total(SUM) },
    head: total(when('amount < 0', give(0)), SUM),
    expect: { summaries: { total: expect.stringMatching(/^returns .*if `amount < 0`$/) } },
  },
  {
    name: 'a guard that is gone is told by its condition',
    base: { ...BILLING, ...total(when('amount < 0', give('@billing.round(amount)')), '@billing.rate(amount)') },
    head: total('@billing.rate(amount)'),
    expect: { summaries: { total: expect.stringMatching(/^no longer returns .*if `amount < 0`/) } },
  },
  {
    name: 'an edit that only passes a new argument follows the signature',
    base: { ...BILLING, ...total(SUM) },
    head: {
      [RATE]: [fn('@rate(amount, fee)', 'amount * fee'), round],
      ...total(SUM.replace('(amount)', '(amount, 2)')),
    },
    expect: { follows: { rate: null, total: 'rate' } },
  },
  {
    name: 'a route moves, and its client in the browser stays',
    base: { [TOTAL]: serving('/api/carts'), 'web/page.js': "fetch('/api/carts');\n" },
    head: { [TOTAL]: serving('/api/baskets') },
    expect: {
      contracts: ['route get /api/carts removed', 'route get /api/baskets added'],
      findings: ['broken-request web/page.js'],
    },
  },
  {
    name: 'a variable is renamed, and a deploy file keeps the old name',
    base: { [TOTAL]: reading('SHOP_PORT'), 'deploy/shop.env': 'SHOP_PORT=80\n' },
    head: { [TOTAL]: reading('HTTP_PORT') },
    expect: { contracts: ['env shop_port removed', 'env http_port added'], findings: ['stale-name deploy/shop.env'] },
  },
  {
    name: 'a long condition stands twice, and one is edited',
    base: { [TOTAL]: guarded('total', 100), 'cart/ship': guarded('ship', 100) },
    head: { [TOTAL]: guarded('total', 200) },
    expect: { findings: ['partial-edit cart/ship'] },
  },
];
