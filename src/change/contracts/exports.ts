// The public API of the packages that others install.
import { distinctBy } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { SymbolId } from '../../graph/symbol-id';
import type { Contract } from '../../report/contracts';
import { code, listOf } from '../../report/phrases';
import type { EffectKind } from '../../report/report';
import type { Slot } from '../../source/behaviour';
import { MODULE } from '../../source/parsed-file';
import { effectsOf } from '../effects/effects';
import { ownNameOf } from '../kinship';
import type { Diff, SymbolChange } from '../model';
import { type ApiChange, asPublished, findApiChanges } from '../public-api';
import { describeDeclaration } from '../story/declaration';
import { type Version, type Versions, termsOf, versionsOf } from '../versions';
import type { Found } from './found';

/** With one of these, some call or read that worked is certain to fail. */
const BREAKING: EffectKind[] = ['access', 'parameters', 'async', 'members'];

export function findExports(diff: Diff): Found[] {
  const { base } = diff;
  const altered = findApiChanges(diff).filter((each) =>
    isPromised(base, diff.fileAtBase(each.file) ?? each.cause?.before?.file ?? each.file, each.specifier),
  );
  const told = new Set(altered.map(({ cause }) => cause));
  const others = diff.changes.filter((each) => !told.has(each) && (each.kind === 'added' || each.kind === 'signature'));
  const found = [
    ...altered.map((each) => ofAltered(diff, each)),
    ...others.flatMap((each) => ofGrown(diff, each.after as SymbolId, each) ?? []),
    ...newlyOffered(diff).flatMap((each) => ofGrown(diff, each) ?? []),
  ];
  // A type that comes or goes stands for its members.
  const whole = new Set(
    found.flatMap(({ contract: { change, name } }) => (change === 'changed' ? [] : `${change} ${name}`)),
  );
  const withoutHolders = found.filter(
    ({ contract: { change, name } }) => !whole.has(`${change} ${name.replace(/\.?[^.]*$/, '')}`),
  );
  return distinctBy(
    withoutHolders,
    ({ contract }) =>
      `${contract.name} ${contract.change} ${contract.change === 'changed' ? contract.file : contract.detail}`,
  );
}

/** Whether a name that is imported by a specifier is promised to others. A private package may lend it to a published one. */
function isPromised({ codebase: { packages } }: Graph, file: string, specifier: string): boolean {
  const lender = packages.all.find(
    ({ name }) =>
      name !== undefined &&
      `${specifier}/`.startsWith(`${name}/`) &&
      name !== packages.of(file).name &&
      !packages.of(file).name?.startsWith(name),
  );
  return (
    !/(?:^|[/.:])(?:_|internal|unstable|experimental)/.test(specifier) &&
    ((lender ?? packages.of(file)).isPublished?.() ?? false)
  );
}

function ofAltered(diff: Diff, { specifier, name, removed, file, line, cause }: ApiChange): Found {
  const versions = cause && versionsOf(diff, cause);
  const fault = versions && !removed ? faultOf(cause, versions) : undefined;
  const remark = fault ?? (versions && describeDeclaration(versions)[0]);
  const gone = cause && !cause.after ? cause.before : undefined;
  const place = gone
    ? { file: gone.file, line: diff.base.declarationOf(gone)?.line ?? 1, atBase: true as const }
    : { file, line };
  const contract: Contract = {
    kind: 'export',
    name: name === 'default' ? specifier : name,
    change: removed ? 'removed' : 'changed',
    breaking: removed || fault !== undefined,
    ...place,
    ...(cause && { symbol: name }),
    detail: removed ? `of ${code(specifier)}` : remark ? `(${remark})` : '',
  };
  return { cause, contract };
}

/** The symbols that were there, and that a changed file now offers to the world for the first time. */
function newlyOffered(diff: Diff): SymbolId[] {
  const { base, head } = diff;
  return diff.pairs.flatMap(({ before, after }) => {
    const [old, current] = [base.codebase.parse(before ?? ''), head.codebase.parse(after ?? '')];
    if (!old || !current || after === undefined || !head.codebase.packages.of(after).isPublished?.()) return [];
    const [then, now] = [old.reaches?.(), current.reaches?.()];
    const isWider = (name: string): boolean =>
      !old.outline.exports.has(name) || (now?.get(name) ?? 0) > (then?.get(name) ?? Infinity);
    return [...current.outline.exports.keys()].filter(isWider).flatMap((name) => {
      const meaning = head.meanings.ofExport(after, [name]);
      const id = meaning.kind === 'symbol' ? { file: meaning.file, symbol: meaning.declaration.name } : undefined;
      const former = id && diff.atBase(id);
      return id && former?.symbol === id.symbol && base.publicNamesOf(former).length === 0 ? id : [];
    });
  });
}

/** A new public name, or a declaration that only allows more. */
function ofGrown(diff: Diff, after: SymbolId, cause?: SymbolChange): Found | undefined {
  const { base, head } = diff;
  const declaration = head.declarationOf(after);
  if (!declaration || after.symbol === MODULE || head.codebase.roleOf(after.file) !== 'source') return undefined;
  const [specifier] = head.publicNamesOf(after);
  if (specifier === undefined || !isPromised(head, after.file, specifier)) return undefined;
  const place = { file: after.file, line: declaration.line, symbol: after.symbol };
  const name = after.symbol === 'default' ? specifier : after.symbol;
  const versions = cause && versionsOf(diff, cause);
  if (versions && base.publicNamesOf(versions.then).length > 0) {
    const [remark] = describeDeclaration({ diff, then: asPublished(versions.then), now: asPublished(versions.now) });
    return remark === undefined
      ? undefined
      : {
          cause,
          contract: { kind: 'export', name, change: 'changed', breaking: false, ...place, detail: `(${remark})` },
        };
  }
  const holder = declaration.member && { file: after.file, symbol: declaration.member.holder };
  const overrides = (ancestor: SymbolId): boolean =>
    head.declarationOf({ ...ancestor, symbol: `${ancestor.symbol}.${ownNameOf(after)}` }) !== undefined;
  if (
    holder &&
    (declaration.implicit || declaration.kind === 'constructor' || head.ancestorsOf(holder).some(overrides))
  )
    return undefined;
  const former = holder && diff.atBase(holder);
  const isDemanded = declaration.contract && former !== undefined && isImplementedOutside(diff, former);
  const detail = isDemanded ? '(every implementation needs it)' : `of ${code(specifier)}`;
  return { cause, contract: { kind: 'export', name, change: 'added', breaking: isDemanded, ...place, detail } };
}

/** An interface or a trait that others may implement, as it has no member that only its own package can name. */
function isImplementedOutside({ base }: Diff, contract: SymbolId): boolean {
  const declarations = [...(base.codebase.parse(contract.file)?.outline.declarations.values() ?? [])];
  const members = declarations.filter(({ member }) => member?.holder === contract.symbol);
  const isSealed = /\b(?:[sS]ealed|private)\b/.test(base.codebase.parse(contract.file)?.textOf(contract.symbol) ?? '');
  return (
    !isSealed &&
    base.publicNamesOf(contract).length > 0 &&
    members.every(({ name }) => base.publicNamesOf({ ...contract, symbol: name }).length > 0)
  );
}

/** Why some use of a public name is certain to fail, if one is. */
function faultOf(cause: SymbolChange, versions: Versions): string | undefined {
  const { diff, then, now } = versions;
  const [old = [], current = []] = [then, now].map((each) => asPublished(each).form?.members?.own ?? []);
  const isHiddenLoss = (kind: EffectKind): boolean =>
    kind === 'members' && old.every(({ name }) => current.some((each) => each.name === name));
  const effect = effectsOf(diff, cause).find(({ kind }) => BREAKING.includes(kind) && !isHiddenLoss(kind));
  if (effect) return effect.detail;

  const [was = [], is = []] = [then, now].map(
    ({ graph, file, symbol }) => graph.codebase.parse(file)?.variantsOf(symbol) ?? [],
  );
  const [lost, gained] = [was.filter((name) => !is.includes(name)), is.filter((name) => !was.includes(name))];
  if (lost.length > 0 && is.length > 0) return `no longer has ${listOf(lost.map(code))}`;
  if (gained.length > 0 && then.isExhaustive)
    return `gains ${listOf(gained.map(code))}, which a full ${code(termsOf(now).choice.keyword)} lacks`;

  // Only a struct's fields say whether they are hidden. Every literal must name those that are not optional.
  const fields = [then, now].map(({ form }) => form?.members?.own ?? []) as [Slot[], Slot[]];
  const isOpen = fields[0].length > 0 && fields[0].every(({ hidden, optional }) => hidden === false && !optional);
  const demanded = isOpen ? fields[1].filter(({ name }) => !fields[0].some((each) => each.name === name)) : [];
  if (demanded.length > 0) return `gains ${listOf(demanded.map(({ name }) => code(name)))}, which its literals lack`;
  return termsOf(now).hasDefaultArguments ? undefined : retyped(versions);
}

const SCALAR = /^(?:bool|string|String|u?int\d*|float\d+|[iuf](?:\d+|size))$/;

/** In a compiled language no built-in type stands for another. Any other type may be an alias, or wider. */
function retyped({ then, now }: Versions): string | undefined {
  const slotsOf = (version: Version): Slot[] =>
    version.signature?.parameters ?? asPublished(version).form?.members?.own ?? [];
  const scalarOf = ({ type }: Pick<Slot, 'type'>): string | undefined => SCALAR.exec(type?.key.trim() ?? '')?.[0];
  const differ = (a: Pick<Slot, 'type'> | undefined, b: Pick<Slot, 'type'> | undefined): boolean =>
    Boolean(a && b && scalarOf(a) && scalarOf(b) && scalarOf(a) !== scalarOf(b));
  const slot = slotsOf(now).find((each) =>
    differ(
      each,
      slotsOf(then).find(({ name }) => name === each.name),
    ),
  );
  if (slot) return `${code(slot.name)} is now ${code(scalarOf(slot) ?? '')}`;
  return differ(then.result, now.result) ? `now returns ${code(scalarOf(now.result ?? {}) ?? '')}` : undefined;
}
