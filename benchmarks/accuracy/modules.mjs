import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { codeFiles, trackedFiles } from './symbols.mjs';

const RESOLUTION = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };

/** Returns the compiler's resolution under each file's nearest tsconfig, with workspace packages mapped to source. */
export function moduleResolver(dir) {
  const workspace = { ...RESOLUTION, paths: workspacePaths(dir) };
  const configs = new Map();
  const optionsFor = (file) => {
    const path = ts.findConfigFile(dirname(file), ts.sys.fileExists);
    if (!configs.has(path)) configs.set(path, { ...(path && readOptions(path)), ...RESOLUTION });
    return configs.get(path);
  };
  return (specifier, file) =>
    ts.resolveModuleName(specifier, file, optionsFor(file), ts.sys).resolvedModule ??
    ts.resolveModuleName(specifier, file, workspace, ts.sys).resolvedModule;
}

function readOptions(path) {
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, dirname(path)).options;
}

function workspacePaths(dir) {
  const manifests = trackedFiles(dir).filter((file) => /^(packages\/[^/]+\/)?package\.json$/.test(file));
  return Object.fromEntries(
    manifests.flatMap((manifest) => {
      const { name } = JSON.parse(readFileSync(join(dir, manifest), 'utf8'));
      const roots = ['src', '.'].map((root) => join(dir, dirname(manifest), root));
      return [
        [name, roots.map((root) => `${root}/index`)],
        [`${name}/*`, roots.map((root) => `${root}/*`)],
      ];
    }),
  );
}

/** Returns a search for the files that import a file, directly or not. */
export function importerFinder(dir) {
  const resolve = moduleResolver(dir);
  const importers = new Map();
  for (const file of codeFiles(dir)) {
    const path = join(dir, file);
    for (const { fileName } of ts.preProcessFile(readFileSync(path, 'utf8'), true, true).importedFiles) {
      const imported = relative(dir, resolve(fileName, path)?.resolvedFileName ?? dir);
      importers.set(imported, [...(importers.get(imported) ?? []), file]);
    }
  }
  return (start) => {
    const reached = new Set([start]);
    for (const file of reached) for (const importer of importers.get(file) ?? []) reached.add(importer);
    return reached;
  };
}
