import { type Edits, type Losses, NO_LOSSES } from '../../../graph/losses';
import { isUntypedPath } from '../files';
import type { Graph } from '../model';
import { readManifest } from '../modules/packages';
import { isManifestOf, subpathFor } from '../modules/subpaths';
import { checkedCommentTypes, isDefinedInComment } from './comment-types';
import { leadsNowhere } from './imports';
import { lacksMember, templatesUsing } from './members';

export const openLosses = (graph: Graph): Losses => ({
  ...NO_LOSSES,
  isBuilt: (file) => isBuilt(graph, file),
  isLenient: isUntypedPath,
  leadsNowhere: (file, specifier, formerPath, edits) =>
    leadsNowhere(graph.codebase, edits, file, specifier, formerPath) ? 'certain' : undefined,
  lacksMember: (file, use, lost, edits) =>
    !use.forced &&
    !isUntypedPath(file) &&
    !graph.codebase.textOf(file).includes('@ts-nocheck') &&
    lacksMember(graph, lost, edits),
  furtherBindingsIn: (file) =>
    checkedCommentTypes(graph, file).filter((each) => !isDefinedInComment(graph, file, each)),
  templatesUsing: (lost) => templatesUsing(graph, lost, (file) => isBuilt(graph, file)),
  closedBy: (manifest, edits) => closedBy(graph, manifest, edits),
});

/** A fixture may be wrong on purpose. A declaration file never runs, so with the checks off nothing in it can fail. */
const isBuilt = ({ codebase }: Graph, file: string): boolean =>
  !/fixtures?_*\//.test(file) &&
  !(codebase.language.isStub(file) && /^\/\/\s*@ts-nocheck\b/m.test(codebase.textOf(file)));

function closedBy({ codebase }: Graph, path: string, { base }: Edits): ReturnType<Losses['closedBy']> {
  const current = codebase.packages.of(path);
  const manifest = isManifestOf(current, path) ? readManifest(base.codebase.tree.read(path)) : undefined;
  if (current.name === undefined || manifest?.name !== current.name) return undefined;
  return (specifier) =>
    `${specifier}/`.startsWith(`${current.name}/`) && subpathFor(current, specifier) === undefined
      ? subpathFor({ ...current, manifest }, specifier)
      : undefined;
}
