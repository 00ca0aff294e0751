// Inference is lazy: a type is worked out when a member's name makes it matter, and only from what leads to it.
import type { Imports } from '../crates/imports';
import type { Modules } from '../names/modules';
import type { Resolver } from '../names/resolver';
import { findCallees } from './callees';
import { inferCalls } from './calls';
import { inferExpectations } from './expected';
import { inferExpressions } from './expressions';
import { findImpls } from './impls';
import type { Types } from './inference';
import { findMembers } from './members';
import { inferPatterns } from './patterns';
import { readWritten } from './written';

const DEEPEST = 24;
/** The steps that one question may take, as types that refer to each other twice over double at each depth. */
const MOST_STEPS = 20_000;

export function createTypes(modules: Modules, resolver: Resolver, imports: Imports): Types {
  let [depth, steps] = [0, 0];
  const limited: Types['limited'] = (fallback, work) => {
    if (depth === 0) steps = 0;
    if (depth >= DEEPEST || ++steps > MOST_STEPS) return fallback;
    depth++;
    try {
      return work();
    } finally {
      depth--;
    }
  };
  const types = { modules, resolver, imports, limited } as Types;
  return Object.assign(
    types,
    { ...readWritten(types), ...findImpls(types), ...findMembers(types), ...findCallees(types) },
    { ...inferCalls(types), ...inferExpressions(types), ...inferExpectations(types), ...inferPatterns(types) },
  );
}
