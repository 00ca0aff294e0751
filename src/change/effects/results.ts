import { code } from '../../report/phrases';
import { termsOf } from '../versions';
import type { EffectFinder } from './effect';

export const asyncEffect: EffectFinder = ({ then: { result: was }, now }) => {
  const { result: is, file } = now;
  // A named type may itself be a promise, but not if it is now wrapped in one.
  const wasPlain =
    was?.isPromise === false || (was?.isPromise === undefined && was?.type && was.type.key === is?.type?.key);
  if (!wasPlain || is?.isPromise !== true) return undefined;
  const detail = `now returns ${termsOf(now).pending}`;
  return {
    kind: 'async',
    detail,
    exposes: ({ call }) => call?.waits === false,
    faultIn: ({ call }) =>
      call?.misuse && {
        problem:
          call.misuse === 'condition'
            ? `${detail}, so this test of its result always comes out the same`
            : `${detail}, but this code still computes with it as a plain value`,
        fix: `Await the call, or keep it synchronous in ${code(file)}.`,
      },
  };
};

export const emptyResultEffect: EffectFinder = ({ then: { result: was }, now: { result: is } }) => {
  if (!was || !is?.empty?.length) return undefined;
  // A named type may hold nothing too, but then there would be no need to add that to it.
  const isWidened =
    was.empty === undefined &&
    was.type?.isTop === false &&
    was.type.key !== is.type?.key &&
    was.type.alternatives.every((each) => is.type?.alternatives.includes(each));
  if (was.empty?.length !== 0 && !isWidened) return undefined;
  return {
    kind: 'empty-result',
    detail: `may now return ${is.empty.map(code).join(' or ')}`,
    exposes: ({ call }) => call?.readsUnchecked === true,
  };
};
