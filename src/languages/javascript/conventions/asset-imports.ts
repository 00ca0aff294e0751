import type { Convention } from './convention';

const RULE = /[@#](?:import|use|forward|require)\b([^;\n]*)|\bfrom\s+(['"][^'"\n]+['"])|\burl\(([^()\n]+)\)/g;

/** Style sheets and GraphQL documents import their own kind, and style sheets images and fonts. */
export const assetImports: Convention = {
  assets: {
    paths: /\.(?:p?css|s[ac]ss|less|styl|graphql|gql)$/,
    scan(path, text) {
      const extensions = new Set([path.slice(path.lastIndexOf('.')), '.css']);
      return [...text.matchAll(RULE)]
        .flatMap(([, list, from, url]) =>
          url ? [url] : ((list ?? from)?.match(/['"][^'"]+['"]|(?<=url\()[^)]+/g) ?? [list ?? '']),
        )
        .map((written) => written.replaceAll(/['"\s]|[?#].*/g, ''))
        .filter((written) => written !== '' && !written.includes(':'))
        .flatMap((written) => (written.startsWith('.') ? written : [`./${written}`, written.replace(/^~(?!\/)/, '')]))
        .flatMap((name) => {
          // Sass leaves out the extension, and the underscore of a partial.
          const partial = name.replace(/[^/]+$/, '_$&');
          const stems = [name, partial, `${name}/index`, `${name}/_index`];
          return [name, partial, ...stems.flatMap((stem) => [...extensions].map((extension) => stem + extension))];
        });
    },
  },
};
