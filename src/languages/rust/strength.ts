import type { Crossings, Reading } from '../../graph/link';
import { code } from '../../report/phrases';
import { MODULE } from '../../source/parsed-file';
import type { Crossing } from '../tree-sitter/semantics';
import type { RustLayout } from './layout';
import { isHidden } from './syntax/attributes';
import { itemsOf } from './syntax/behaviour';
import { containerOf } from './syntax/items';

export function readCrossing(
  { packages }: RustLayout,
  { file, site, home, target }: Crossing,
  natural: Reading,
): Reading {
  const name = code(target.name);
  const isConcealed = itemsOf(target).some((item) => [item, containerOf(item) ?? item].some(isHidden));
  // A crate hides what only its own macros are meant to name.
  if (isConcealed && packages.of(file) !== packages.of(home) && !site.node.around('macro_definition'))
    return {
      level: 'intrusive',
      intrusion: 'hidden-member',
      seen: `uses ${name}, which is marked ${code('#[doc(hidden)]')}`,
    };
  return natural.level === 'contract' ? { ...natural, seen: natural.seen.replace('contract', 'trait') } : natural;
}

/** A file that is compiled in from another package, by `#[path]` or `include!`. */
export function inclusionsIn(
  { modules, packages }: RustLayout,
  isSource: (file: string) => boolean,
  file: string,
): ReturnType<Crossings['intrusionsIn']> {
  return modules
    .seatOf(file)
    .children.filter(
      (child) => !child.module.isTest && packages.of(child.file) !== packages.of(file) && isSource(child.file),
    )
    .map(({ file: to, module }) => ({
      from: { file, symbol: MODULE },
      to: { file: to, symbol: MODULE },
      line: modules.parse(file)?.tree.root.source.lineAt(module.position) ?? 1,
      intrusion: 'entry-point',
      seen: `compiles in a file of ${code(packages.of(to).name ?? packages.of(to).folder)}`,
    }));
}
