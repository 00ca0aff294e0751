export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** It ends in `.`, `..` or a slash. */
export const namesFolder = (path: string): boolean => /(?:^|\/)\.{0,2}$/.test(path);

export const packageName = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

const withoutQuery = (request: string): string => request.replace(/(?<=.)[?#].*$/, '');

/** What is imported, less a query and any inline loaders: `raw-loader?esModule=false!./a.txt?v=1` is `./a.txt`. */
export const plainSpecifier = (written: string): string =>
  /[!?#]/.test(written) ? withoutQuery(written.slice(written.lastIndexOf('!') + 1)) : written;

export const inlineLoaders = (written: string): string[] => written.split('!').slice(0, -1).map(withoutQuery);

/** The package that a path into `node_modules` leads to. */
export function installedAt(path: string): string | undefined {
  const [, rest] = /^(?:.*\/)?node_modules\/(.+)/.exec(path) ?? [];
  return rest && packageName(rest);
}
