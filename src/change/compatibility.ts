// Whether all that could use a declaration before can still use it in the same way.
import type { Form, Signature, Slot } from '../source/behaviour';
import { isExported, isReordered } from './declarations';
import { isNarrowed } from './narrowing';
import type { Versions } from './versions';

/** Nothing that worked can notice: the declaration only allows more, and no code changed. */
export function isCompatible(versions: Versions): boolean {
  const { then, now } = versions;
  const keepsParameters = then.signature?.parameters.every((was, index) => {
    const is = now.signature?.parameters[index];
    const keepsDefault = !was.default || was.default.key === is?.default?.key;
    return was.name === is?.name && was.binding === is.binding && keepsDefault;
  });
  return (
    keepsInterface(versions) &&
    then.body === now.body &&
    keepsParameters !== false &&
    then.result?.isPromise === now.result?.isPromise
  );
}

/** Every use that compiled still does, though the code behind it may have changed. */
export function keepsInterface(versions: Versions): boolean {
  const { then, now } = versions;
  const [was, is] = [then.graph.declarationOf(then), now.graph.declarationOf(now)];
  if (was?.kind !== is?.kind || was?.visibility !== is?.visibility || is?.kind === 'enum' || losesExport(versions))
    return false;
  if (then.access !== now.access || isNarrowed(versions.diff, then)) return false;
  if (then.form && now.form) return grows(then.form, now.form);
  if (!then.signature || !now.signature || isReordered(then.signature, now.signature)) return false;
  const turnsAsync = !then.result?.type && then.result?.isPromise !== now.result?.isPromise;
  return !turnsAsync && takesMore(then.signature, now.signature, admits);
}

export const losesExport = ({ then, now }: Versions): boolean =>
  then.file === now.file && isExported(then.graph, then) && !isExported(now.graph, now);

type Fits = (then: Slot, now: Slot) => boolean;

const keepsSlot: Fits = (then, now) =>
  then.optional === now.optional && (then.readonly === true || !now.readonly) && grows(then.type, now.type);

/** For a type that is both read and written: it gains optional members or parameters, and no more. */
export function grows(then: Form | undefined, now: Form | undefined): boolean {
  if (then?.key === now?.key) return true;
  if (then?.signature && now?.signature) return takesMore(then.signature, now.signature, keepsSlot);
  return hasMore(then, now, keepsSlot);
}

/** For what is only passed in: it may also be widened, or become optional. */
const admits: Fits = (then, now) => {
  if (then.optional && !now.optional) return false;
  if (!now.type || now.type.isTop || grows(then.type, now.type) || hasMore(then.type, now.type, admits)) return true;
  return then.type?.alternatives.every((each) => now.type?.alternatives.includes(each)) ?? false;
};

function hasMore(then: Form | undefined, now: Form | undefined, fits: Fits): boolean {
  const [was, is] = [then?.members, now?.members];
  if (!was || !is || was.frame !== is.frame) return false;
  const known = new Set(was.own.map(({ name }) => name));
  return (
    was.own.every((slot) => is.own.some((each) => each.name === slot.name && fits(slot, each))) &&
    is.own.every(({ name, optional }) => optional || known.has(name))
  );
}

function takesMore(then: Signature, now: Signature, fits: Fits): boolean {
  return (
    then.frame === now.frame &&
    then.parameters.length <= now.parameters.length &&
    now.parameters.every((slot, index) => {
      const old = then.parameters[index];
      return old ? old.variadic === slot.variadic && fits(old, slot) : slot.optional;
    })
  );
}
