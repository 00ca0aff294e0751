// Fields, flags and variables: the names that the changed symbols offered before, against those that they offer now.
import { distinctBy, groupBy, lazy } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { SymbolId } from '../../graph/symbol-id';
import type { Contract } from '../../report/contracts';
import { code } from '../../report/phrases';
import { EVERY_VARIABLE, type Offer, VARIABLE } from '../../source/offers';
import { mentions } from '../../source/word-index';
import { declarationsIn } from '../declarations';
import { findEdits } from '../edits';
import { kinshipOf } from '../kinship';
import type { Diff, SymbolChange } from '../model';
import { type Found, placeOfLoss } from './found';

interface Offered extends Offer, SymbolId {
  cause: SymbolChange;
}

/** The system or a tool sets these, so no one set them for this program. */
const AMBIENT =
  /^(?:CI|DEBUG|HOME|LANG|PATH|PWD|SHELL|TERM|TMPDIR|TZ|USER|NODE_ENV|DEV|PROD|MODE|SSR|CARGO_\w+|OUT_DIR)$/;

const keyOf = ({ kind, name }: Offer): string => `${kind} ${name}`;

export function findOffers(diff: Diff): Found[] {
  const [then, now] = [offersAt(diff.base, diff, 'before'), offersAt(diff.head, diff, 'after')];
  const [old, current] = [groupBy(then, keyOf), groupBy(now, keyOf)];
  const { renamed } = kinshipOf(diff);
  const survivors = new Map([...renamed].map(([added, removed]) => [removed, added]));
  const [isAdded, isRemoved] = [spellingFinder(diff, 'added'), spellingFinder(diff, 'removed')];

  const lost = then.filter(
    (offer) =>
      !offer.isQuiet &&
      !current.has(keyOf(offer)) &&
      !isAdded(offer) &&
      !standsElsewhere(diff.head, offer, offer.cause.after),
  );
  const gained = now.filter(
    (offer) =>
      !offer.isQuiet &&
      !old.has(keyOf(offer)) &&
      !isRemoved(offer) &&
      !standsElsewhere(diff.base, offer, offer.cause.before),
  );
  const once = (offers: Offered[]): Offered[] =>
    distinctBy(offers, (each) => keyOf(each) + (each.kind === 'field' ? each.symbol : ''));
  return [
    ...once(lost).map((offer) => {
      const cause = survivors.get(offer.cause) ?? offer.cause;
      // A type that goes as a whole went with its last use, and that use was the contract.
      const isInUse = offer.kind !== 'field' || cause.after !== undefined || offer.isSetting === true;
      const breaking = isInUse && !(offer.kind === 'env' && AMBIENT.test(offer.name));
      const place = placeOfLoss(diff, offer.name.replace(/^-+/, ''), offer, cause);
      return { cause, contract: { ...describe(offer, 'removed', breaking), ...place } };
    }),
    ...once(gained).map((offer) => {
      const isOld = offer.cause.before !== undefined || renamed.has(offer.cause);
      const hadOthers =
        isOld &&
        then.some((each) => each.kind === offer.kind && each.cause === (renamed.get(offer.cause) ?? offer.cause));
      const breaking = offer.isRequired === true && hadOthers;
      return { cause: offer.cause, contract: describe(offer, 'added', breaking, breaking ? 'which is required' : '') };
    }),
    ...once(now).flatMap((offer) => {
      const former = old.get(keyOf(offer))?.filter(({ cause }) => cause === offer.cause);
      const shift = former?.length === 1 && former[0] && shiftBetween(former[0], offer);
      return shift ? { cause: offer.cause, contract: describe(offer, 'changed', true, shift) } : [];
    }),
  ];
}

function shiftBetween(was: Offer, is: Offer): string | undefined {
  if (was.holds && is.holds && was.holds !== is.holds) return `from ${was.holds} to ${is.holds}`;
  return is.isRequired && !was.isRequired && !was.isQuiet ? 'which is now required' : undefined;
}

function describe(offer: Offered, change: Contract['change'], breaking: boolean, remark = ''): Contract {
  const { kind, name, file, line, symbol } = offer;
  const detail = [kind === 'field' ? `of ${code(symbol)}` : '', remark]
    .filter(Boolean)
    .join(remark.startsWith('which') ? ', ' : ' ');
  return {
    kind,
    name,
    change,
    breaking,
    file,
    line,
    symbol,
    detail,
    ...(kind === 'field' && offer.isSetting && { isSetting: true }),
  };
}

function offersAt(graph: Graph, { changes }: Diff, side: 'before' | 'after'): Offered[] {
  return changes.flatMap((cause) => {
    const id = cause[side];
    if (!id || graph.codebase.roleOf(id.file) !== 'source' || !graph.declarationOf(id)) return [];
    // A holder that comes, goes or moves as a whole stands for its members.
    const members =
      cause.kind === 'body' || cause.kind === 'signature' ? [] : declarationsIn(graph, id.file, id.symbol);
    return [id.symbol, ...members.map(({ name }) => name)]
      .flatMap((symbol) => offersOf(graph, { file: id.file, symbol }))
      .map((offer) => ({ ...offer, ...id, cause }));
  });
}

function offersOf(graph: Graph, { file, symbol }: SymbolId): Offer[] {
  const parsed = graph.codebase.parse(file);
  if (!parsed) return [];
  const { environment, references } = parsed.usesIn(symbol);
  const throughSettings = references.flatMap((reference) => {
    const name = reference.path.length > 1 && reference.usage !== 'write' ? (reference.path.at(-1) ?? '') : '';
    const holder = VARIABLE.test(name) ? graph.meanings.of(file, reference) : undefined;
    const offers =
      holder?.kind === 'symbol' && !holder.member
        ? graph.codebase.parse(holder.file)?.offersOf(holder.declaration.name)
        : [];
    return offers?.some((each) => each.name === EVERY_VARIABLE) ? { name, line: reference.line } : [];
  });
  return [
    ...[...environment, ...throughSettings].map(({ name, line }): Offer => ({ kind: 'env', name, line })),
    ...parsed.offersOf(symbol).filter(({ name }) => name !== EVERY_VARIABLE),
  ];
}

/** Returns a test for whether the edits spell a flag's name in quotes, as they would for a helper that we do not know. */
function spellingFinder(diff: Diff, side: 'added' | 'removed'): (offer: Offer) => boolean {
  const quoted = lazy(() => {
    const lines = [...findEdits(diff).values()].flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk[side]));
    return new Set(lines.flatMap(({ text }) => text.match(/(?<=["'`]-{0,2})\w[\w.-]*(?=["'`, ])/g) ?? []));
  });
  return ({ kind, name }) => kind === 'flag' && name.includes('-', 2) && quoted().has(name.replace(/^-+/, ''));
}

/**
 * Whether a name stands in code that the change does not touch. A variable is the whole repository's. A field or a flag
 * counts only in what its own symbol uses, such as a base class or a function that adds the common flags.
 */
function standsElsewhere(graph: Graph, offer: Offer, owner: SymbolId | undefined): boolean {
  const { codebase } = graph;
  if (offer.kind === 'env')
    return codebase
      .mentioning(offer.name)
      .filter((file) => codebase.roleOf(file) === 'source')
      .some((file) =>
        codebase
          .textOf(file)
          .split('\n')
          .some((line) => mentions(line, offer.name) && !/^\s*(?:\/\/|\/?\*|#(?!\[))/.test(line)),
      );
  const references =
    owner && graph.declarationOf(owner) ? codebase.parse(owner.file)?.usesIn(owner.symbol).references : [];
  return (references ?? []).some((reference) => {
    const isLender = offer.kind === 'field' ? reference.usage === 'extend' : reference.usage !== 'value';
    const meaning = owner && isLender ? graph.meanings.of(owner.file, reference) : undefined;
    if (meaning?.kind !== 'symbol') return false;
    const lender = { file: meaning.file, symbol: (meaning.member ?? meaning.declaration).name };
    return codebase
      .parse(lender.file)
      ?.offersOf(lender.symbol)
      .some((each) => keyOf(each) === keyOf(offer));
  });
}
