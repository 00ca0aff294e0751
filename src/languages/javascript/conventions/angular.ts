import type { Convention } from './convention';

export const angular: Convention = {
  /** A component loads its template as it would a module. */
  scan: (text) =>
    text.includes('templateUrl')
      ? [...text.matchAll(/\btemplateUrl\s*:\s*['"`]([^'"`\n]+)/g)].map(({ index, 1: path = '' }) => ({
          specifier: path.startsWith('.') ? path : `./${path}`,
          position: index,
          pattern: false,
        }))
      : [],
};
