// Plants a call of each symbol whose changes did cascade into a distant module, and counts how often the gate fails.
import { writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative } from 'node:path';
import { git, scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';

/** A symbol did cascade if this many of its changes in six months also edited its callers in other files. */
const CASCADED = 3;
const FAR = 6;

/** The lines that import a function and call it, or `undefined` for a language that is not planted in. */
function callOf(host, { to, symbol }, packageOf) {
  if (extname(to) === '.py')
    return `\nfrom ${packageOf(to)} import ${symbol} as planted\n\ndef planted_user():\n    return planted()\n`;
  const specifier = relative(dirname(host), to).replace(/\.tsx?$/, '');
  return `\nimport { ${symbol} as planted } from './${specifier}';\nexport const plantedUser = () => planted();\n`;
}

await runBenchmark(
  { usage: 'node benchmarks/cascades.mjs CHECKOUT... [--count N]', operands: [1, Infinity], flags: { count: 10 } },
  (checkouts, { count }) => {
    const results = checkouts.flatMap((checkout) => {
      const dir = scratchClone(checkout);
      const { couplings, files } = reportOf(dir, ['health', '--head', 'HEAD']);
      const tracked = new Set(git(dir, ['ls-files']).split('\n'));
      const moduleOf = new Map(files.map(({ path, module }) => [path, module]));
      function packageOf(file) {
        const parts = file.replace(/(?:\/__init__)?\.py$/, '').split('/');
        return parts
          .slice(parts.findIndex((_, at) => tracked.has([...parts.slice(0, at + 1), '__init__.py'].join('/'))))
          .join('.');
      }
      const cascading = couplings
        .filter(({ strength, past, to }) => strength === 8 && past.followed >= CASCADED && /\.(?:tsx?|py)$/.test(to))
        .map(({ to, evidence }) => ({ to, symbol: evidence.used }))
        .filter(({ symbol }) => /^(?!default$)[a-zA-Z]\w*$/.test(symbol));
      const targets = [...new Map(cascading.map((each) => [`${each.to}#${each.symbol}`, each])).values()];
      return targets.slice(0, count).flatMap((target, index) => {
        const users = new Set(couplings.filter(({ to }) => to === target.to).map(({ from }) => from));
        const hosts = files
          .map(({ path }) => path)
          .filter(
            (path) =>
              extname(path).slice(0, 3) === extname(target.to).slice(0, 3) &&
              !users.has(path) &&
              !/\.d\.ts$/.test(path),
          )
          .filter(
            (path) =>
              moduleOf.get(path) !== moduleOf.get(target.to) &&
              dirname(moduleOf.get(path)) === dirname(moduleOf.get(target.to)),
          );
        if (hosts.length === 0) return [];
        const host = hosts[(index * 7919) % hosts.length];
        writeFileSync(join(dir, host), callOf(host, target, packageOf), { flag: 'a' });
        const report = reportOf(dir, ['--base', 'HEAD']);
        git(dir, ['checkout', '--', host]);
        const { after, past } = report.couplings.find(({ from, to }) => from === host && to === target.to) ?? {};
        // The first figure was that of all the symbols which some file uses.
        if (!(after?.distance >= FAR && after.strength >= 8 && past.followed >= CASCADED)) return [];
        const said = report.findings.map(({ rule }) => rule).join();
        return {
          repository: basename(checkout),
          symbol: target.symbol,
          host,
          volatility: after.volatility,
          failed: report.verdict === 'fail',
          said,
        };
      });
    });
    console.table(results);
    const failed = results.filter((each) => each.failed).length;
    console.log(`${failed} of ${results.length} fail`);
    return failed >= 0.9 * results.length;
  },
);
