import { distinct } from '../../collections';
import { code, listOf } from '../../report/phrases';
import type { Throw } from '../../source/behaviour';
import { type Version, type Versions, termsOf, versionOf } from '../versions';
import type { EffectFinder } from './effect';

const LONGEST_SHOWN = 40;

export const throwsEffect: EffectFinder = (versions) => {
  const { then, now } = versions;
  const candidates = (now.throws ?? []).filter(({ kind, escapes }) => escapes && kind !== undefined);
  // An error of unknown kind may have been of any.
  if (!then.throws || candidates.length === 0 || then.throws.some(({ kind, escapes }) => escapes && !kind))
    return undefined;
  const known = new Set(then.throws.filter(({ escapes }) => escapes || !isStillCaught(now)).map(({ kind }) => kind));
  const fresh = candidates.filter((each) => !known.has(each.kind) && !cameFromCallee(versions, each));
  const [first, ...others] = fresh;
  if (!first) return undefined;
  const { fail } = termsOf(now);
  const message = others.length === 0 ? shorten(first.message) : undefined;
  // A panic has no type, so its kind is the verb itself.
  const kinds = distinct(fresh.map(nameOf)).filter((kind) => kind !== fail);
  const shown = message ? [[...kinds, message].join(': ')] : kinds;
  return {
    kind: 'throws',
    detail: `may now ${fail}${shown.length === 0 ? '' : `${kinds.length > 0 ? '' : ' with'} ${listOf(shown.map(code))}`}`,
    exposes: ({ call }) => call?.catches === false,
  };
};

/** `skip.Exception` is not the language's own `Exception`. */
function nameOf({ kind = '', written }: Throw): string {
  const path = /^(?:new\s*)?([\w.]+)/.exec(written)?.[1] ?? '';
  return /^(?:Error|Exception)$/.test(kind) && path.endsWith(`.${kind}`) ? path : kind;
}

const isStillCaught = (now: Version): boolean => now.throws?.some(({ escapes }) => !escapes) ?? false;

/** Whether something that the old version called threw this very error, as where a helper is inlined. */
function cameFromCallee({ then: { graph, file, symbol } }: Versions, { written }: Throw): boolean {
  const references = graph.codebase.parse(file)?.usesIn(symbol).references ?? [];
  return references.some((reference) => {
    const meaning = reference.usage === 'call' ? graph.meanings.of(file, reference) : undefined;
    const callee = meaning?.kind === 'symbol' && {
      file: meaning.file,
      symbol: (meaning.member ?? meaning.declaration).name,
    };
    return callee && versionOf(graph, callee)?.throws?.some((each) => each.written === written);
  });
}

const shorten = (message = ''): string =>
  message.length <= LONGEST_SHOWN ? message : `${message.slice(0, LONGEST_SHOWN - 1).trimEnd()}…`;
