import { isDeepStrictEqual } from 'node:util';
import { UserError } from '../report/user-error';
import { anchorGlobs } from './anchor-globs';
import { defaultConfig, type Config } from './config';
import { findInTree, readFromDisk, type ConfigFile, type FileTree } from './locate';
import { warnOfNearMiss } from './near-miss';
import { checkedOverrides } from './numbers';
import type { KnownPackages } from './package-globs';

export interface ConfigSources {
  base: FileTree;
  /** May be the same object as `base`. */
  head: FileTree;
  packages: KnownPackages;
  request: {
    cwd?: string;
    configFile?: string;
    configPath?: string;
    scope?: string;
    depth?: number;
    minBalance?: number;
  };
}

interface ValidFile extends ConfigFile {
  config: Config;
}

/** The settings for one run, with every glob counted from the repository root. */
export async function loadConfig(sources: ConfigSources): Promise<{ config: Config; warnings: string[] }> {
  const { base, head, request } = sources;
  const overrides = checkedOverrides(request);
  const warnings: string[] = [];
  const file = request.configFile
    ? await validate(readFromDisk(request.configFile, request.cwd))
    : await chooseSide(sources, warnings);
  if (!file) warnings.push(...(await warnOfNearMiss(head, request.scope)));
  if (!file) return { config: { ...defaultConfig(), ...overrides }, warnings };

  for (const path of file.shadows) warnings.push(`\`${path}\` is ignored, as \`${file.path}\` comes first. Keep one.`);
  const trees = base === head ? [head] : [head, base];
  const anchored = anchorGlobs(file.config, {
    file: file.path,
    folder: file.folder,
    trees,
    packages: sources.packages,
  });
  return { config: { ...anchored.config, ...overrides }, warnings: [...warnings, ...anchored.warnings] };
}

/** Base's config rules, so that a change cannot loosen its own gate. Head's stands in where base has no valid one. */
async function chooseSide({ base, head, request }: ConfigSources, warnings: string[]): Promise<ValidFile | undefined> {
  const headFile = findInTree(head, request);
  const baseFile = base === head ? headFile : findInTree(base, request);
  if (request.configPath && !baseFile && !headFile) {
    const remedy = 'Give its path from the repository root, and commit it.';
    throw new UserError(`The config \`${request.configPath}\` is in neither base nor head. ${remedy}`);
  }
  const atHead = headFile && (await validate(headFile));
  if (!baseFile) {
    if (atHead) warnings.push(`\`${atHead.path}\` is new, so this change is judged by its own settings.`);
    return atHead;
  }
  if (baseFile.path === headFile?.path && baseFile.text === headFile.text) return atHead;

  try {
    const atBase = await validate(baseFile);
    if (!isDeepStrictEqual([atBase.folder, atBase.config], [atHead?.folder, atHead?.config])) {
      const edit = atHead ? `The new settings in \`${atHead.path}\` apply` : `Removing \`${atBase.path}\` applies`;
      warnings.push(`${edit} only after merging: a change is judged by the config of its base.`);
    }
    return { ...atBase, shadows: atHead?.shadows ?? [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const standIn = atHead ? "this change's own settings" : 'the defaults';
    warnings.push(`\`${baseFile.path}\` is invalid at base, so ${standIn} are used.`);
    return atHead;
  }
}

async function validate(file: ConfigFile): Promise<ValidFile> {
  const { parseConfig } = await import('./parse');
  return { ...file, config: parseConfig(file.path, file.text) };
}
