// The packages that a manifest starts or stops asking for at run time.
import { distinctBy } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { Contract } from '../../report/contracts';
import { code } from '../../report/phrases';
import type { Diff } from '../model';
import { type Found, placeOfLoss } from './found';

interface Need {
  name: string;
  file: string;
  /** The package that needs it, in a repository of several. */
  owner?: string;
}

export function findDependencies(diff: Diff): Found[] {
  const manifests = diff.paths.filter(diff.head.codebase.language.isManifest);
  const [then = [], now = []] = [diff.base, diff.head].map((graph) =>
    manifests.flatMap((path) => needsIn(graph, path)),
  );
  const only = (graph: Graph, these: Need[], those: Need[]): Need[] => {
    const known = new Set(those.map(({ name }) => name));
    return distinctBy(these, ({ name }) => name).filter((need) => !known.has(need.name) && isForProduct(graph, need));
  };
  const describe = ({ name, file, owner }: Need, change: Contract['change']): Contract => {
    const { tree } = (change === 'added' ? diff.head : diff.base).codebase;
    const line = lineNaming(tree.read(file) ?? '', name);
    const place = change === 'added' ? { file, line } : placeOfLoss(diff, name, { file, line });
    return { kind: 'dependency', name, change, breaking: false, ...place, detail: owner ? `of ${code(owner)}` : '' };
  };
  return [
    ...only(diff.head, now, then).map((need) => ({ contract: describe(need, 'added') })),
    ...only(diff.base, then, now).map((need) => ({ contract: describe(need, 'removed') })),
  ];
}

function needsIn({ codebase: { tree, packages } }: Graph, file: string): Need[] {
  const own = packages.of(file);
  const names = tree.has(file) ? (own.needsIn?.(file) ?? []) : [];
  const owner = own.folder === '' ? undefined : own.name;
  return names.flatMap((name) => (packages.named(name)?.workspace ? [] : { name, file, owner }));
}

/** The manifest of an example or of a test's fixture is no part of the product, and neither is what only tests import. */
function isForProduct({ codebase }: Graph, { name, file }: Need): boolean {
  const own = codebase.packages.of(file);
  const candidates = own.mixesNeeds
    ? codebase.files.filter((each) => codebase.textOf(each).includes(`"${name}`))
    : codebase.files;
  return candidates.some((each) => codebase.packages.of(each) === own && codebase.roleOf(each) === 'source');
}

/** A manifest may spell a name with other separators and capitals. */
function lineNaming(text: string, name: string): number {
  const plain = (words: string): string => words.toLowerCase().replaceAll(/[_.]/g, '-');
  return (
    text.split('\n').findIndex((line) =>
      plain(line)
        .match(/[\w@/-]+/g)
        ?.includes(plain(name)),
    ) + 1 || 1
  );
}
