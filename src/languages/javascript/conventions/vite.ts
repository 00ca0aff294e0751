// Vite, Vitest, the frameworks that are built on them, and Rollup's alias plugin.
import { nameOf } from '../../../git/paths';
import { aliasTable, forTests, ownAlias, prefixAlias } from './aliasing/aliases';
import { absolute, textsIn } from './aliasing/values';
import type { Convention } from './convention';

export const vite: Convention = {
  settings:
    /(?:^|\/)(?:(?:electron\.)?vite(?:st)?(?:[.-][\w.-]*)|(?:astro|rolldown|rollup|svelte)\.config(?:\.\w+)?)\.[cm]?[jt]s$/,
  aliases(config) {
    const name = nameOf(config.path);
    const declared = [...config.find('alias'), ...(name.startsWith('roll') ? config.find('entries') : [])];
    const aliases = declared.flatMap(({ holder, value }) => {
      const table = aliasTable(value, config.home);
      return holder === 'test' || name.startsWith('vitest') ? table.map(forTests) : table;
    });
    const libraries = (/^(?:svelte|vite)\./.test(name) ? config.find('lib') : [])
      .flatMap(({ holder, value }) => (holder === 'files' ? textsIn(value) : []))
      .map((folder) => ownAlias('$lib', [absolute(config.home, folder)]));
    const fromRoot = name.startsWith('vite') ? [prefixAlias('/', [absolute(config.home)])] : [];
    return [...aliases, ...libraries, ...fromRoot];
  },
  /** SvelteKit's `$lib`, and what project templates set up in a plugin or in generated config. */
  defaultAliases(folder) {
    const roots = [absolute(folder, 'src'), absolute(folder)];
    const libraries = roots.map((root) => `${root}/lib`);
    return [ownAlias('@/', roots), ownAlias('~/', roots), ownAlias('$lib', libraries)];
  },
};
