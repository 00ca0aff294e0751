import { analyzeEdits, directCallers } from '../../../support/edited';
import { findingList, reportOn } from '../../../support/pull-request';

const CORE = "import { Component, Injectable, inject } from '@angular/core';\n";
const service = (names) =>
  `${CORE}@Injectable()\nexport class Cart {\n${names.map((name) => `  ${name}() { return EDIT; }\n`).join('')}}\n`;
const component = (name, option, body = 'constructor(protected cart: Cart) {}') =>
  `${CORE}import { Cart } from './cart';\n@Component({ ${option} })\nexport class ${name} implements OnInit {\n  ${body}\n}\n`;

test('a template calls the members of its component and of services', async () => {
  const used = ['shown', 'bound', 'looped', 'branched', 'declared', 'chained'];
  const callers = await directCallers({
    'src/cart.ts': service([...used, 'inline', 'aliased', 'prose', 'piped', 'own']),
    'src/page.ts': component(
      'Page',
      "templateUrl: 'page.html'",
      'cart = inject(Cart);\nown() { return 1; }\nget(n): Cart {}',
    ),
    'src/page.html': `<p [title]="cart?.bound()" (click)="own()">{{ this.cart.shown() | piped }} cart.prose()</p>
<!-- {{ cart.prose() }} --><i *ngFor="let each of cart.looped()">{{ get(own()).chained() }}</i>
@if (cart.branched(); as it) { @let sum = cart!.declared(); {{ it.aliased() }} }`,
    'src/badge.ts': component(
      'Badge',
      'template: `{{ cart.inline() }} {{ buy() }}`',
      'cart: Cart;\nbuy() { return EDIT; }',
    ),
  });
  expect(callers).toEqual({
    ...Object.fromEntries(used.map((name) => [`Cart.${name}`, 'Page'])),
    'Cart.inline': 'Badge',
    'Badge.buy': 'Badge',
    'Cart.aliased': 'Page?',
    'Cart.prose': '',
    'Cart.piped': '',
    'Cart.own': '',
  });
});

test('a use selects the tests of the component', async () => {
  const spec = (name) => `import { ${name} } from './${name}';\nit('renders', () => render(${name}));\n`;
  const { affectedTests } = await analyzeEdits({
    'src/cart.ts': service(['due']),
    'src/Direct.ts': component('Direct', "template: '{{ cart.due() }}'"),
    'src/Own.ts': component(
      'Own',
      "template: '{{ sum() }}'",
      'constructor(private cart: Cart) {}\nsum() { return this.cart.due(); }',
    ),
    'src/Apart.ts': component('Apart', "template: '{{ cart.other() }}'"),
    ...Object.fromEntries(['Direct', 'Own', 'Apart'].map((name) => [`src/${name}.spec.ts`, spec(name)])),
  });
  expect(affectedTests.toSorted()).toEqual(['src/Direct.spec.ts', 'src/Own.spec.ts']);
});

test('a removed member breaks the templates that still take it', async () => {
  const page = (method) => component('Page', "templateUrl: './page.html'", `cart: Cart;\n${method}() {}`);
  const report = await reportOn({
    base: {
      'src/cart.ts': service(['due', 'sum']),
      'src/page.ts': page('buy'),
      'src/page.html': '<a (click)="buy()">\n{{ cart.due() }}</a>\n',
      'src/kept.ts': component('Kept', "templateUrl: './kept.html'"),
      'src/kept.html': '{{ cart.due() }}',
    },
    head: { 'src/cart.ts': service(['sum']), 'src/page.ts': page('order'), 'src/kept.html': '{{ cart.sum() }}' },
  });
  expect([findingList(report).sort(), report.blindSpots]).toEqual([
    ['broken-reference src/page.html:1', 'broken-reference src/page.html:2'],
    [],
  ]);
});
