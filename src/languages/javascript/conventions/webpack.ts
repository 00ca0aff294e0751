// webpack, the tools that wrap or mimic it, and the `alias` that Parcel reads from a manifest.
import { aliasTable, rootAlias } from './aliasing/aliases';
import { absolute, textsIn } from './aliasing/values';
import type { Convention } from './convention';

const SCRIPTS = [
  String.raw`(?:[\w.-]*[.-])?(?:webpack|rspack)(?:[.-][\w.-]*|file)?`,
  String.raw`\.?webpack/[\w.-]+`,
  String.raw`(?:craco|next|rsbuild|vue)\.config`,
  String.raw`config-overrides|gatsby-node|\.storybook/main`,
];

export const webpack: Convention = {
  settings: new RegExp(String.raw`(?:^|/)(?:(?:${SCRIPTS.join('|')})\.[cm]?[jt]s|package\.json)$`),
  aliases(config) {
    const aliases = ['alias', 'resolveAlias']
      .flatMap((key) => config.find(key))
      .filter(({ holder }) => holder !== 'resolveLoader')
      .flatMap(({ value }) => aliasTable(value, config.home));
    const roots = (config.path.endsWith('.json') ? [] : config.find('modules'))
      .flatMap(({ holder, value }) => (holder === 'resolve' ? textsIn(value) : []))
      .filter((folder) => !folder.includes('node_modules'));
    return [...aliases, ...roots.map((folder) => rootAlias(absolute(config.home, folder)))];
  },
};
