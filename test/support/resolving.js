import { callingFiles, rate, reportOn, totalVia } from './pull-request';

/** Checks that each of `users` (path to specifier) calls `rate` in `defined`, and that no other file does. */
export async function expectResolved(defined, users, others = {}) {
  const callers = Object.fromEntries(Object.entries(users).map(([file, specifier]) => [file, totalVia(specifier)]));
  const report = await reportOn({ base: { [defined]: rate(), ...callers, ...others }, head: { [defined]: rate(2) } });
  expect(callingFiles(report, `${defined}#rate`)).toEqual(Object.keys(users).sort());
  return report;
}

/** Checks a table of `[config's path, its text, specifier]`, each in a package of its own beside `billing/rate.ts`. */
export function expectAliases(rows) {
  const users = rows.map(([, , specifier], index) => [`app${index}/src/total.ts`, specifier]);
  const configs = rows.flatMap(([path, text, , others = {}], index) =>
    Object.entries({ 'package.json': { private: true }, [path]: text, ...others }).map(([name, content]) => [
      `app${index}/${name}`,
      content,
    ]),
  );
  return expectResolved('billing/rate.ts', Object.fromEntries(users), Object.fromEntries(configs));
}

export const testOf = (specifier) => `import * as subject from '${specifier}';\nit('works', () => run(subject));\n`;
