// What all the runners of the packages around a file make of it.
import { groupBy, lazy, memoize } from '../../../../collections';
import { folderOf, foldersUpFrom, nameOf } from '../../../../git/paths';
import { tableOf, textOf } from '../../../../source/lockfile';
import { isDeclarationPath } from '../../files';
import type { Codebase, Package } from '../../model';
import { readConfig } from '../../syntax/config-values';
import { type Choice, type Verdict, choiceOfJest, choiceOfVitest, choicesOfNode } from './choices';
import { isRunnerConfig, testScripts } from './configs';
import { type TestProject, readProjects } from './projects';

/** Runners whose rules are not read, and options that overrule a config. */
const OTHER_RULES =
  /\b(?:mocha|ava|tape?|uvu|jasmine|karma|cypress|playwright|wdio|tsd|tstyche|borp|(?:bun|deno|ng|react-scripts) test)\b|--(?:test(?:Match|Regex|PathIgnore)|root|dir\b|projects)/;
const NAMED_CONFIG = /\b(?:jest|vitest)\b[^&|;]*? (?:--config|-c)[ =]["']?([^\s"']+)/g;
const RANKED: Verdict[] = ['named', 'usual', 'unknown', 'left out'];
const UNKNOWN: Choice = () => 'unknown';

export function collectionOf(codebase: Pick<Codebase, 'tree' | 'packages' | 'textOf'>): Choice {
  const { tree, packages } = codebase;
  const configsOf = lazy(() => groupBy(tree.paths.filter(isRunnerConfig), (path) => packages.of(path)));

  function choicesIn(path: string, text: string, runner: string): Choice[] {
    if (runner.startsWith('vite.') && !/\btest\b/.test(text)) return [];
    if (/preset/.test(runner) || !/jest|vite/.test(runner)) return [UNKNOWN];
    const isJest = runner.includes('jest');
    const folders = new Set([folderOf(path), ...(isJest ? [] : [packages.of(path).folder])]);
    const choose = (project: TestProject, root: string): Choice =>
      isJest ? choiceOfJest(project, root) : choiceOfVitest(project, root, codebase.textOf);
    const config = readConfig(path, text);
    // Of a config that is computed, only what is marked as a test in a source file is certain.
    const inSource: Choice = (file) =>
      text.includes('includeSource') && codebase.textOf(file).includes('import.meta.vitest') ? 'named' : 'unknown';
    return readProjects(config, [...folders]).flatMap((project) =>
      config === undefined || project.roots.length === 0
        ? [inSource]
        : project.roots.map((root) => choose(project, root)),
    );
  }

  const choicesOf = memoize((owner: Package): Choice[] => {
    const { folder, manifest, manifestPath } = owner;
    const configs = configsOf().get(owner) ?? [];
    const scripts = Object.values(tableOf(manifest.scripts)).map(textOf);
    const hasOtherRules = (script: string): boolean =>
      OTHER_RULES.test(script) || [...script.matchAll(NAMED_CONFIG)].some(([, path = '']) => !isRunnerConfig(path));
    const isJestBare =
      owner.dependencies.includes('jest') && !configs.some((path) => nameOf(path).includes('jest')) && !owner.workspace;
    const inManifest = manifest.jest ?? (isJestBare ? {} : undefined);
    const choices = [
      ...configs.flatMap((path) => choicesIn(path, tree.read(path) ?? '', nameOf(path))),
      ...(inManifest ? choicesIn(manifestPath, JSON.stringify(inManifest), 'jest') : []),
      ...scripts.flatMap((script) => choicesOfNode(script, folder)),
    ];
    // A file is left out only where the manifest bears out that these runners are the ones in use.
    const isBorneOut = [...scripts, ...owner.dependencies].some((each) => /\b(?:jest|vitest)\b/.test(each));
    const isUnread =
      scripts.some(hasOtherRules) || (choices.length === 0 ? testScripts(manifest).length > 0 : !isBorneOut);
    return isUnread ? [...choices, UNKNOWN] : choices;
  });
  const choicesAround = memoize((folder: string): Choice[] =>
    [...new Set(foldersUpFrom(folder).map((each) => packages.of(`${each}/package.json`.replace(/^\//, ''))))].flatMap(
      choicesOf,
    ),
  );

  return memoize((path: string): Verdict => {
    const verdicts = isDeclarationPath(path) ? [] : choicesAround(packages.of(path).folder).map((each) => each(path));
    return RANKED.find((verdict) => verdicts.includes(verdict)) ?? 'unknown';
  });
}
