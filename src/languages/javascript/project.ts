import { folderOf } from '../../git/paths';
import type { Language } from '../../source/language';
import { createEntries } from './modules/entries';
import { type TypeScriptFile, parse } from './syntax/parse';
import { createResolver } from './modules/resolver';
import { readClause, scanHandedOn, scanImports } from './modules/scan-imports';
import { readTsconfigs } from './modules/tsconfigs';
import { createTypes } from './types';
import { sourceTracer } from './modules/unbuilt';

/** TypeScript and JavaScript, with the scripts of Vue and Svelte components. */
export const typescript: Language = {
  scanImports,
  readClause,
  scanHandedOn,
  parse,
  openProject(tree, packages, parsed, meanings) {
    const tsconfigs = readTsconfigs(tree, packages);
    const traceSource = sourceTracer(tree, packages, tsconfigs);
    const resolver = createResolver(tree, packages, tsconfigs, traceSource);
    return {
      ...resolver,
      ...createEntries(tree, packages, traceSource),
      configProblems: (file) =>
        tsconfigs
          .around(folderOf(file))
          .flatMap(({ path, problem }) => (problem ? { file: path, reason: problem } : [])),
      types: createTypes(parsed as (path: string) => TypeScriptFile | undefined, resolver.resolve, meanings),
    };
  },
};
