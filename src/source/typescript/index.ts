import { folderOf } from '../../git/paths';
import type { Language } from '../language';
import { createEntries } from './entries';
import { type TypeScriptFile, parse } from './parse';
import { createResolver } from './resolver';
import { readClause, scanHandedOn, scanImports } from './scan-imports';
import { readTsconfigs } from './tsconfigs';
import { createTypes } from './members';
import { sourceTracer } from './unbuilt';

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
