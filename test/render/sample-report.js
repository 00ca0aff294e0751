export const BASE = 'ba5e'.repeat(10);
export const HEAD = 'c0de'.repeat(10);
export const repositoryUrl = 'https://git.example/acme/shop';

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
export const score = (strength, distance, volatility, balance) => ({ strength, distance, volatility, balance });
export const risk = (level, reason = 'its behaviour changed') => ({
  score: { low: 10, medium: 35, high: 60, critical: 85 }[level],
  level,
  likelihood: 90,
  reach: 70,
  reasons: [reason],
});

function located(key) {
  const [file, symbol] = key.split('#');
  return { file, symbol, line: 3, module: file.split('/').slice(0, 2).join('/') };
}

export function change(key, more = {}) {
  const reach = {
    callers: [],
    tests: [],
    closestTests: [],
    testEvidence: more.closestTests ? 'calls' : 'none',
    typeOnly: false,
    entryPoints: [],
  };
  const edit = {
    summary: 'logic, 2 lines',
    does: [],
    effects: [],
    compatible: false,
    within: [],
    edit: { size: 2, sizeWithin: 0 },
  };
  return { ...located(key), change: 'body', risk: risk('low'), ...reach, ...edit, ...more };
}

export function caller(key, path, more = {}) {
  return { ...located(key), depth: path.length, inDiff: false, probable: false, path, ...more };
}

export function finding(more = {}) {
  return {
    rule: 'balance-regression',
    severity: 'error',
    file: 'src/cart/total.ts',
    line: 4,
    message: '`total` now calls `rate`, which is in another module and changes often.',
    fix: 'Pass the rate into `total`.',
    ...more,
  };
}

export function coupling(from, to, more = {}) {
  const evidence = { file: from, line: 4, seen: 'calls `rate`', user: 'total', used: 'rate' };
  return {
    from,
    to,
    fromModule: located(from).module,
    toModule: located(to).module,
    before: null,
    after: score(8, 6, 10, 3),
    regression: false,
    improvement: false,
    evidence,
    cost: 1.5,
    past: { together: 1, commitsFrom: 4, commitsTo: 11 },
    volatilityFrom: 'file',
    ...more,
  };
}

export function report(more = {}) {
  return {
    schemaVersion: 1,
    base: BASE,
    head: HEAD,
    verdict: 'pass',
    balance: { before: null, after: null, delta: null },
    minBalance: 5,
    risk: 'low',
    files: { changed: 1, source: 1 },
    testCount: 12,
    ...{
      contracts: [],
      changes: [],
      affectedTests: [],
      closestTests: [],
      editedTests: [],
      editedBesideTests: [],
      deletedTests: [],
      testPaths: [],
      runAllTests: [],
      couplings: [],
      design: { cost: { before: 0, after: 0, delta: 0 }, removedCycles: [] },
    },
    ...{ findings: [], accepted: [], owners: [], blindSpots: [], leftOut: [], warnings: [] },
    ...more,
  };
}

/** A small pull request with something for every section. */
export function shopReport(more = {}) {
  const total = 'src/cart/total.ts#total';
  const checkout = 'src/orders/checkout.ts#checkout';
  return report({
    verdict: 'fail',
    balance: { before: 8.5, after: 6, delta: -2.5 },
    changes: [
      change(total, {
        change: 'signature',
        risk: risk('high', '1 of 2 callers doesn’t check'),
        effects: [{ kind: 'empty-result', detail: 'may now return `null`', exposed: [located(checkout)] }],
        callers: [
          caller(checkout, [total]),
          caller('src/cart/badge.ts#Badge.draw', [total], { probable: true }),
          caller('src/web/routes.ts#pay', [checkout, total]),
        ],
        tests: ['test/checkout.test.ts'],
        closestTests: ['test/checkout.test.ts'],
        entryPoints: [{ kind: 'route', name: 'POST /pay', file: 'src/web/routes.ts', symbol: 'pay' }],
      }),
      change('src/cart/legacy.ts#oldTotal', { change: 'removed', summary: 'removed', line: 9 }),
    ],
    affectedTests: ['test/checkout.test.ts'],
    closestTests: ['test/checkout.test.ts'],
    testPaths: [{ file: 'test/checkout.test.ts', path: [checkout, total] }],
    couplings: [
      coupling('src/cart/total.ts', 'src/billing/rate.ts', { regression: true }),
      coupling('src/cart/legacy.ts', 'src/db/rows.ts', { before: score(10, 6, 6, 4), after: null, improvement: true }),
    ],
    findings: [finding(), finding({ rule: 'dead-export', severity: 'note', line: 8, message: '`round` is unused.' })],
    accepted: [{ rule: 'new-cycle', file: 'src/cart/total.ts', line: 1, reason: 'Goes away with the old cart' }],
    owners: [{ owner: '@acme/orders', files: ['src/orders/checkout.ts'] }],
    blindSpots: [{ file: 'src/cart/broken.ts', reason: 'It has a syntax error on line 2.' }],
    ...more,
  });
}

/** Every list of the report at the given length. */
export function largeReport(size, name = (index) => `item${index}`) {
  const file = (index) => `src/part${index % 30}/${name(index)}.ts`;
  const key = (index) => `${file(index)}#${name(index)}`;
  const callersOf = (index) => times(8, (at) => caller(key(size + index * 3 + at), [key(index)]));
  const reasons = times(size, (index) => ({ file: file(index), reason: 'It could not be read.' }));
  return report({
    verdict: 'fail',
    changes: times(size, (index) => change(key(index), { risk: risk('high'), callers: callersOf(index) })),
    affectedTests: times(size, (index) => `test/${name(index)}.test.ts`),
    couplings: times(size, (index) => coupling(file(index), file(size + index + 1), { regression: true })),
    findings: times(size, (index) => finding({ file: file(index) })),
    accepted: reasons.map((spot) => ({ ...spot, rule: 'new-cycle', line: 1 })),
    owners: times(size, (index) => ({ owner: `@acme/${name(index)}`, files: [file(index)] })),
    blindSpots: reasons,
  });
}
