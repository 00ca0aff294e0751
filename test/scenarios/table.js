// What must hold in every language. To add a row, give it a `name`, the modules at `base`, those that `head` writes, and
// what to `expect` of the report (see `FACTS` in scenarios.test.js). It may also have `history`, `config` and `library`
// (see project.js), `except` and `failing` (see run.js), and under `in` a language's own version of any of the inputs.
import {
  accept,
  check,
  comment,
  constant,
  contract,
  enumeration,
  fail,
  fn,
  give,
  longFunction,
  record,
  type,
  use,
  when,
} from './code';
import { inAll } from './run';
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
import { STORIES } from './stories';

const SHIP = 'post/ship';
const REASON = accept('the cart moves into billing');
const BROKEN = [`broken-reference ${TOTAL}`];
const REGRESSION = [`balance-regression ${TOTAL}`];
const NO_DEFAULTS = inAll('go rust', 'a parameter has no default');

const newRate = { [RATE]: [rate('amount * 3'), round] };
const noRate = { [RATE]: [round] };
const withFee = { [RATE]: [fn('@rate(amount, fee)', 'amount * fee'), round] };
const ship = [use(TOTAL, 'total'), fn('@ship(amount)', '@cart.total(amount)')];
const denyBilling = (pathOf) => ({ boundaries: [{ from: pathOf(TOTAL), deny: pathOf(RATE) }] });
const protect = (module) => (pathOf) => ({ protected: [pathOf(module)] });
/** `total` takes one name from `billing`, and has the given parameters and body. */
const totalWith = (name, parameters, ...body) => ({ [TOTAL]: [use(RATE, name), fn(`@total(${parameters})`, ...body)] });
const till = (methods) => ({ [RATE]: [type('Till', methods)] });
const usesTill = totalWith('Till', 'till: @billing.Till', 'till.@sum()');
const usesPrice = totalWith('Price', 'price: @billing.Price', 'price.@net');
const usesLimit = totalWith('LIMIT', 'amount', 'amount + @billing.LIMIT');
const member = (name) => ({
  typescript: `Kind.${name}`,
  python: `Kind.${name}`,
  go: `billing.${name}`,
  rust: `Kind::${name} as i32`,
});

const BALANCE = [
  {
    name: 'a call of busy code in another module is a regression',
    base: APART,
    head: COUPLED,
    history: BUSY,
    expect: { findings: REGRESSION, strengths: [8], verdict: 'fail' },
  },
  { name: 'a call of quiet code is none', base: APART, head: COUPLED, expect: { findings: [], strengths: [8] } },
  {
    name: 'an old coupling is none when its user is edited',
    base: COUPLED,
    head: totalWith('rate', 'amount', '@billing.rate(amount) + @billing.rate(1)'),
    history: BUSY,
    expect: { findings: [], strengths: [] },
  },
  {
    name: 'nor when its user moves to a file beside it',
    base: COUPLED,
    head: { [TOTAL]: null, 'cart/sum': COUPLED[TOTAL] },
    history: BUSY,
    expect: { findings: [] },
  },
  {
    name: 'a coupling at the least balance is a strain',
    base: APART,
    head: COUPLED,
    history: BUSY,
    config: () => ({ minBalance: 3 }),
    expect: { findings: [`balance-strain ${TOTAL}`], verdict: 'pass' },
  },
  {
    name: 'a test may be coupled to anything',
    library: true,
    base: APART,
    head: { 'cart/total.test': [takeRate, check('@billing.rate(1)')] },
    history: BUSY,
    expect: { findings: [], strengths: [] },
  },
];

const STRENGTH = [
  {
    name: 'to name a record is model coupling',
    base: { ...APART, [RATE]: [record('Price', 'net')] },
    head: usesPrice,
    expect: { strengths: [3] },
  },
  {
    name: 'so is to read a constant',
    base: { ...APART, [RATE]: [constant('LIMIT', 5)] },
    head: usesLimit,
    expect: { strengths: [3] },
  },
  {
    name: 'so is to name a member of an enum',
    base: { ...APART, [RATE]: [enumeration('Kind', 'Open', 'Close')] },
    head: totalWith('Kind', '', member('Open')),
    expect: { strengths: [3] },
  },
  {
    name: 'so is to name a class and call nothing',
    base: { ...APART, ...till({ sum: 1 }) },
    head: totalWith('Till', 'till: @billing.Till', '1'),
    expect: { strengths: [3] },
  },
  {
    name: 'to call a method of a class that is named is functional',
    base: { ...APART, ...till({ sum: 1 }) },
    head: usesTill,
    expect: { strengths: [8] },
  },
  {
    name: 'so is to pass a function on',
    base: APART,
    head: totalWith('rate', 'amount', 'apply(@billing.rate, amount)'),
    expect: { strengths: [8] },
  },
  {
    name: 'to call through a contract is the weakest',
    base: { ...APART, [RATE]: [contract('Rates', 'rate')] },
    head: totalWith('Rates', 'rates: @billing.Rates', 'rates.@rate(1)'),
    in: {
      rust: { head: { [TOTAL]: [use(RATE, 'Rates'), 'pub fn total(rates: &dyn Rates) -> i32 { rates.rate(1) }'] } },
    },
    expect: { strengths: [1] },
  },
  {
    name: 'an import that is not used is no coupling',
    base: APART,
    head: { [TOTAL]: [takeRate, plainTotal] },
    except: { go: 'it does not compile' },
    expect: { strengths: [] },
  },
  {
    name: 'a parameter that hides an import is no use of it',
    base: APART,
    head: totalWith('rate', 'rate', 'rate + 1'),
    except: { go: 'an import that is not used does not compile' },
    expect: { strengths: [] },
  },
  {
    name: 'to reach for what is hidden is intrusive',
    base: APART,
    in: {
      typescript: {
        base: { ...APART, 'billing/internal/fee': [rate()] },
        head: { [TOTAL]: [use('billing/internal/fee', 'rate'), total] },
      },
      python: { base: { ...APART, 'billing/_fee': [rate()] }, head: { [TOTAL]: [use('billing/_fee', 'rate'), total] } },
      go: {
        base: { ...APART, [RATE]: [fn('~fee(amount)', '1')] },
        head: {
          [TOTAL]: [
            'import _ "unsafe"',
            '//go:linkname fee example.com/shop/internal/billing.fee',
            'func fee(amount int) int',
            plainTotal,
          ],
        },
      },
      rust: {
        base: {
          ...APART,
          'Cargo.toml': '[package]\nname = "shop"\n[workspace]\n[dependencies]\nfees = { path = "fees" }\n',
          'fees/Cargo.toml': '[package]\nname = "fees"\n',
          'fees/src/lib.rs': '#[doc(hidden)]\npub fn rate(amount: i32) -> i32 { amount }\n',
        },
        head: { [TOTAL]: ['use fees::rate;', total] },
      },
    },
    expect: { findings: [`intrusive-access ${TOTAL}`], strengths: [10] },
  },
];

const BREAKAGE = [
  {
    name: 'a removed function is still called',
    base: COUPLED,
    head: noRate,
    expect: { findings: BROKEN, verdict: 'fail' },
  },
  {
    name: 'a removed function goes with its calls',
    base: COUPLED,
    head: { ...noRate, [TOTAL]: [plainTotal] },
    expect: { findings: [], changes: { rate: 'removed', total: 'body' } },
  },
  {
    name: 'a renamed function is still called by its old name',
    base: COUPLED,
    head: { [RATE]: [fn('@levy(amount)', 'amount * 2'), round] },
    expect: { findings: BROKEN },
  },
  {
    name: 'a function moves to another module, and its import stays',
    base: COUPLED,
    head: { ...noRate, 'tax/levy': [rate()] },
    expect: { findings: BROKEN, changes: { rate: 'moved' } },
  },
  {
    name: 'a removed file is still imported',
    base: { ...COUPLED, 'billing/other': [fn('@other()', '1')] },
    head: { [RATE]: null },
    expect: { findings: BROKEN },
  },
  {
    name: 'a function is made private, and is still called',
    base: COUPLED,
    head: { [RATE]: [fn('~rate(amount)', 'amount * 2'), round] },
    expect: { findings: BROKEN },
  },
  {
    name: 'a removed constant is still read',
    base: { [RATE]: [constant('LIMIT', 5), round], ...usesLimit },
    head: noRate,
    expect: { findings: BROKEN },
  },
  {
    name: 'a removed type is still named',
    base: { [RATE]: [record('Price', 'net'), round], ...usesPrice },
    head: noRate,
    expect: { findings: BROKEN },
  },
  {
    name: 'a removed method is still called',
    base: { ...till({ sum: 1, open: 2 }), ...usesTill },
    head: till({ open: 2 }),
    expect: { findings: BROKEN },
  },
  {
    name: 'a removed member of an enum is still named',
    base: { [RATE]: [enumeration('Kind', 'Open', 'Close')], ...totalWith('Kind', '', member('Close')) },
    head: { [RATE]: [enumeration('Kind', 'Open')] },
    expect: { findings: BROKEN },
  },
  {
    name: 'a removed function is still called in its own file',
    failing: { typescript: 'only imports are checked' },
    base: { [RATE]: [rate(), fn('@gross(amount)', '@rate(amount)')] },
    head: { [RATE]: [fn('@gross(amount)', '@rate(amount)')] },
    expect: { findings: [`broken-reference ${RATE}`] },
  },
  {
    name: 'a removed function is still called by a test',
    library: true,
    config: () => ({ rules: { 'public-api-change': 'off' } }),
    base: { ...APART, 'billing/rate.test': [takeRate, check('@billing.rate(1)')] },
    head: noRate,
    expect: { findings: ['broken-reference billing/rate.test'] },
  },
  {
    name: 'a removed private function is still called in its own file',
    failing: { typescript: 'only imports are checked' },
    base: { [RATE]: [fn('~fee()', '1'), rate('~fee()')] },
    head: { [RATE]: [rate('~fee()')] },
    expect: { findings: [`broken-reference ${RATE}`] },
  },
  {
    name: 'a removed method is still called by another of its type',
    base: till({ sum: 1, open: 'self.@sum()' }),
    head: till({ open: 'self.@sum()' }),
    in: { typescript: { base: till({ sum: 1, open: 'this.sum()' }), head: till({ open: 'this.sum()' }) } },
    expect: { findings: [`broken-reference ${RATE}`] },
  },
  {
    name: 'a new import names a function that never was',
    // A Python module may get names at run time.
    in: { python: { expect: { findings: [], blindSpots: [TOTAL] } } },
    base: APART,
    head: totalWith('levy', 'amount', '@billing.levy(amount)'),
    expect: { findings: [] },
  },
  {
    name: 'a new call names a function that the same change removes',
    base: APART,
    head: { ...COUPLED, ...noRate },
    expect: { findings: BROKEN },
  },
  {
    name: 'one removal with two users is one finding',
    base: { ...COUPLED, [SHIP]: [takeRate, fn('@ship(amount)', '@billing.rate(amount)')] },
    head: noRate,
    expect: { findings: BROKEN },
  },
  {
    name: 'a reference that was broken before is no finding',
    base: { ...COUPLED, ...noRate },
    head: { [RATE]: [fn('@round(amount)', 'amount / 100')] },
    expect: { findings: [] },
  },
  {
    name: 'a file with a syntax error is a blind spot, and no removal',
    base: COUPLED,
    head: { [RATE]: [')))(((', round] },
    expect: { findings: [], blindSpots: [RATE] },
  },
];

const OTHER_RULES = [
  {
    name: 'an import crosses a boundary',
    base: APART,
    head: COUPLED,
    config: denyBilling,
    expect: { findings: [`boundary-violation ${TOTAL}`] },
  },
  {
    name: 'an old import that crosses one is no finding',
    base: COUPLED,
    head: totalWith('rate', 'amount', '@billing.rate(amount)'),
    config: denyBilling,
    expect: { findings: [] },
  },
  {
    name: 'an enum gains a member that a choice among the others lacks',
    base: kinds(OLD_KINDS, chooseKind(OLD_KINDS)),
    head: kinds(NEW_KINDS, chooseKind(OLD_KINDS)),
    expect: { findings: ['unhandled-member cart/kind'] },
  },
  {
    name: 'a member that is handled before the choice is handled',
    base: kinds(OLD_KINDS, chooseKind(OLD_KINDS)),
    head: kinds(NEW_KINDS, when('kind == Kind#Wait', give(4)), chooseKind(OLD_KINDS)),
    expect: { findings: [] },
  },
  {
    name: 'a comment before the choice handles nothing',
    base: kinds(OLD_KINDS, chooseKind(OLD_KINDS)),
    head: kinds(NEW_KINDS, comment('if it is Wait, we shall see'), chooseKind(OLD_KINDS)),
    expect: { findings: ['unhandled-member cart/kind'] },
  },
  {
    name: 'nor does another choice among all the members',
    base: kinds(OLD_KINDS, when('1 > 2', chooseKind(OLD_KINDS)), chooseKind(OLD_KINDS)),
    head: kinds(NEW_KINDS, when('1 > 2', chooseKind(NEW_KINDS)), chooseKind(OLD_KINDS)),
    expect: { findings: ['unhandled-member cart/kind'] },
  },
  {
    name: 'a choice that never named every member need not name a new one',
    base: kinds(OLD_KINDS, chooseKind(['Open'])),
    head: kinds(NEW_KINDS, chooseKind(['Open'])),
    except: { rust: 'such a match does not compile' },
    expect: { findings: [] },
  },
  {
    name: 'a change reaches protected code at two steps',
    base: { ...COUPLED, [SHIP]: ship },
    head: newRate,
    config: protect(SHIP),
    expect: { findings: [`protected-reach ${RATE}`], callers: { rate: ['ship', 'total'] } },
  },
  {
    name: 'an import closes a loop',
    base: COUPLED,
    head: { [RATE]: [use(TOTAL, 'total'), rate(), fn('@round(amount)', '@cart.total(amount)')] },
    except: { rust: 'the modules of a crate may use each other' },
    expect: { findings: [`new-cycle ${RATE}`] },
  },
  {
    name: 'logic is copied to another module',
    base: { [SHIP]: [longFunction('@cost')], ...APART },
    head: { [TOTAL]: [plainTotal, longFunction('@postage')] },
    expect: { findings: [`duplicated-logic ${TOTAL}`], strengths: [9] },
  },
  {
    name: 'one of two copies is edited',
    base: { [SHIP]: [longFunction('@cost')], [TOTAL]: [longFunction('@postage')] },
    head: { [TOTAL]: [longFunction('@postage', 200)] },
    expect: { findings: [`duplicated-logic ${TOTAL}`] },
  },
  {
    name: 'a usual companion is left out',
    base: APART,
    head: newRate,
    history: [[[RATE, TOTAL], 8]],
    expect: { findings: [`missing-co-change ${RATE}`] },
  },
  {
    name: 'a library loses a function',
    library: true,
    base: APART,
    head: noRate,
    expect: { findings: [`public-api-change ${RATE}`] },
  },
  {
    name: 'a library loses a function that its front hands on wholesale',
    base: APART,
    head: noRate,
    in: {
      typescript: { library: true },
      python: { base: { ...APART, 'shop/__init__.py': 'from .billing.rate import *\n' } },
      rust: { library: true, base: { ...APART, 'src/lib.rs': 'mod billing;\nmod cart;\npub use billing::rate::*;\n' } },
    },
    except: { go: 'a package cannot hand on the names of another' },
    expect: { findings: [`public-api-change ${RATE}`] },
  },
  {
    name: 'a library changes only a body',
    library: true,
    base: APART,
    head: newRate,
    expect: { findings: [], changes: { rate: 'body' } },
  },
  { name: 'the last use of an export goes', base: COUPLED, head: APART, expect: { findings: [`dead-export ${RATE}`] } },
  {
    name: 'a change reaches more than the limit',
    base: { ...COUPLED, [SHIP]: ship },
    head: newRate,
    config: () => ({ maxAffected: 1, rules: { 'blast-radius': 'warning' } }),
    expect: { findings: [`blast-radius ${RATE}`] },
  },
];

const EFFECTS = [
  {
    name: 'a new parameter leaves a call behind',
    base: COUPLED,
    head: withFee,
    expect: { effects: { parameters: ['total'] }, findings: [`stale-caller ${TOTAL}`], changes: { rate: 'signature' } },
  },
  {
    name: 'so does one that is dropped',
    base: COUPLED,
    head: { [RATE]: [fn('@rate()', '2'), round] },
    expect: { effects: { parameters: ['total'] }, findings: [`stale-caller ${TOTAL}`] },
  },
  {
    name: 'so do two that change places',
    base: { ...withFee, ...totalWith('rate', 'amount, fee', '@billing.rate(amount, fee)') },
    head: { [RATE]: [fn('@rate(fee, amount)', 'amount * fee'), round] },
    expect: { effects: { parameters: ['total'] }, findings: [`stale-caller ${TOTAL}`] },
  },
  {
    name: 'a new parameter with a default breaks nothing',
    base: COUPLED,
    head: { [RATE]: [fn('@rate(amount, fee = 1)', 'amount * 2'), round] },
    except: NO_DEFAULTS,
    expect: { effects: {}, findings: [], compatible: { rate: true } },
  },
  {
    name: 'a new default reaches those who leave it out',
    base: {
      ...COUPLED,
      [RATE]: [fn('@rate(amount, fee = 1)', 'amount * fee')],
      [SHIP]: [takeRate, fn('@ship()', '@billing.rate(1, 5)')],
    },
    head: { [RATE]: [fn('@rate(amount, fee = 2)', 'amount * fee')] },
    except: NO_DEFAULTS,
    expect: { effects: { default: ['total'] } },
  },
  {
    name: 'a function becomes asynchronous, and its result is still computed with',
    base: COUPLED,
    head: { [RATE]: [fn('async @rate(amount)', 'amount * 2'), round] },
    except: { go: 'no function is asynchronous' },
    expect: { effects: { async: ['total'] }, findings: [`stale-caller ${TOTAL}`] },
  },
  {
    name: 'a function may now fail',
    base: COUPLED,
    head: { [RATE]: [fn('@rate(amount)', when('amount < 0', fail), 'amount * 2'), round] },
    expect: { effects: { throws: ['total'] } },
  },
  {
    name: 'a function may now give nothing',
    failing: { go: 'a new `return nil` is no effect' },
    base: {
      [RATE]: [
        record('Price', 'net'),
        {
          typescript: 'export function find(id: number): Price { return { net: id }; }',
          python: 'def find(id: int) -> Price:\n    return Price(id)',
          go: 'func Find(id int) *Price { return &Price{id} }',
          rust: 'pub fn find(id: i32) -> Price { Price { net: id } }',
        },
      ],
      ...totalWith('find', 'id', '@billing.find(id).@net'),
    },
    head: {
      [RATE]: [
        record('Price', 'net'),
        {
          typescript: 'export function find(id: number): Price | null { if (id < 0) return null; return { net: id }; }',
          python: 'def find(id: int) -> Price | None:\n    if id < 0:\n        return None\n    return Price(id)',
          go: 'func Find(id int) *Price { if id < 0 { return nil }; return &Price{id} }',
          rust: 'pub fn find(id: i32) -> Option<Price> { if id < 0 { return None; } Some(Price { net: id }) }',
        },
      ],
    },
    expect: { effects: { 'empty-result': ['total'] } },
  },
  {
    name: 'a record loses a field that is read',
    base: { [RATE]: [record('Price', 'net', 'gross')], ...usesPrice },
    head: { [RATE]: [record('Price', 'gross')] },
    // The fields of a data class are also the parameters of its constructor.
    in: { python: { expect: { effects: { parameters: [], members: ['total'] } } } },
    expect: { effects: { members: ['total'] } },
  },
  {
    name: 'a getter becomes a method',
    base: {
      [RATE]: [
        {
          typescript: 'export class Till { get sum() { return 1; } }',
          python: 'class Till:\n    @property\n    def sum(self):\n        return 1',
        },
      ],
      ...totalWith('Till', 'till: Till', 'till.sum + 1'),
    },
    head: till({ sum: 1 }),
    except: inAll('go rust', 'there are no getters'),
    expect: { effects: { access: ['total'] } },
  },
  {
    name: 'a constant gets another value',
    base: { [RATE]: [constant('LIMIT', 5)], ...usesLimit },
    head: { [RATE]: [constant('LIMIT', 6)] },
    expect: { effects: { value: ['total'] } },
  },
  {
    name: 'a comment is no change',
    base: COUPLED,
    head: { [RATE]: [comment('Doubles.'), rate(), round] },
    expect: { changes: {} },
  },
];

const ACCEPTS = [
  {
    name: 'an accept above the import lifts a regression',
    base: APART,
    head: { [TOTAL]: [REASON, takeRate, total] },
    history: BUSY,
    expect: { findings: [], accepted: REGRESSION, verdict: 'pass' },
  },
  {
    name: 'so does one above the use',
    base: APART,
    head: totalWith('rate', 'amount', REASON, '@billing.rate(amount)'),
    history: BUSY,
    expect: { findings: [], accepted: REGRESSION },
  },
  {
    name: 'one with no reason lifts nothing',
    base: APART,
    head: { [TOTAL]: [accept(''), takeRate, total] },
    history: BUSY,
    expect: { findings: REGRESSION, accepted: [] },
  },
  {
    name: 'nor does one above other code',
    base: APART,
    head: { [TOTAL]: [takeRate, total, REASON, fn('@other()', '1')] },
    history: BUSY,
    expect: { findings: REGRESSION, accepted: [] },
  },
  {
    name: 'nor do its words in a string',
    base: APART,
    head: totalWith('rate', 'amount', 'print("// # counterweight-accept: why not");', '@billing.rate(amount)'),
    history: BUSY,
    expect: { findings: REGRESSION, accepted: [] },
  },
  {
    name: 'an accept lifts a forbidden import',
    base: APART,
    head: { [TOTAL]: [REASON, takeRate, total] },
    config: denyBilling,
    expect: { findings: [], accepted: [`boundary-violation ${TOTAL}`] },
  },
  {
    name: 'a new accept lifts a broken reference',
    base: COUPLED,
    head: { ...noRate, [TOTAL]: [REASON, takeRate, fn('@total(amount)', REASON, 'amount + @billing.rate(amount)')] },
    expect: { findings: [], accepted: BROKEN },
  },
  {
    name: 'an old accept does not let a later removal pass',
    base: { ...COUPLED, [TOTAL]: [REASON, takeRate, fn('@total(amount)', REASON, '@billing.rate(amount)')] },
    head: noRate,
    expect: { findings: BROKEN, accepted: [] },
  },
  {
    name: 'nor the later removal of a method',
    base: { ...till({ sum: 1, open: 2 }), ...totalWith('Till', 'till: @billing.Till', REASON, 'till.@sum()') },
    head: till({ open: 2 }),
    expect: { findings: BROKEN, accepted: [] },
  },
  {
    name: 'nor a later change of the parameters',
    base: { ...COUPLED, ...totalWith('rate', 'amount', REASON, '@billing.rate(amount)') },
    head: withFee,
    expect: { findings: [`stale-caller ${TOTAL}`], accepted: [] },
  },
  {
    name: 'nor a later change that reaches protected code',
    base: { ...COUPLED, [RATE]: [REASON, rate()] },
    head: { [RATE]: [REASON, rate('amount * 3')] },
    config: protect(TOTAL),
    expect: { findings: [`protected-reach ${RATE}`], accepted: [] },
  },
];

const RATE_TEST = { 'billing/rate.test': [takeRate, check('@billing.rate(1)')] };
const TOTAL_TEST = { 'cart/total.test': [use(TOTAL, 'total'), check('@cart.total(1)')] };
const SHIP_TEST = { 'post/ship.test': [use(SHIP, 'ship'), check('@post.ship(1)')] };
const TESTED = { ...COUPLED, ...RATE_TEST, ...TOTAL_TEST, [SHIP]: [fn('@ship(amount)', '1')], ...SHIP_TEST };
const ALL_TESTS = ['billing/rate.test', 'cart/total.test', 'post/ship.test'];
const shipWith = (name, result) => ({ [SHIP]: [use(RATE, name), fn('@ship(amount)', result)] });

const TEST_REACH = [
  {
    name: 'the tests that call a change or its callers are selected, and no others',
    base: TESTED,
    head: newRate,
    expect: { tests: ['billing/rate.test', 'cart/total.test'] },
  },
  {
    name: 'a test is selected at any distance',
    base: { ...TESTED, [SHIP]: ship },
    head: newRate,
    config: () => ({ depth: 1 }),
    expect: { tests: ALL_TESTS },
  },
  {
    name: 'the tests of what a change calls are not selected',
    base: TESTED,
    head: totalWith('rate', 'amount', '@billing.rate(amount)'),
    expect: { tests: ['cart/total.test'] },
  },
  {
    name: 'nor is one that reaches only another function of the changed file',
    base: { ...TESTED, ...shipWith('round', '@billing.round(amount)') },
    head: newRate,
    expect: { tests: ['billing/rate.test', 'cart/total.test'] },
  },
  {
    name: 'a function that is passed on is reached',
    base: { ...TESTED, ...shipWith('rate', 'apply(@billing.rate, amount)') },
    head: newRate,
    expect: { tests: ALL_TESTS },
  },
  {
    name: 'a private helper is reached through its callers',
    base: { ...TESTED, [RATE]: [fn('~fee()', '1'), rate('~fee()')] },
    head: { [RATE]: [fn('~fee()', '2'), rate('~fee()')] },
    expect: { tests: ['billing/rate.test', 'cart/total.test'], callers: { fee: ['rate', 'total'] } },
  },
  {
    name: 'a constant is reached through those who read it',
    base: { ...TESTED, [RATE]: [constant('LIMIT', 1), rate('LIMIT')] },
    head: { [RATE]: [constant('LIMIT', 2), rate('LIMIT')] },
    expect: { tests: ['billing/rate.test', 'cart/total.test'] },
  },
  {
    name: 'a method is reached through a typed parameter',
    base: {
      ...till({ sum: 1 }),
      ...usesTill,
      'cart/total.test': [
        use(TOTAL, 'total'),
        use(RATE, 'Till'),
        check({
          typescript: 'total(new Till())',
          python: 'total(Till())',
          go: 'cart.Total(billing.Till{})',
          rust: 'total(Till)',
        }),
      ],
    },
    head: till({ sum: 2 }),
    expect: { tests: ['cart/total.test'], callers: { 'till.sum': ['total'] } },
  },
  {
    name: 'the tests of a removed function and of its callers are selected',
    base: TESTED,
    head: noRate,
    expect: { tests: ['billing/rate.test', 'cart/total.test'] },
  },
  {
    name: 'an edited test is selected',
    base: TESTED,
    head: { 'post/ship.test': [use(SHIP, 'ship'), check('@post.ship(2)')] },
    expect: { tests: ['post/ship.test'], changes: {} },
  },
  {
    name: 'a deleted test is not',
    base: TESTED,
    head: { 'post/ship.test': null },
    expect: { tests: [] },
  },
  {
    name: 'a comment selects no test',
    base: TESTED,
    head: { [RATE]: [comment('Doubles.'), rate(), round] },
    expect: { tests: [] },
  },
  {
    name: 'an import that is led to another function selects the tests of its users',
    base: { ...TESTED, 'tax/rate': [rate('amount * 5')] },
    head: { [TOTAL]: [use('tax/rate', 'rate'), fn('@total(amount)', 'amount + @tax.rate(amount)')] },
    expect: { tests: ['cart/total.test'] },
  },
].map((row) => ({ library: true, ...row }));

export const SCENARIOS = [
  ...BALANCE,
  ...STRENGTH,
  ...BREAKAGE,
  ...OTHER_RULES,
  ...EFFECTS,
  ...ACCEPTS,
  ...TEST_REACH,
  ...STORIES,
];
