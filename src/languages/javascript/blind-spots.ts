import { distinct, distinctBy } from '../../collections';
import { nameOf, stemOf } from '../../git/paths';
import type { Edge } from '../../graph/imports';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import { code, listOf } from '../../report/phrases';
import type { BlindSpot } from '../../report/report';
import type { Import } from '../../source/targets';
import { mentions } from '../../source/word-index';
import { withoutExtension } from './files';
import type { Diff, Graph } from './model';

const ASSET =
  /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|wav|webm|wasm|node|html|mdx?|txt|ya?ml|json|graphql|gql|glsl)(?:\?.*)?$/;

export function findUnseen(diff: Diff, changed: SymbolId[]): BlindSpot[] {
  const ids = new Set(changed.map(idOf));
  const files = distinct(changed.map(({ file }) => file));
  return [
    ...files.flatMap((file) => unresolvedIn(diff, file, (symbol) => ids.has(idOf({ file, symbol })))),
    ...distinctBy(changed, ({ file }) => file).flatMap((target) => lostImporters(diff.head, target)),
  ];
}

function unresolvedIn({ head: { codebase } }: Diff, file: string, isChanged: (symbol: string) => boolean): BlindSpot[] {
  const uses = codebase.parse(file)?.uses();
  const used = new Set<Import | undefined>(
    uses?.references.filter(({ owner }) => isChanged(owner)).map((reference) => reference.import),
  );
  const specifiers = [...used].flatMap((each) => (each && !ASSET.test(each.specifier) ? each.specifier : []));
  const missing = [...new Set(specifiers)].filter(
    (specifier) => codebase.project.resolve(file, specifier).kind === 'missing',
  );
  const reason = `Cannot resolve ${listOf(missing.map(code))}, so couplings to ${missing.length > 1 ? 'them' : 'it'} are not scored.`;
  return missing.length > 0 ? [{ file, reason }] : [];
}

/** Files of the same package with an import that leads nowhere, and that looks as if it meant the changed file. */
function lostImporters({ codebase, imports }: Graph, { file, symbol }: SymbolId): BlindSpot[] {
  const baseName = (path: string): string => withoutExtension(nameOf(path));
  if (baseName(file) === 'index') return [];
  const isLost = ({ from, hint: { specifier } }: Edge): boolean =>
    baseName(specifier) === baseName(file) &&
    codebase.packages.of(from) === codebase.packages.of(file) &&
    codebase.roleOf(from) === 'source' &&
    codebase.project.resolve(from, specifier).kind === 'missing' &&
    mentions(codebase.textOf(from), symbol.split('.')[0] ?? '') &&
    (codebase.parse(from)?.outline.imports.some((each) => each.specifier === specifier) ?? false);
  return imports
    .mayName(stemOf(file))
    .filter(isLost)
    .map(({ from, hint }) => ({
      file: from,
      reason: `Cannot resolve ${code(hint.specifier)}, which may mean ${code(file)}, so callers here may be missed.`,
    }));
}
