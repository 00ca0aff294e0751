// Each row has one finding, whose fix is followed as a reader would: the report must then be clean. A row is a scenario
// with the `fix` that it expects, and what is different about the scenario once that is `followed`. In a fix,
// `{billing/rate}` is the path of a module, `{billing}/` that of a folder, and `<billing/rate>` what one imports to use it.
import { accept, contract, fn, longFunction, spell, textOf, type, use } from './code';
import { play } from './project';
import { inAll, inEveryLanguage } from './run';
import {
  APART,
  BUSY,
  COUPLED,
  NEW_KINDS,
  OLD_KINDS,
  RATE,
  TOTAL,
  chooseKind,
  kinds,
  plainTotal,
  rate,
  round,
  takeRate,
  total,
} from './shop';

const SHIP = 'post/ship';
const only = (language, rows) => rows.map((row) => ({ ...row, languages: [language] }));
const totalFrom = (module) => ({ [TOTAL]: [use(module, 'rate'), total] });
const userOfRate = (name) => [takeRate, fn(`@${name}(amount)`, '@billing.rate(amount)')];
const handedRate = { [TOTAL]: [fn('@total(amount, rated)', 'amount + rated')] };
/** With a user beside it, `rate` cannot simply move. */
const SHARED = { ...APART, [RATE]: [rate(), fn('@gross(amount)', '@rate(amount)')] };
const COUPLE = { [TOTAL]: COUPLED[TOTAL] };
const REGRESSION = { rule: 'balance-regression', history: BUSY, head: COUPLE };
const padding = Array.from({ length: 20 }, (_, at) => fn(`@other${at}(amount)`, `amount + ${at}`));
const A_CONTRACT = { typescript: 'interface', python: 'abstract type', go: 'interface', rust: 'trait' };
const each = (write) => Object.fromEntries(Object.keys(A_CONTRACT).map((language) => [language, write(language)]));

const COUPLINGS = [
  {
    ...REGRESSION,
    name: 'move it to its only user',
    base: APART,
    fix: 'Only `{cart}/` uses `@rate`: move it there.',
    followed: { head: { [RATE]: [round], [TOTAL]: [rate(), fn('@total(amount)', 'amount + @rate(amount)')] } },
  },
  {
    ...REGRESSION,
    name: 'take a parameter, where a move would only take the coupling along',
    base: { ...APART, [RATE]: [rate('@round(amount * 2)'), round] },
    fix: 'Give `@total` a parameter for `@rate`, or for the result, so that `{cart/total}` need not import `<billing/rate>`.',
    followed: { head: handedRate },
  },
  {
    ...REGRESSION,
    name: 'take a parameter, which a distant caller must be handed too',
    base: { ...SHARED, [SHIP]: [use(TOTAL, 'total'), fn('@ship(amount)', '@cart.total(amount)')] },
    fix: /need not import `<billing\/rate>`\. Its callers must be handed it too, by code in `{billing}\/` or where/,
    followed: {
      head: { ...handedRate, [SHIP]: [use(TOTAL, 'total'), fn('@ship(amount, rated)', '@cart.total(amount, rated)')] },
    },
  },
  {
    ...REGRESSION,
    name: 'let a caller pass it in',
    base: { ...APART, [SHIP]: [takeRate, use(TOTAL, 'total'), fn('@ship()', '@cart.total(@billing.rate(1))')] },
    fix: '`{post/ship}` calls `@total` and already depends on `<billing/rate>`: let it pass `@rate`, or the result, in.',
    followed: {
      head: {
        ...handedRate,
        [SHIP]: [takeRate, use(TOTAL, 'total'), fn('@ship()', '@cart.total(1, @billing.rate(1))')],
      },
    },
  },
  {
    name: 'stay close',
    rule: 'balance-regression',
    history: BUSY,
    base: { ...SHARED, 'billing/sum': [takeRate, fn('@sum(amount)', 'amount + @rate(amount)')] },
    head: { 'billing/sum': null, 'cart/sum': [takeRate, fn('@sum(amount)', 'amount + @billing.rate(amount)')] },
    in: { go: { base: { ...SHARED, 'billing/sum': [fn('@sum(amount)', 'amount + @rate(amount)')] } } },
    fix: 'Keep `@sum` in `{billing}/`, close to `@rate`, or move `@rate` along with it.',
    followed: {
      head: {
        [RATE]: [fn('@gross(amount)', 'amount')],
        'billing/sum': null,
        'cart/sum': [rate(), fn('@sum(amount)', 'amount + @rate(amount)')],
      },
    },
  },
  {
    ...REGRESSION,
    name: 'take the contract that is there',
    base: { ...SHARED, [RATE]: [contract('Rates', 'rate'), ...SHARED[RATE]] },
    fix: each(
      (language) =>
        `\`{billing/rate}\` declares the ${A_CONTRACT[language]} \`Rates\`: have \`@total\` take one of those instead of importing \`@rate\`.`,
    ),
    followed: { head: { [TOTAL]: [use(RATE, 'Rates'), fn('@total(rates: @billing.Rates)', 'rates.@rate(1)')] } },
  },
  {
    ...REGRESSION,
    name: 'declare stable what many share',
    base: { ...APART, [SHIP]: userOfRate('ship'), 'tax/levy': userOfRate('levy') },
    fix: /^3 modules use `@rate`\. .*list .* under `subdomains\.generic` in the config, in a pull request of its own\.$/,
    followed: { config: (pathOf) => ({ subdomains: { generic: [pathOf(RATE)] } }) },
  },
  {
    ...REGRESSION,
    name: 'split it off into a quiet file',
    base: { ...SHARED, [RATE]: [...SHARED[RATE], ...padding], 'billing/calm': [round] },
    fix: 'Move `@rate`, a small part of the busy `{billing/rate}`, into a quiet file, and use it from there.',
    followed: { head: { [RATE]: padding, 'billing/base': SHARED[RATE], ...totalFrom('billing/base') } },
  },
  {
    ...REGRESSION,
    name: 'split it off into another folder, where a new file would count as busy',
    base: { ...SHARED, [RATE]: [...SHARED[RATE], ...padding] },
    except: inAll('python rust', 'a folder always holds a quiet file that declares it'),
    fix: /into a file in a folder that seldom changes/,
    followed: {
      head: {
        [RATE]: padding,
        'tax/base': SHARED[RATE],
        [TOTAL]: [use('tax/base', 'rate'), fn('@total(amount)', '@tax.rate(amount)')],
      },
    },
  },
  {
    ...REGRESSION,
    name: 'bring them closer',
    library: true,
    base: APART,
    config: () => ({ rules: { 'public-api-change': 'off' } }),
    fix: /^Bring them closer: move the part of `@total` that needs `@rate` into `{billing}\/(?:rate\.rs)?`, behind /,
    followed: {
      head: {
        [RATE]: [contract('Fees', 'fee'), rate(), round, type('Rated', { fee: '@rate(1)' })],
        [TOTAL]: [use(RATE, 'Fees'), fn('@total(fees: @billing.Fees)', 'fees.@fee(1)')],
      },
    },
  },
  {
    ...REGRESSION,
    name: 'give an accept its reason',
    base: APART,
    head: { [TOTAL]: [accept(''), takeRate, total] },
    fix: each(
      (language) => new RegExp(`needs a reason: \`${language === 'python' ? '#' : '//'} counterweight-accept: <why>\``),
    ),
    followed: { head: { [TOTAL]: [accept('for now'), takeRate, total] } },
  },
];

const copy = { [TOTAL]: [plainTotal, longFunction('@postage')] };
const usesCost = (module) => [
  use(module, 'cost'),
  plainTotal,
  fn('@postage()', `@${module.split('/')[0]}.cost(1, 2, 3)`),
];
const COPY = { rule: 'duplicated-logic', base: { ...APART, [SHIP]: [longFunction('@cost')] }, head: copy };
const sharedCost = {
  [SHIP]: [use('tax/cost', 'cost'), fn('@ship()', '@tax.cost(1, 2, 3)')],
  'tax/cost': [longFunction('@cost')],
  [TOTAL]: usesCost('tax/cost'),
};

const COPIES = [
  {
    ...COPY,
    name: 'use the original',
    fix: '`<post/ship>` already exports `@cost`: use it and drop the copy.',
    followed: { head: { [TOTAL]: usesCost(SHIP) } },
  },
  {
    ...COPY,
    name: 'make a private original public',
    base: { ...APART, [SHIP]: [longFunction('~cost')] },
    fix: /^(?:Export|Offer) `~cost` (?:under a public name )?from `{post\/ship}`.*, use it from there, and drop the copy\.$/,
    followed: { head: { [SHIP]: [longFunction('@cost')], [TOTAL]: usesCost(SHIP) } },
  },
  {
    ...COPY,
    name: 'share a busy original from elsewhere',
    rule: 'balance-regression',
    history: [[[SHIP], 11]],
    fix: /^Move the logic of `@cost` into .* that both may import, and call it from both\.$/,
    followed: { head: sharedCost },
  },
  {
    ...COPY,
    name: 'share from elsewhere an original that a boundary denies',
    config: (pathOf) => ({ boundaries: [{ from: pathOf(TOTAL), deny: pathOf(SHIP) }] }),
    fix: 'Move the logic of `@cost` into a quiet file that both may import, and call it from both.',
    followed: { head: sharedCost },
  },
  {
    ...COPY,
    name: 'share from elsewhere an original that imports the file of the copy',
    base: { ...APART, [SHIP]: [use(TOTAL, 'total'), longFunction('@cost'), fn('@ship()', '@cart.total(1)')] },
    except: { rust: 'the modules of a crate may use each other' },
    fix: 'Move the logic of `@cost` into a quiet file that both may import, and call it from both.',
    followed: {
      head: {
        ...sharedCost,
        [SHIP]: [use(TOTAL, 'total'), use('tax/cost', 'cost'), fn('@ship()', '@cart.total(@tax.cost(1, 2, 3))')],
      },
    },
  },
  {
    name: 'edit the twin too',
    rule: 'duplicated-logic',
    base: { ...COPY.base, ...copy },
    head: { [SHIP]: [longFunction('@cost', 200)] },
    fix: /^Make the same edit to `@postage` at `{cart\/total}:\d+`/,
    followed: { head: { [SHIP]: [longFunction('@cost', 200)], [TOTAL]: [plainTotal, longFunction('@postage', 200)] } },
  },
];

const denyBilling = (pathOf) => ({ boundaries: [{ from: pathOf(TOTAL), deny: pathOf(RATE) }] });
const throughShip = { [TOTAL]: [use(SHIP, 'ship'), fn('@total(amount)', '@post.ship(amount)')] };
const withFee = { [RATE]: [fn('@rate(amount, fee)', 'amount * fee'), round] };
const calling = (call) => ({ [TOTAL]: [takeRate, fn('@total(amount, fee)', call)] });
const movedRate = { [RATE]: [round], 'tax/levy': [rate()] };
const renamed = { [RATE]: [fn('@levy(amount)', 'amount * 2'), round] };
const usesTill = (method) => ({ [TOTAL]: [use(RATE, 'Till'), fn('@total(till: @billing.Till)', `till.@${method}()`)] });
const NO_DEAD = () => ({ rules: { 'dead-export': 'off' } });

const OTHERS = [
  {
    name: 'go through a module that may cross the boundary',
    rule: 'boundary-violation',
    config: denyBilling,
    base: { ...APART, [SHIP]: userOfRate('ship') },
    head: COUPLE,
    fix: 'Go through `<post/ship>`, which may use `<billing/rate>` and already does.',
    followed: { head: throughShip },
  },
  {
    name: 'but not through a busy one',
    rule: 'boundary-violation',
    config: denyBilling,
    base: { ...APART, [SHIP]: userOfRate('ship') },
    head: COUPLE,
    history: [[[SHIP], 11]],
    fix: 'Move the code that needs `<billing/rate>` to a module that may use it, and call that from here.',
    followed: {
      head: {
        'tax/levy': userOfRate('levy'),
        [TOTAL]: [use('tax/levy', 'levy'), fn('@total(amount)', '@tax.levy(amount)')],
      },
    },
  },
  {
    name: 'move a name out of a loop',
    rule: 'new-cycle',
    base: { ...COUPLED, [TOTAL]: [...COUPLED[TOTAL], fn('@count()', '1')] },
    head: { [RATE]: [use(TOTAL, 'count'), rate('@cart.count()'), round] },
    except: { rust: 'the modules of a crate may use each other' },
    fix: /^(?:Cut the import of|Move) `@count` .*out of `<cart\/total>` into a (?:file|package) outside the loop/,
    followed: {
      head: {
        ...COUPLE,
        'tax/count': [fn('@count()', '1')],
        [RATE]: [use('tax/count', 'count'), rate('@tax.count()'), round],
      },
    },
  },
  {
    name: 'add a branch',
    rule: 'unhandled-member',
    base: kinds(OLD_KINDS, chooseKind(OLD_KINDS)),
    head: kinds(NEW_KINDS, chooseKind(OLD_KINDS)),
    fix: each((language) => `Add ${language === 'rust' ? 'an arm' : 'a case'} for \`Wait\` in \`@act\`.`),
    followed: { head: kinds(NEW_KINDS, chooseKind(NEW_KINDS)) },
  },
  {
    name: 'pass the new argument',
    rule: 'stale-caller',
    base: { ...COUPLED, ...calling('@billing.rate(amount)') },
    head: withFee,
    fix: {
      typescript: 'Pass the new argument, or give it a default in `{billing/rate}`.',
      python: 'Update the call to match `rate` in `{billing/rate}`.',
      ...inAll('go rust', 'Pass the new argument.'),
    },
    followed: { head: { ...withFee, ...calling('@billing.rate(amount, fee)') } },
  },
  {
    name: 'pass them in the new order',
    rule: 'stale-caller',
    base: { ...withFee, ...calling('@billing.rate(amount, fee)') },
    head: { [RATE]: [fn('@rate(fee, amount)', 'amount * fee'), round] },
    fix: 'Pass them in the new order: `(fee, amount)`.',
    followed: {
      head: { [RATE]: [fn('@rate(fee, amount)', 'amount * fee'), round], ...calling('@billing.rate(fee, amount)') },
    },
  },
  {
    name: 'await the call',
    rule: 'stale-caller',
    base: COUPLED,
    head: { [RATE]: [fn('async @rate(amount)', 'amount * 2'), round] },
    except: { go: 'no function is asynchronous' },
    fix: /^Await the call/,
    followed: {
      head: {
        [RATE]: [fn('async @rate(amount)', 'amount * 2'), round],
        [TOTAL]: [
          takeRate,
          fn(
            'async @total(amount)',
            each((language) => `amount + ${language === 'rust' ? 'rate(amount).await' : 'await rate(amount)'}`),
          ),
        ],
      },
    },
  },
  {
    name: 'remove the uses of what is gone',
    rule: 'broken-reference',
    base: COUPLED,
    head: { [RATE]: [round] },
    fix: /, or remove (?:the import and )?its uses\.$/,
    followed: { head: { [RATE]: [round], [TOTAL]: [plainTotal] } },
  },
  {
    name: 'take a name from where it moved',
    rule: 'broken-reference',
    base: COUPLED,
    head: movedRate,
    fix: /^Import `@rate` from `(?:{tax\/levy}|internal\/tax)` instead/,
    followed: {
      head: { ...movedRate, [TOTAL]: [use('tax/levy', 'rate'), fn('@total(amount)', 'amount + @tax.rate(amount)')] },
    },
  },
  {
    name: 'use the new name',
    rule: 'broken-reference',
    base: COUPLED,
    head: renamed,
    fix: /^(?:Import|Use) `@levy`/,
    followed: {
      head: { ...renamed, [TOTAL]: [use(RATE, 'levy'), fn('@total(amount)', 'amount + @billing.levy(amount)')] },
    },
  },
  {
    name: 'make it public again',
    rule: 'broken-reference',
    base: COUPLED,
    head: { [RATE]: [fn('~rate(amount)', 'amount * 2'), round] },
    fix: /^(?:Export|Offer) `_?rate` .*from `{billing\/rate}`/,
    followed: { head: { [RATE]: [rate(), round] } },
  },
  {
    name: 'restore a method',
    rule: 'broken-reference',
    base: { [RATE]: [type('Till', { sum: 1, open: 2 })], ...usesTill('sum') },
    head: { [RATE]: [type('Till', { open: 2 })] },
    fix: /^Restore `(?:Till\.)?@sum` in `{billing\/rate}`, or /,
    followed: { head: { [RATE]: [type('Till', { open: 2 })], ...usesTill('open') }, config: NO_DEAD },
  },
  {
    name: 'delete what is dead',
    rule: 'dead-export',
    base: COUPLED,
    head: APART,
    fix: 'Delete `@rate`.',
    followed: { head: { ...APART, [RATE]: [round] } },
  },
  {
    name: 'keep what a library offered',
    rule: 'public-api-change',
    library: true,
    base: APART,
    head: { [RATE]: [round, fn('@levy()', '3')] },
    fix: 'Keep `@rate` as deprecated, or release this as a breaking change.',
    followed: { head: { [RATE]: [rate(), round, fn('@levy()', '3')] } },
  },
  {
    name: 'edit the companion too',
    rule: 'missing-co-change',
    base: APART,
    head: { [RATE]: [rate('3'), round] },
    history: [[[RATE, TOTAL], 8]],
    fix: 'Check whether `{cart/total}` needs to follow.',
    followed: { head: { [RATE]: [rate('3'), round], [TOTAL]: [fn('@total(amount)', '3')] } },
  },
];

const INTRUSION = { rule: 'intrusive-access' };
const FEE = 'billing/internal/fee';
const workspace = (manifest, index) => ({
  'package.json': { workspaces: ['packages/*'] },
  'packages/app/package.json': { name: 'app' },
  'packages/billing/package.json': { main: 'index.ts', ...manifest },
  'packages/billing/index.ts': index,
  'packages/billing/rate.ts': [rate()],
});
const app = (specifier, clause = 'rate') => ({
  'packages/app/total.ts': [`import { ${clause} } from '${specifier}';`, total],
});
const HANDS_ON = "export { rate } from './rate';\n";
const HANDS_ON_FEE = "export { rate } from './internal/fee';";

const TYPESCRIPT = only('typescript', [
  {
    ...INTRUSION,
    name: 'import from the file that hands it on',
    base: { ...APART, [FEE]: [rate()], 'billing/index': [HANDS_ON_FEE] },
    head: totalFrom(FEE),
    fix: '`{billing/index}` already exports `rate`: import it from there.',
    followed: { head: totalFrom('billing/index') },
  },
  {
    ...INTRUSION,
    name: 'import it under the name by which it is handed on',
    base: { ...APART, [FEE]: [rate()], 'billing/index': ["export { rate as levy } from './internal/fee';"] },
    head: totalFrom(FEE),
    fix: '`{billing/index}` already exports `rate` as `levy`: import it from there.',
    followed: { head: { [TOTAL]: [use('billing/index', 'levy as rate'), total] } },
  },
  {
    ...INTRUSION,
    name: 'hand it on from a new file, where the old one would close a loop',
    base: {
      ...APART,
      [FEE]: [rate()],
      'billing/index': [HANDS_ON_FEE, use(TOTAL, 'total'), fn('@bill()', 'total(1)')],
    },
    head: totalFrom(FEE),
    fix: 'Export `rate` from a new file directly in `{billing}/`, and import it from there.',
    followed: { head: { 'billing/fee': [HANDS_ON_FEE], ...totalFrom('billing/fee') } },
  },
  {
    ...INTRUSION,
    name: 'come in by the front, and loosen what is still too tight',
    rule: 'balance-regression',
    base: { ...APART, [FEE]: [rate()], 'billing/index': [HANDS_ON_FEE] },
    head: totalFrom(FEE),
    history: [[[FEE], 11]],
    fix: /import it from there\. The coupling .* is still too tight then: .* list it under `subdomains\.generic`/,
    followed: { head: totalFrom('billing/index'), config: (pathOf) => ({ subdomains: { generic: [pathOf(FEE)] } }) },
  },
  {
    ...INTRUSION,
    name: 'import from the package',
    base: workspace({ name: 'billing' }, HANDS_ON),
    head: app('../billing/rate'),
    fix: '`billing` already exports `rate`: import it from there.',
    followed: { head: app('billing') },
  },
  {
    ...INTRUSION,
    name: 'add it to the entry point',
    base: workspace({ name: 'billing' }, 'export {};\n'),
    head: app('../billing/rate'),
    fix: 'Export `rate` from `packages/billing/index.ts`, and import it from `billing`.',
    followed: { head: { 'packages/billing/index.ts': HANDS_ON, ...app('billing') } },
  },
  {
    ...INTRUSION,
    name: 'import from the entry point of a package with no name',
    base: workspace({}, HANDS_ON),
    head: app('../billing/rate'),
    fix: '`packages/billing/index.ts` already exports `rate`: import it from there.',
    followed: { head: app('../billing/index') },
  },
  {
    ...INTRUSION,
    name: 'add it to an entry point that is a subpath',
    base: workspace({ name: 'billing', exports: { './tools': './index.ts' } }, 'export {};\n'),
    head: app('../billing/rate'),
    fix: 'Export `rate` from `packages/billing/index.ts`, and import it from `billing/tools`.',
    followed: { head: { 'packages/billing/index.ts': HANDS_ON, ...app('billing/tools') } },
  },
  {
    ...INTRUSION,
    name: 'take the mark off',
    base: { ...APART, [RATE]: ['/** @internal */', rate()] },
    head: COUPLE,
    fix: 'Do without `rate`, or take `@internal` off `rate` in `{billing/rate}`.',
    followed: { head: { [RATE]: [rate()], ...COUPLE } },
  },
  {
    ...INTRUSION,
    name: 'take the mark off, and hand it on',
    base: { ...APART, [FEE]: ['/** @internal */', rate()] },
    head: totalFrom(FEE),
    fix: /off `rate` in .*\. Export `rate` from a new file directly in `{billing}\/`, and import it from there\.$/,
    followed: { head: { [FEE]: [rate()], 'billing/fee': [HANDS_ON_FEE], ...totalFrom('billing/fee') } },
  },
  {
    ...INTRUSION,
    name: 'add a public member',
    base: { ...APART, [RATE]: ['export class Till { private sum() { return 1; } }'] },
    head: { [TOTAL]: [use(RATE, 'Till'), "export const total = (till: Till) => till['sum']();"] },
    fix: 'Use a public member of `Till`, or add one in `{billing/rate}` that does what `Till.sum` is needed for.',
    followed: {
      head: {
        [RATE]: ['export class Till { private sum() { return 1; } due() { return this.sum(); } }'],
        [TOTAL]: [use(RATE, 'Till'), 'export const total = (till: Till) => till.due();'],
      },
    },
  },
  {
    name: 'import straight from the file behind a barrel',
    rule: 'new-cycle',
    base: { ...APART, 'cart/index': ["export * from './total';", "export * from './fee';"], 'cart/fee': [rate()] },
    head: totalFrom('cart/index'),
    fix: 'In `{cart/total}`, import `rate` straight from `{cart/fee}`, not through `{cart/index}`.',
    followed: { head: totalFrom('cart/fee') },
  },
  {
    name: 'but not straight from an internal file',
    rule: 'new-cycle',
    base: { ...APART, [FEE]: [rate()], 'billing/index': [HANDS_ON_FEE, "export * from '../cart/total';"] },
    head: totalFrom('billing/index'),
    fix: 'Hand `rate` on from a new file beside `{billing/index}`, and import it from there in `{cart/total}`.',
    followed: { head: { 'billing/fee': [HANDS_ON_FEE], ...totalFrom('billing/fee') } },
  },
  {
    name: 'hand on what a file offers that has become internal',
    rule: 'broken-reference',
    base: COUPLED,
    head: { [RATE]: null, [FEE]: COUPLED[RATE] },
    fix: 'Export what it needs from a new file directly in `{billing}/`, and import it from there.',
    followed: {
      head: { [RATE]: null, [FEE]: COUPLED[RATE], 'billing/fee': [HANDS_ON_FEE], ...totalFrom('billing/fee') },
    },
  },
  {
    name: 'point the import at a file that moved',
    rule: 'broken-reference',
    base: COUPLED,
    head: { [RATE]: null, 'billing/fee': COUPLED[RATE] },
    fix: 'Point the import at `{billing/fee}`.',
    followed: { head: { [RATE]: null, 'billing/fee': COUPLED[RATE], ...totalFrom('billing/fee') } },
  },
  {
    name: 'take a moved name from the file that hands it on',
    rule: 'broken-reference',
    base: COUPLED,
    head: { [RATE]: [round], [FEE]: [rate()], 'billing/index': [HANDS_ON_FEE] },
    fix: '`{billing/index}` already exports `rate`: import it from there.',
    followed: {
      head: { [RATE]: [round], [FEE]: [rate()], 'billing/index': [HANDS_ON_FEE], ...totalFrom('billing/index') },
    },
  },
]);

const FRONT = 'shop/billing/__init__.py';
const HIDDEN = { ...APART, 'billing/_fee': [rate()] };
const importing = (line, value = 'rate(amount)') => ({ [TOTAL]: [line, fn('@total(amount)', value)] });
const fromFront = { [FRONT]: 'from ._fee import rate\n', ...importing('from shop.billing import rate') };

const PYTHON = only('python', [
  {
    ...INTRUSION,
    name: 'offer it from the package',
    base: HIDDEN,
    head: totalFrom('billing/_fee'),
    fix: `Offer \`rate\` under a public name from \`${FRONT}\`, and import it from there.`,
    followed: { head: fromFront },
  },
  {
    ...INTRUSION,
    name: 'import from the package that offers it, in a project that is not distributed',
    base: { ...HIDDEN, 'pyproject.toml': null, [FRONT]: fromFront[FRONT] },
    head: totalFrom('billing/_fee'),
    fix: `\`${FRONT}\` already exports \`rate\`: import it from there.`,
    followed: { head: fromFront },
  },
  {
    ...INTRUSION,
    name: 'offer it from a new module, where the package would close a loop',
    base: { ...HIDDEN, [FRONT]: 'from shop.cart.total import total\nDUE = total(1)\n' },
    head: totalFrom('billing/_fee'),
    fix: 'Offer `rate` under a public name from a new file directly in `{billing}/`, and import it from there.',
    followed: { head: { 'billing/fee': ['from ._fee import rate'], ...totalFrom('billing/fee') } },
  },
  {
    ...INTRUSION,
    name: 'import from the public package beside a private one',
    base: {
      ...APART,
      'src/_core/__init__.py': '',
      'src/_core/fee.py': [rate()],
      'src/core/__init__.py': 'from _core.fee import rate\n__all__ = ["rate"]\n',
    },
    head: importing('from _core.fee import rate'),
    fix: '`src/core/__init__.py` already exports `rate`: import it from there.',
    followed: { head: importing('from core import rate') },
  },
  {
    ...INTRUSION,
    name: 'offer it from that package, and from no other',
    base: {
      ...APART,
      'src/_core/__init__.py': '',
      'src/_core/fee.py': [rate(), round],
      'src/about/__init__.py': '',
      'src/core/__init__.py': 'from _core.fee import round\n',
    },
    head: importing('from _core.fee import rate'),
    fix: 'Offer `rate` under a public name from `src/core/__init__.py`, and import it from there.',
    followed: {
      head: { 'src/core/__init__.py': 'from _core.fee import rate, round\n', ...importing('from core import rate') },
    },
  },
  {
    ...INTRUSION,
    name: 'give it a public name',
    base: { ...APART, [RATE]: [fn('~fee(amount)', '1')] },
    head: importing('from shop.billing.rate import _fee', '_fee(amount)'),
    fix: 'Offer `_fee` under a public name from `{billing/rate}`, and import it from there.',
    followed: {
      head: { [RATE]: [fn('@fee(amount)', '1')], ...importing('from shop.billing.rate import fee', 'fee(amount)') },
    },
  },
  {
    ...INTRUSION,
    name: 'give a private name of a private module a public one in the package',
    base: { ...APART, 'billing/_fee': [fn('~rate(amount)', '1')] },
    head: importing('from shop.billing._fee import _rate', '_rate(amount)'),
    fix: `Offer \`_rate\` under a public name from \`${FRONT}\`, and import it from there.`,
    followed: { head: { ...fromFront, [FRONT]: 'from ._fee import _rate as rate\n' } },
  },
  {
    ...INTRUSION,
    name: 'add a hook in place of a patch',
    base: { ...APART, [RATE]: ['LIMIT = 1'] },
    head: { [TOTAL]: ['from shop.billing import rate', fn('@total(amount)', 'rate.LIMIT = amount', '1')] },
    fix: 'Give `LIMIT` an option or a hook for this in `{billing/rate}`, instead of changing it from outside.',
    followed: {
      head: {
        [RATE]: ['LIMIT = 1', fn('@limit(to)', 'global LIMIT', 'LIMIT = to', 'to')],
        ...importing('from shop.billing import rate', 'rate.limit(amount)'),
      },
    },
  },
  {
    name: 'take a moved name from the package that hands it on',
    rule: 'broken-reference',
    base: COUPLED,
    head: { [RATE]: [round], 'billing/_fee': [rate()], [FRONT]: fromFront[FRONT] },
    fix: `\`${FRONT}\` already exports \`rate\`: import it from there.`,
    followed: { head: { [RATE]: [round], 'billing/_fee': [rate()], ...fromFront } },
  },
]);

const GO = only('go', [
  {
    ...INTRUSION,
    name: 'export what is linked by name',
    base: { ...APART, [RATE]: [fn('~rate(amount)', '1')] },
    head: {
      [TOTAL]: [
        'import _ "unsafe"',
        '//go:linkname rate example.com/shop/internal/billing.rate',
        'func rate(amount int) int',
        plainTotal,
      ],
    },
    fix: 'Do without `rate`, or export `rate` from `{billing/rate}` and import its package.',
    followed: { head: { [RATE]: [rate('1')], ...COUPLE } },
  },
  {
    ...INTRUSION,
    name: 'add a hook in place of an assignment',
    base: { ...APART, [RATE]: ['var Limit = 1'] },
    head: { [TOTAL]: [takeRate, fn('@total(amount)', 'billing.Limit = amount', '1')] },
    fix: 'Give `Limit` an option or a hook for this in `{billing/rate}`, instead of changing it from outside.',
    followed: { head: { [RATE]: ['var Limit = 1', fn('@rate(to)', 'Limit = to', 'to')], ...COUPLE } },
  },
  {
    name: 'declare an interface where it is needed',
    rule: 'balance-regression',
    history: BUSY,
    base: { ...APART, [RATE]: [type('Till', { sum: 1 }), fn('@open(till: Till)', '1')] },
    head: usesTill('sum'),
    fix: 'Declare an interface with `Sum` in `{cart/total}`, and have `Total` take that instead of `Till`.',
    followed: { head: { [TOTAL]: ['type Summer interface{ Sum() int }', fn('@total(till: Summer)', 'till.Sum()')] } },
  },
]);

const crates = (library) => ({
  ...APART,
  'Cargo.toml': '[package]\nname = "shop"\n[workspace]\nmembers = ["fees"]\n[dependencies]\nfees = { path = "fees" }\n',
  'fees/Cargo.toml': '[package]\nname = "fees"\n',
  'fees/src/lib.rs': library,
});

const RUST = only('rust', [
  {
    ...INTRUSION,
    name: 'take the attribute off',
    base: crates(['#[doc(hidden)]', rate()]),
    head: importing('use fees::rate;'),
    fix: 'Do without `rate`, or take `#[doc(hidden)]` off `rate` in `fees/src/lib.rs`.',
    followed: { head: { 'fees/src/lib.rs': [rate()], ...importing('use fees::rate;') } },
  },
  {
    ...INTRUSION,
    name: 'depend on the crate whose file is compiled in',
    base: { ...crates(['mod levy;']), 'fees/src/levy.rs': [rate()] },
    head: importing('#[path = "../../fees/src/levy.rs"]\nmod levy;', 'levy::rate(amount)'),
    fix: 'Depend on `fees` and have it offer what is needed, instead of compiling in its file.',
    followed: { head: { 'fees/src/lib.rs': ['pub mod levy;'], ...importing('use fees::levy;', 'levy::rate(amount)') } },
  },
]);

/** A row's fix as one language words it. */
function expectedFix({ fix }, language, pathOf) {
  const written = fix instanceof RegExp ? fix : textOf(fix, language);
  const folderOf = (path) => path.replace(/\/[^/]*$/, '');
  const text = spell(written.source?.replaceAll('\\/', '/') ?? written, language)
    .replace(/{([\w/]+)}/g, (_, key) => (key.includes('/') ? pathOf(key) : folderOf(pathOf(`${key}/any`))))
    .replace(/<(\w+\/\w+)>/g, (_, key) => (language === 'go' ? folderOf(pathOf(key)) : pathOf(key)));
  return written instanceof RegExp ? expect.stringMatching(new RegExp(text)) : text;
}

inEveryLanguage(
  [...COUPLINGS, ...COPIES, ...OTHERS, ...TYPESCRIPT, ...PYTHON, ...GO, ...RUST],
  async (row, language) => {
    const { report, pathOf } = await play(row, language);
    expect(report.findings.map(({ rule, fix }) => ({ rule, fix }))).toEqual([
      { rule: row.rule, fix: expectedFix(row, language, pathOf) },
    ]);
    const { findings, blindSpots } = (await play({ ...row, ...row.followed }, language)).report;
    expect({ findings, blindSpots }).toEqual({ findings: [], blindSpots: [] });
  },
);
