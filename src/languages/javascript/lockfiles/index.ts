import { isBuiltin } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { distinct } from '../../../collections';
import { folderOf, isWithin, nameOf } from '../../../git/paths';
import { type Ecosystem, type Importing, tableOf } from '../../../source/lockfile';
import type { Codebase } from '../../../source/codebase';
import { readManifest } from '../modules/packages';
import { plainSpecifier } from '../modules/specifiers';
import { runSettings } from '../tests/runner';
import { readBun } from './bun';
import { needsIn } from './entries';
import { readNpm } from './npm';
import { readPnpm } from './pnpm';
import { readYarn } from './yarn';

const READERS: Record<string, typeof readNpm> = {
  'yarn.lock': readYarn,
  'pnpm-lock.yaml': readPnpm,
  'bun.lock': readBun,
};

/** Runners with their environments, compilers with their helpers, bundlers, and the types of globals. */
const TOOLS = [
  /^(?:jest|vitest|mocha|ava|tap|uvu|jasmine(?:-core)?|karma|cypress|playwright(?:-core)?|webdriverio|jsdom|happy-dom)$/,
  /^(?:@(?:jest|vitest|playwright|wdio|babel|swc|swc-node|rspack|vitejs)\/|(?:jest|vitest|karma|babel)-)/,
  /^(?:typescript|tslib|ts-jest|ts-node|tsx|esbuild|vite|rollup|rolldown|webpack|sucrase|core-js|bun|electron)$/,
  /^(?:svelte|@sveltejs\/kit|vue|astro|next|nuxt|react-scripts|react-native|expo|@angular\/(?:compiler|cli|build).*|@typescript\/.*)$/,
  /^(?:@types\/(?:node|jest|mocha|jasmine|bun|deno)|bun-types)$/,
];
const JSX_RUNTIMES = new Set(['react', 'preact', 'solid-js', 'hono', '@emotion/react']);
/** Of pnpm's settings, those that only choose versions. */
const CHOOSES_VERSIONS = /^(?:catalogs?|overrides|minimumReleaseAge\w*|trustPolicy\w*)$/;

export const ecosystem: Ecosystem = {
  manifest: 'package.json',
  read: (path, text, codebase) => (READERS[nameOf(path)] ?? readNpm)(folderOf(path), text, codebase),
  respecified(path, before, after) {
    if (nameOf(path) === 'pnpm-workspace.yaml') return haveSameSettings(before, after) ? [] : undefined;
    const [then, now] = [before, after].map(readManifest);
    if (nameOf(path) !== 'package.json' || !then || !now) return undefined;
    if (!isDeepStrictEqual(runSettings(before, []), runSettings(after, []))) return undefined;
    const [old, current] = [rangesIn(then), rangesIn(now)];
    const lacking = (some: typeof old, others: typeof old) =>
      some.filter((need) => !others.some((other) => isDeepStrictEqual(need, other))).map(([name]) => name);
    return distinct([...lacking(current, old), ...lacking(old, current)]);
  },
  isTool: (name) => TOOLS.some((pattern) => pattern.test(name)),
  importsOf: (name, { codebase }) =>
    importsOf(name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, ''), codebase),
};

/** What a manifest asks for, itself or in Bun's catalogs. */
function rangesIn(manifest: Record<string, unknown>): [string, unknown][] {
  const catalogs = [manifest, tableOf(manifest.workspaces)].flatMap((each) => [
    each.catalog,
    ...Object.values(tableOf(each.catalogs)),
  ]);
  return [...needsIn(manifest), ...catalogs.flatMap((each) => Object.entries(tableOf(each)))];
}

function haveSameSettings(before: string, after: string): boolean {
  // Each top-level key with the lines below it.
  const settingsIn = (text: string): string[] =>
    text
      .replace(/^\s*#.*|\r/gm, '')
      .split(/\n(?=[^\s-])/)
      .map((block) => block.trim())
      .filter((block) => block !== '' && !CHOOSES_VERSIONS.test(block.split(':', 1)[0] ?? ''));
  return isDeepStrictEqual(settingsIn(before), settingsIn(after));
}

function importsOf(name: string, codebase: Codebase): Importing {
  const means = (file: string, specifier: string): boolean =>
    specifier.includes(name) &&
    isWithin(name, plainSpecifier(specifier).replace(/^npm:/, '')) &&
    !isBuiltin(specifier) &&
    codebase.project.resolve(file, specifier).kind !== 'file';
  return {
    mayUse: (file, specifiers) => specifiers.some((specifier) => means(file, specifier)),
    nameIn(file, { import: from, path: [first = '', second = first] }) {
      if (!from || !means(file, from.specifier)) return undefined;
      const taken = first === 'default' ? second : first;
      // What `lodash/get` gives is best known as that.
      return (taken === 'default' || taken === '') && from.specifier !== name ? from.specifier : taken;
    },
    isImplicitIn: JSX_RUNTIMES.has(name)
      ? (file) => /<\/|\/>/.test(codebase.textOf(file)) && !/\.[cm]?ts$/.test(file)
      : undefined,
  };
}
